#include "spec/spec_forms.h"

#include <string.h>

#include "base/buffer.h"
#include "base/iso8601.h"
#include "base/likeness.h"
#include "base/text.h"
#include "sheet/sheet.h"

#define DIGITS "0123456789"
#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

enum {
    LONGEST_SAS_NAME = 8,
    LONGEST_SUBTAG = 8,
    MOST_DIGITS = 18, // all that a validator must be able to read
    MOST_PORT_DIGITS = 5,
    MOST_LISTED = 16,
};

static const char *same_word(const Terms *terms, const char *word)
{
    const char *found = terms_spelling(terms, word);
    for (size_t i = 0; !found && word && i < terms->values.count; i++) {
        const char *known = terms->values.items[i];
        // Without its point, 1.3 would be 13.
        if (!char_is_digit(*known) && word_likeness(word, known) == LIKE_BUT_FOR_PUNCTUATION) {
            found = known;
        }
    }
    return found;
}

const char *form_choice(const Terms *choices, const char *word)
{
    static const Terms *const others[] = {&terms_spec_spellings, &terms_class_forerunners,
                                          &terms_guide_forerunners};
    const char *choice = same_word(choices, word);
    for (size_t i = 0; !choice && i < COUNT_OF(others); i++) {
        choice = same_word(choices, terms_note(others[i], same_word(others[i], word)));
    }
    return choice;
}

static bool is_short_name(const char *text, const char *first, const char *further)
{
    return *text && strchr(first, *text) && strlen(text) <= LONGEST_SAS_NAME &&
           !text[1 + strspn(text + 1, further)];
}

bool form_is_sas_name(const char *text)
{
    return text && is_short_name(text, LETTERS "_", LETTERS DIGITS "_");
}

bool form_is_language(const char *text)
{
    for (size_t size = strspn(text, LETTERS); size && size <= LONGEST_SUBTAG;
         size = strspn(text, LETTERS DIGITS)) {
        if (text[size] != '-') {
            return !text[size];
        }
        text += size + 1;
    }
    return false;
}

static const char *after_sign(const char *text)
{
    return text + (*text == '+' || *text == '-');
}

bool form_is_integer(const char *text)
{
    const char *digits = after_sign(text);
    const size_t count = strspn(digits, DIGITS);
    return count && count <= MOST_DIGITS && !digits[count];
}

static bool is_decimal(const char *text)
{
    const char *digits = after_sign(text);
    const size_t whole = strspn(digits, DIGITS);
    const char *fraction = digits + whole + (digits[whole] == '.');
    const size_t count = strspn(fraction, DIGITS);
    return whole + count && whole + count <= MOST_DIGITS && !fraction[count];
}

// SAS writes a length as $20 or 8., and other programs write a whole number as 8.0.
static const char *whole_number(Arena *arena, const char *text, Form form)
{
    text += form == FORM_POSITIVE && *text == '$';
    const char *point = strchr(text, '.');
    if (point && !point[1 + strspn(point + 1, "0")]) {
        text = text_copy_bytes(arena, text, (size_t)(point - text));
    }
    long long number = 0;
    if (!form_is_integer(text) || !text_to_integer(text, &number)) {
        return NULL;
    }
    return form == FORM_INTEGER || (*text != '-' && (number || form == FORM_COUNT)) ? text : NULL;
}

// In `pattern`, 0 stands for any digit.
static bool starts_like(const char *text, const char *pattern)
{
    for (; *pattern && (*pattern == '0' ? char_is_digit(*text) : *text == *pattern); text++) {
        pattern++;
    }
    return !*pattern;
}

static bool is_zone(const char *text)
{
    if (!*text || text_equal(text, "Z")) {
        return true;
    }
    const char *offset = after_sign(text);
    return offset != text && starts_like(offset, "00:00") && !offset[strlen("00:00")] &&
           offset[strlen("00:")] < '6' && strcmp(offset, "14:00") <= 0;
}

