// Each skip_* function returns where the text goes on, or NULL if it does not fit.
#include "data/json_scanner.h"

#include <math.h>
#include <string.h>

#include "base/decimal.h"
#include "base/text.h"
#include "base/unicode.h"

enum {
    FIRST_HIGH_SURROGATE = 0xD800,
    FIRST_LOW_SURROGATE = 0xDC00,
    LAST_SURROGATE = 0xDFFF,
    ESCAPE_SIZE = sizeof "\\u0000" - 1,
    MOST_SAFE_DIGITS = 300, // with no exponent, a number this long still fits a double
};

static bool read_unit(const char *at, uint32_t *unit)
{
    *unit = 0;
    if (at[0] != '\\' || at[1] != 'u') {
        return false;
    }
    for (size_t i = 2; i < ESCAPE_SIZE; i++) {
        const char digit = char_lower(at[i]);
        if (!char_is_digit(digit) && (digit < 'a' || digit > 'f')) {
            return false;
        }
        *unit = *unit << 4 | (uint32_t)(char_is_digit(digit) ? digit - '0' : digit - 'a' + 10);
    }
    return true;
}

const char *json_read_escape(const char *at, uint32_t *character)
{
    static const char letters[] = "\"\\/bfnrt";
    const char *letter = at[1] ? strchr(letters, at[1]) : NULL;
    if (letter) {
        *character = (uint32_t) "\"\\/\b\f\n\r\t"[letter - letters];
        return at + 2;
    }
    if (!read_unit(at, character)) {
        return NULL;
    }
    at += ESCAPE_SIZE;
    if (*character < FIRST_HIGH_SURROGATE || *character > LAST_SURROGATE) {
        return at;
    }
    uint32_t low = 0;
    if (*character >= FIRST_LOW_SURROGATE || !read_unit(at, &low) || low < FIRST_LOW_SURROGATE ||
        low > LAST_SURROGATE) {
        return NULL;
    }
    *character = 0x10000 + ((*character - FIRST_HIGH_SURROGATE) << 10) + low - FIRST_LOW_SURROGATE;
    return at + ESCAPE_SIZE;
}

static const char *skip_beyond_ascii(const char *at)
{
    size_t size = 0;
    while (at[size] & 0x80) {
        size++;
    }
    return size && utf8_valid_size(at, size) == size ? at + size : NULL;
}

// To the next quote, backslash, control character or byte beyond ASCII.
static inline const char *skip_plain(const char *at)
{
#if defined __GNUC__ && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    // Eight bytes at a time: the high bit is set in the first that is such, and in none before it.
    const uint64_t ones = UINT64_C(0x0101010101010101);
    for (uint64_t word;; at += sizeof word) {
        memcpy(&word, at, sizeof word);
        const uint64_t stops = (word | (word - ones * ' ') | ((word ^ ones * '"') - ones) |
                                ((word ^ ones * '\\') - ones)) &
                               ones * 0x80;
        if (stops) {
            return at + __builtin_ctzll(stops) / 8;
        }
    }
#else
    while ((signed char)*at >= ' ' && *at != '"' && *at != '\\') {
        at++;
    }
    return at;
#endif
}

static const char *skip_string(const char *at)
{
    for (at = skip_plain(at + 1); *at != '"'; at = skip_plain(at)) {
        uint32_t character = 0;
        at = *at == '\\' ? json_read_escape(at, &character) : skip_beyond_ascii(at);
        if (!at) {
            return NULL;
        }
    }
    return at + 1;
}

// One or more.
static const char *skip_digits(const char *at)
{
    if (!char_is_digit(*at)) {
        return NULL;
    }
    while (char_is_digit(*at)) {
        at++;
    }
    return at;
}

static const char *skip_number(const char *start)
{
    const char *at = start + (*start == '-');
    at = *at == '0' ? at + 1 : skip_digits(at);
    at = at && *at == '.' ? skip_digits(at + 1) : at;
    const bool has_exponent = at && (*at == 'e' || *at == 'E');
    at = has_exponent ? skip_digits(at + 1 + (at[1] == '+' || at[1] == '-')) : at;
    const bool may_overflow = at && (has_exponent || at - start > MOST_SAFE_DIGITS);
    return may_overflow && isinf(decimal_value(start, (size_t)(at - start))) ? NULL : at;
}

static const char *skip_word(const char *at, const char *word)
{
    return memcmp(at, word, strlen(word)) == 0 ? at + strlen(word) : NULL;
}

static const char *skip_value(const char *at)
{
    switch (*at) {
    case '"':
        return skip_string(at);
    case 'n':
        return skip_word(at, "null");
    case 't':
        return skip_word(at, "true");
    case 'f':
        return skip_word(at, "false");
    default:
        return skip_number(at);
    }
}

ScannedRow json_scan_row(const char *text, Field *values, size_t capacity)
{
    ScannedRow row = {0};
    if (*text != '[') {
        return row;
    }
    const char *at = json_skip_blanks(text + 1, &row.line_count);
    for (bool has_more = *at != ']'; has_more;) {
        const char *end = skip_value(at);
        if (!end) {
            return row;
        }
        if (row.value_count < capacity) {
            values[row.value_count] = (Field){at, (size_t)(end - at)};
        }
        row.value_count++;
        // Nearly always a comma follows, and at most one space.
        if (end[0] == ',' && end[1] > ' ') {
            at = end + 1;
        } else if (end[0] == ',' && end[1] == ' ' && end[2] > ' ') {
            at = end + 2;
        } else {
            at = json_skip_blanks(end, &row.line_count);
            has_more = *at == ',';
            at = has_more ? json_skip_blanks(at + 1, &row.line_count) : at;
        }
    }
    row.end = *at == ']' ? at + 1 : NULL;
    return row;
}
