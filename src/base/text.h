// UTF-8 strings. Letter case and blanks are ASCII's, whatever the locale.
#ifndef DL_BASE_TEXT_H
#define DL_BASE_TEXT_H

#include <stdarg.h>

#include "base/list.h"

static inline bool char_is_blank(char c)
{
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
}

static inline bool char_is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool char_is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

// A character of a SAS name.
static inline bool char_is_word(char c)
{
    return char_is_letter(c) || char_is_digit(c) || c == '_';
}

static inline char char_upper(char c)
{
    return (char)(c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c);
}

static inline char char_lower(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

// In these tests NULL is blank, and otherwise matches nothing, not even NULL.
bool text_is_blank(const char *text);
bool text_has_lower_case(const char *text);
bool text_equal(const char *left, const char *right);
bool text_equal_any_case(const char *left, const char *right);
bool text_starts_with(const char *text, const char *start);
bool text_starts_with_any_case(const char *text, const char *start);
bool text_ends_with(const char *text, const char *end);
bool text_ends_with_any_case(const char *text, const char *end);

static inline const char *text_or(const char *text, const char *fallback)
{
    return text ? text : fallback;
}

// "s" unless the count is 1.
static inline const char *text_plural(size_t count)
{
    return count == 1 ? "" : "s";
}

// NULL stays NULL.
char *text_copy(Arena *arena, const char *text);
NEVER_NULL char *text_copy_bytes(Arena *arena, const char *bytes, size_t size);
NEVER_NULL char *text_upper(Arena *arena, const char *text);
NEVER_NULL char *text_lower(Arena *arena, const char *text);
NEVER_NULL const char *text_trim(Arena *arena, const char *text);
NEVER_NULL PRINTF_LIKE(2) char *text_format(Arena *arena, const char *format, ...);
NEVER_NULL VPRINTF_LIKE(2) char *text_vformat(Arena *arena, const char *format, va_list arguments);

// The pieces between any of the separator characters, trimmed, without the empty ones.
StringList text_split(Arena *arena, const char *text, const char *separators);

NEVER_NULL const char *text_join(Arena *arena, StringList words, const char *separator);

// "A, B or C" for the conjunction "or". Past `most` words: "A, B and 7 more".
NEVER_NULL const char *text_enumerate(Arena *arena, StringList words, const char *conjunction,
                                      size_t most);

// At most `most` characters, then an ellipsis. NULL becomes "".
NEVER_NULL const char *text_clip(Arena *arena, const char *text, size_t most);

// A user's value as a message shows it: clipped, in double quotes, with odd spaces spelt out.
NEVER_NULL const char *text_quote(Arena *arena, const char *text);

// Whole-string numbers in XML Schema's notation, blanks around them allowed. An integer that
// does not fit becomes the nearest that does.
bool text_to_integer(const char *text, long long *value);
bool text_to_double(const char *text, double *value);

#endif
