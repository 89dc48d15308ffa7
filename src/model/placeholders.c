#include "model/placeholders.h"

#include <string.h>

#include "base/text.h"
#include "catalogue/terms.h"

static bool is_word_character(char c)
{
    return char_is_letter(c) || char_is_digit(c) || c == '_' || (c & 0x80);
}

static size_t word_size(const char *text)
{
    size_t size = 0;
    while (is_word_character(text[size])) {
        size++;
    }
    return size;
}

// "&study." and "IT&STUDY." are macro variables; "R&D." and "Smith&Nephew." are not.
static size_t macro_size(const char *at, bool follows_word)
{
    const size_t size = word_size(at + 1);
    if (!char_is_letter(at[1]) || at[1 + size] != '.') {
        return 0;
    }
    const bool is_lower = at[1] == char_lower(at[1]);
    const bool is_long_and_upper = size > 3 && at[2] == char_upper(at[2]);
    return !follows_word || (is_lower && size > 1) || is_long_and_upper ? size + 2 : 0;
}

static size_t marker_size(const char *at)
{
    FOR_EACH (const char, marker, terms_placeholders.values) {
        if (*at == *marker && text_starts_with(at, marker) &&
            !is_word_character(at[strlen(marker)])) {
            return strlen(marker);
        }
    }
    return 0;
}

const char *find_placeholder(const char *text, size_t *size)
{
    for (const char *at = text; *at;) {
        const size_t word = word_size(at);
        const bool follows_word = at > text && is_word_character(at[-1]);
        *size = word ? marker_size(at) : *at == '&' ? macro_size(at, follows_word) : 0;
        if (*size) {
            return at;
        }
        at += word ? word : 1;
    }
    return NULL;
}

const char *filled_value(const Element *element, AttributeId id)
{
    const char *value = xml_value(element, id);
    return text_is_blank(value) ? NULL : value;
}

const char *judged_value(const Element *element, AttributeId id)
{
    const char *value = filled_value(element, id);
    size_t size = 0;
    return value && !find_placeholder(value, &size) ? value : NULL;
}