static const char *date_time(Arena *arena, const char *text)
{
    static const char pattern[] = "0000-00-00T00:00:00";
    static const char *const missing_parts[] = {"T00:00:00", ":00"};
    for (size_t i = 0; i < COUNT_OF(missing_parts); i++) {
        if (strlen(text) + strlen(missing_parts[i]) == strlen(pattern)) {
            text = text_format(arena, "%s%s", text, missing_parts[i]);
        }
    }
    if (!starts_like(text, pattern) || text_starts_with(text, "0000") ||
        text[strlen("0000-00-00T00:00:")] > '5' ||
        text_starts_with(text + strlen("0000-00-00T"), "24") ||
        !iso8601_is_valid(text_copy_bytes(arena, text, strlen(pattern)))) {
        return NULL;
    }
    const char *rest = text + strlen(pattern);
    const size_t decimals = *rest == '.' ? strspn(rest + 1, DIGITS) : 0;
    return decimals < MOST_DIGITS / 2 && is_zone(decimals ? rest + 1 + decimals : rest) ? text
                                                                                        : NULL;
}

// Whether the character may stand there in the part after "//": user@host:port.
static bool fits_authority(const char *at, const char *end, const char *user_end)
{
    if (*at == '@') {
        return at == user_end;
    }
    if (*at != ':' || (user_end && at < user_end)) {
        return true;
    }
    const size_t digits = strspn(at + 1, DIGITS);
    return digits && digits <= MOST_PORT_DIGITS && at + 1 + digits == end;
}

const char *form_link(Arena *arena, const char *text)
{
    const char *start = text + strspn(text, " \t\r\n");
    const size_t scheme = char_is_letter(*start) ? strspn(start, LETTERS DIGITS "+-.") : 0;
    const bool has_scheme = scheme && start[scheme] == ':';
    const char *rest = has_scheme ? start + scheme + 1 : start;
    const bool has_authority = text_starts_with(rest, "//");
    rest += has_authority ? strlen("//") : 0;
    const char *first_end = rest + strcspn(rest, "/?#");
    const char *user_end = memchr(rest, '@', (size_t)(first_end - rest));
    const char *fragment = strchr(text, '#');
    Buffer link = {.arena = arena};
    for (const char *at = text; *at; at++) {
        bool fits = *at != '[' && *at != ']' && (*at != '#' || at == fragment) &&
                    (*at != '%' || (at[1] && at[2] && strchr(DIGITS "abcdefABCDEF", at[1]) &&
                                    strchr(DIGITS "abcdefABCDEF", at[2])));
        if (fits && at >= rest && at < first_end) {
            fits =
                has_authority ? fits_authority(at, first_end, user_end) : has_scheme || *at != ':';
        }
        buffer_format(&link, fits ? "%c" : "%%%02X", *at);
    }
    return buffer_text(&link);
}

static const char *choice_value(const ColumnLayout *layout, const char *text, DefineVersion version,
                                bool is_verbatim)
{
    const bool is_open = layout->open_in & version;
    const char *choice = is_open && is_verbatim ? text : form_choice(layout->choices, text);
    return choice || !is_open ? choice : text;
}

const char *form_value(Arena *arena, Column column, const char *text, DefineVersion version,
                       bool is_verbatim)
{
    const ColumnLayout *layout = spec_column(column);
    switch (layout->form) {
    case FORM_WORD:
    case FORM_TEXT:
        return text;
    case FORM_NAME:
    case FORM_REFERENCE:
        return *text ? text : NULL;
    case FORM_CHOICE:
    case FORM_FLAG:
        return choice_value(layout, text, version, is_verbatim);
    case FORM_INTEGER:
    case FORM_COUNT:
    case FORM_POSITIVE:
        return whole_number(arena, text, layout->form);
    case FORM_DECIMAL:
        return is_decimal(text) ? text : NULL;
    case FORM_SAS_NAME:
        return form_is_sas_name(text) ? text : NULL;
    case FORM_SAS_FORMAT:
        return is_short_name(text, LETTERS "_$", LETTERS DIGITS "_.") ? text : NULL;
    case FORM_LINK:
        return text_equal(text, form_link(arena, text)) ? text : NULL;
    case FORM_DATE_TIME:
        return date_time(arena, text);
    case FORM_LANGUAGE:
        return !*text || form_is_language(text) ? text : NULL;
    }
    return NULL;
}

