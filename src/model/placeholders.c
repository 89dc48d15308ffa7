#include "model/placeholders.h"

#include <string.h>

#include "base/text.h"
#include "catalogue/terms.h"

enum {
    LONGEST_FIELD = 200,
};

static bool is_word_character(char c)
{
    return char_is_word(c) || (c & 0x80);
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

// {{NAME}} and <Enter the name>. Looks only so far ahead, to stay linear.
static size_t field_size(const char *at)
{
    for (size_t i = 0; i < terms_placeholder_fields.values.count; i++) {
        const char *start = terms_placeholder_fields.values.items[i];
        const char *end = terms_placeholder_fields.notes[i];
        if (!text_starts_with_any_case(at, start)) {
            continue;
        }
        for (size_t size = strlen(start); size < LONGEST_FIELD && at[size]; size++) {
            if (text_starts_with(at + size, end)) {
                return size + strlen(end);
            }
        }
    }
    return 0;
}

const char *find_placeholder(const char *text, size_t *size)
{
    const char *initials = terms_placeholder_initials.values.items[0];
    for (const char *at = strpbrk(text, initials); at; at = strpbrk(at + 1, initials)) {
        const bool follows_word = at > text && is_word_character(at[-1]);
        *size = *at == '&'                ? macro_size(at, follows_word)
                : !is_word_character(*at) ? field_size(at)
                : follows_word            ? 0
                                          : marker_size(at);
        if (*size) {
            return at;
        }
    }
    return NULL;
}

bool is_judged_text(const char *text)
{
    size_t size = 0;
    return !text_is_blank(text) && !find_placeholder(text, &size);
}

const char *filled_value(const Element *element, AttributeId id)
{
    const char *value = xml_value(element, id);
    return text_is_blank(value) ? NULL : value;
}

const char *judged_value(const Element *element, AttributeId id)
{
    const char *value = xml_value(element, id);
    return is_judged_text(value) ? value : NULL;
}
