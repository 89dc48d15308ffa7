// A string that grows. Start one with `Buffer buffer = {.arena = arena}`.
#ifndef DL_BASE_BUFFER_H
#define DL_BASE_BUFFER_H

#include <stdarg.h>

#include "base/arena.h"

typedef struct {
    Arena *arena;
    char *bytes;
    size_t size; // may be lowered, to reuse the buffer
    size_t capacity;
} Buffer;

// Where the next `size` bytes may be written. The caller adds what it wrote to `buffer->size`.
NEVER_NULL char *buffer_reserve(Buffer *buffer, size_t size);

void buffer_add_bytes(Buffer *buffer, const void *bytes, size_t size);
void buffer_add_char(Buffer *buffer, char character);
void buffer_add(Buffer *buffer, const char *text);
PRINTF_LIKE(2) void buffer_format(Buffer *buffer, const char *format, ...);
VPRINTF_LIKE(2) void buffer_vformat(Buffer *buffer, const char *format, va_list arguments);

// Adds `text`, after `separator` unless the buffer is empty.
void buffer_add_separated(Buffer *buffer, const char *separator, const char *text);

// The contents with a final NUL, valid until the buffer next changes.
NEVER_NULL char *buffer_text(Buffer *buffer);

#endif