const char *form_expectation(Arena *arena, Column column)
{
    static const char *const expectations[] = {
        [FORM_NAME] = "a name",
        [FORM_REFERENCE] = "an ID",
        [FORM_INTEGER] = "a whole number",
        [FORM_COUNT] = "a whole number from 0",
        [FORM_POSITIVE] = "a whole number from 1",
        [FORM_DECIMAL] = "a number",
        [FORM_SAS_NAME] = "a SAS name of up to 8 characters",
        [FORM_SAS_FORMAT] = "the name of a SAS format, of up to 8 characters",
        [FORM_LINK] = "a link without %, [, ], a colon or a second # out of place",
        [FORM_DATE_TIME] = "a date and time such as 2025-03-28T14:00:00",
        [FORM_LANGUAGE] = "the code of a language, such as en",
    };
    const ColumnLayout *layout = spec_column(column);
    const Terms *choices = layout->offered ? layout->offered : layout->choices;
    return choices ? text_enumerate(arena, choices->values, "or", MOST_LISTED)
                   : text_or(expectations[layout->form], "text");
}

const char *form_define_version(Arena *arena, const char *text)
{
    // Excel shows 2.0 as 2.
    if (text_equal(text, "2") || text_equal(text, "2.0") || text_equal(text, "2.1")) {
        return text_format(arena, "%s.0", text[1] ? text : "2.0");
    }
    const char *release = text_starts_with(text, "2.1.") ? text + strlen("2.1.") : "";
    const bool is_release =
        char_is_digit(*release) && form_is_integer(release) && (*release != '0' || !release[1]);
    return is_release || text_equal(text, "2.0.0") ? text : NULL;
}

const char *form_trimmed(Arena *arena, const char *text)
{
    return sheet_text(arena, &(SheetRow){&(SheetCell){.text = text, .column = 1}, 1}, 1);
}

// A line end is one character, whichever system the cell was typed on.
static const char *with_plain_line_ends(Arena *arena, const char *text)
{
    if (!text || !strchr(text, '\r')) {
        return text;
    }
    Buffer plain = {.arena = arena};
    for (; *text; text++) {
        if (*text != '\r') {
            buffer_add_char(&plain, *text);
        } else if (text[1] != '\n' && text[1] != '\r') {
            buffer_add_char(&plain, '\n');
        }
    }
    return buffer_text(&plain);
}

const char *form_meaning(Arena *arena, Column column, const char *text, bool is_verbatim)
{
    const char *inner = form_trimmed(arena, text);
    const size_t frame = strlen(SPEC_EXACT_START SPEC_EXACT_END);
    if (text_starts_with(inner, SPEC_EXACT_START) && text_ends_with(inner, SPEC_EXACT_END)) {
        return text_copy_bytes(arena, inner + strlen(SPEC_EXACT_START), strlen(inner) - frame);
    }
    if (!inner || (spec_column(column)->has_default && text_equal_any_case(inner, SPEC_NONE))) {
        return NULL;
    }
    return is_verbatim && spec_column(column)->form == FORM_TEXT
               ? text
               : with_plain_line_ends(arena, inner);
}

bool form_is_whole_number(Column column)
{
    const Form form = spec_column(column)->form;
    return form == FORM_INTEGER || form == FORM_COUNT || form == FORM_POSITIVE;
}
