#include "base/text.h"

#include <limits.h>
#include <string.h>

#include "base/buffer.h"
#include "base/decimal.h"
#include "base/unicode.h"

enum {
    LONGEST_QUOTE = 100,
    LONGEST_NUMBER = 400,
};

static const char *skip_blanks(const char *text)
{
    while (char_is_blank(*text)) {
        text++;
    }
    return text;
}

bool text_is_blank(const char *text)
{
    return !text || *skip_blanks(text) == '\0';
}

bool text_has_lower_case(const char *text)
{
    for (; text && *text; text++) {
        if (*text != char_upper(*text)) {
            return true;
        }
    }
    return false;
}

bool text_equal(const char *left, const char *right)
{
    return left && right && *left == *right && strcmp(left, right) == 0;
}

bool text_starts_with(const char *text, const char *start)
{
    return text && start && strncmp(text, start, strlen(start)) == 0;
}

bool text_starts_with_any_case(const char *text, const char *start)
{
    if (!text || !start) {
        return false;
    }
    for (; *start; text++, start++) {
        if (char_upper(*text) != char_upper(*start)) {
            return false;
        }
    }
    return true;
}

bool text_equal_any_case(const char *left, const char *right)
{
    return text_starts_with_any_case(left, right) && left[strlen(right)] == '\0';
}

// The last strlen(end) bytes of the text, or NULL if it has fewer.
static const char *tail_like(const char *text, const char *end)
{
    return text && end && strlen(text) >= strlen(end) ? text + strlen(text) - strlen(end) : NULL;
}

bool text_ends_with(const char *text, const char *end)
{
    return text_equal(tail_like(text, end), end);
}

bool text_ends_with_any_case(const char *text, const char *end)
{
    return text_equal_any_case(tail_like(text, end), end);
}

char *text_copy_bytes(Arena *arena, const char *bytes, size_t size)
{
    char *copy = arena_bytes(arena, size + 1);
    if (size) {
        memcpy(copy, bytes, size);
    }
    copy[size] = '\0';
    return copy;
}

char *text_copy(Arena *arena, const char *text)
{
    return text ? text_copy_bytes(arena, text, strlen(text)) : NULL;
}

static char *convert(Arena *arena, const char *text, char (*change)(char))
{
    char *copy = text_copy_bytes(arena, text, strlen(text));
    for (char *c = copy; *c; c++) {
        *c = change(*c);
    }
    return copy;
}

char *text_upper(Arena *arena, const char *text)
{
    return convert(arena, text, char_upper);
}

char *text_lower(Arena *arena, const char *text)
{
    return convert(arena, text, char_lower);
}

const char *text_trim(Arena *arena, const char *text)
{
    text = skip_blanks(text);
    size_t size = strlen(text);
    while (size && char_is_blank(text[size - 1])) {
        size--;
    }
    return text[size] ? text_copy_bytes(arena, text, size) : text;
}

char *text_vformat(Arena *arena, const char *format, va_list arguments)
{
    Buffer buffer = {.arena = arena};
    buffer_vformat(&buffer, format, arguments);
    return buffer_text(&buffer);
}

char *text_format(Arena *arena, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = text_vformat(arena, format, arguments);
    va_end(arguments);
    return text;
}

StringList text_split(Arena *arena, const char *text, const char *separators)
{
    StringList pieces = {0};
    while (text && *text) {
        const size_t size = strcspn(text, separators);
        const char *piece = text_trim(arena, text_copy_bytes(arena, text, size));
        if (*piece) {
            LIST_PUSH(arena, pieces, piece);
        }
        text += size + (text[size] != '\0');
    }
    return pieces;
}

const char *text_join(Arena *arena, StringList words, const char *separator)
{
    Buffer text = {.arena = arena};
    FOR_EACH (const char, word, words) {
        buffer_add_separated(&text, separator, word);
    }
    return buffer_text(&text);
}

const char *text_enumerate(Arena *arena, StringList words, const char *conjunction, size_t most)
{
    Buffer buffer = {.arena = arena};
    const size_t shown = words.count > most ? most : words.count;
    for (size_t i = 0; i < shown; i++) {
        if (i && i + 1 == words.count) {
            buffer_format(&buffer, " %s ", conjunction);
        } else if (i) {
            buffer_add(&buffer, ", ");
        }
        buffer_add(&buffer, words.items[i]);
    }
    if (shown < words.count) {
        buffer_format(&buffer, " and %zu more", words.count - shown);
    }
    return buffer_text(&buffer);
}

const char *text_clip(Arena *arena, const char *text, size_t most)
{
    if (!text) {
        return "";
    }
    const char *end = text;
    for (size_t i = 0; i < most && *end; i++) {
        utf8_next(&end);
    }
    return *end ? text_format(arena, "%.*s…", (int)(end - text), text) : text;
}

const char *text_quote(Arena *arena, const char *text)
{
    return text_format(arena, "\"%s\"",
                       unicode_reveal_spaces(arena, text_clip(arena, text, LONGEST_QUOTE)));
}

static const char *skip_sign(const char *text)
{
    return text + (*text == '-' || *text == '+');
}

static const char *skip_digits(const char *text)
{
    while (char_is_digit(*text)) {
        text++;
    }
    return text;
}

bool text_to_integer(const char *text, long long *value)
{
    if (!text) {
        return false;
    }
    text = skip_blanks(text);
    const char *digits = skip_sign(text);
    const char *end = skip_digits(digits);
    if (end == digits || !text_is_blank(end)) {
        return false;
    }
    long long magnitude = 0;
    for (; digits < end; digits++) {
        const int digit = *digits - '0';
        magnitude = magnitude > (LLONG_MAX - digit) / 10 ? LLONG_MAX : magnitude * 10 + digit;
    }
    *value = *text == '-' ? -magnitude : magnitude;
    return true;
}

// Where the decimal number at the start of the text ends, or NULL if there is none.
static const char *end_of_decimal(const char *text)
{
    const char *whole = skip_sign(text);
    const char *point = skip_digits(whole);
    const char *end = *point == '.' ? skip_digits(point + 1) : point;
    if (point == whole && end <= point + 1) {
        return NULL;
    }
    if (*end != 'e' && *end != 'E') {
        return end;
    }
    const char *exponent = skip_sign(end + 1);
    return char_is_digit(*exponent) ? skip_digits(exponent) : NULL;
}

bool text_to_double(const char *text, double *value)
{
    const char *start = text ? skip_blanks(text) : "";
    const char *end = end_of_decimal(start);
    if (!end || !text_is_blank(end) || end - start > LONGEST_NUMBER) {
        return false;
    }
    *value = decimal_value(start, (size_t)(end - start));
    return true;
}
