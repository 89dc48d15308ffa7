// Characters: decoding UTF-8, and what a terminal makes of them.
#ifndef DL_BASE_UNICODE_H
#define DL_BASE_UNICODE_H

#include <stdint.h>

#include "base/buffer.h"

enum {
    REPLACEMENT_CHARACTER = 0xFFFD,
};

static inline bool utf8_is_continuation(char byte)
{
    return ((unsigned char)byte & 0xC0) == 0x80;
}

// Reads one character of a NUL-terminated string and moves past it. A byte that is not UTF-8
// reads as U+FFFD.
uint32_t utf8_next(const char **cursor);

void utf8_add(Buffer *buffer, uint32_t character);

// How many of the bytes, from the start, are valid UTF-8.
size_t utf8_valid_size(const char *bytes, size_t size);

// The number of characters.
size_t utf8_length(const char *text);

// Columns on a terminal: 0, 1 or 2. wcwidth() would depend on the locale.
size_t unicode_width(uint32_t character);

// Control characters (tabs and line ends too), and those that hide or reorder text.
bool unicode_is_unprintable(uint32_t character);

// Characters that look like a space, or like nothing, become \u00A0. Ideographic spaces are
// ordinary between words, and are shown so only at either end.
NEVER_NULL const char *unicode_reveal_spaces(Arena *arena, const char *text);

// The first character that unicode_reveal_spaces() or unicode_printable() would spell out; else 0.
uint32_t unicode_first_invisible(const char *text);

// Without any of those, and without spaces.
NEVER_NULL const char *unicode_visible_part(Arena *arena, const char *text);

// The text as valid UTF-8 on one line, safe for a terminal: \n, \t, \x1B and \u202E stand for
// the unprintable characters.
NEVER_NULL const char *unicode_printable(Arena *arena, const char *text);

#endif
