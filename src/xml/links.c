#include "xml/links.h"

#include <string.h>

#include "base/map.h"
#include "base/text.h"
#include "base/unicode.h"
#include "xml/decode.h"
#include "xml/scanner.h"

enum {
    LONGEST_HREF = 8192,
};

static bool follows_href(const char *start, const char *equals)
{
    while (equals > start && char_is_blank(equals[-1])) {
        equals--;
    }
    return (size_t)(equals - start) >= strlen("href") && char_lower(equals[-1]) == 'f' &&
           text_starts_with_any_case(equals - strlen("href"), "href");
}

// Of the quotation mark at `at`, straight or curly; 0 if there is none.
static size_t quote_size(const char *at)
{
    if (*at == '"' || *at == '\'') {
        return 1;
    }
    const uint32_t character = *at ? utf8_next(&at) : 0;
    return character >= 0x2018 && character <= 0x201E ? strlen("“") : 0;
}

// A value that lacks its quotes, or the closing one, ends with its tag or its line.
static bool ends_value(const char *at, const char *opening)
{
    if (!*at || strchr("<>\r\n", *at) || text_starts_with(at, "/>")) {
        return true;
    }
    const size_t size = quote_size(opening);
    return size == 1 ? *at == *opening : quote_size(at) || (!size && char_is_blank(*at));
}

static const char *read_value(Buffer *value, const char *opening)
{
    const char *at = opening + quote_size(opening);
    at += strspn(at, XML_BLANKS);
    while (!ends_value(at, opening) && value->size < LONGEST_HREF) {
        const uint32_t character = *at == '&' ? reference_read(&at) : 0;
        if (character) {
            utf8_add(value, character);
        } else {
            buffer_add_char(value, *at++);
        }
    }
    return at;
}

StringList links_in(Arena *arena, Bytes bytes)
{
    const Bytes text = decode_document(&(Document){.arena = arena}, bytes);
    const char *end = text.data + text.size;
    StringList links = {0};
    Map seen = {0};
    Buffer value = {.arena = arena};
    for (const char *at = text.data; (at = memchr(at, '=', (size_t)(end - at)));) {
        if (!follows_href(text.data, at++)) {
            continue;
        }
        value.size = 0;
        at = read_value(&value, at + strspn(at, XML_BLANKS));
        if (value.size && !map_get(&seen, buffer_text(&value))) {
            const char *link = text_copy(arena, value.bytes);
            map_add(arena, &seen, link, link);
            LIST_PUSH(arena, links, link);
        }
    }
    return links;
}
