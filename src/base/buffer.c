#include "base/buffer.h"

#include <stdio.h>
#include <string.h>

enum {
    LEAST_CAPACITY = 48,
    USUAL_FORMAT_SIZE = 512,
};

char *buffer_reserve(Buffer *buffer, size_t size)
{
    const size_t needed = buffer->size + size + 1;
    if (!buffer->bytes || needed > buffer->capacity) {
        const size_t doubled = buffer->capacity * 2 + LEAST_CAPACITY;
        const size_t capacity = needed > doubled ? needed : doubled;
        char *bytes = arena_bytes(buffer->arena, capacity);
        if (buffer->bytes) {
            memcpy(bytes, buffer->bytes, buffer->size);
        }
        buffer->bytes = bytes;
        buffer->capacity = capacity;
    }
    return buffer->bytes + buffer->size;
}

void buffer_add_bytes(Buffer *buffer, const void *bytes, size_t size)
{
    if (size) {
        memcpy(buffer_reserve(buffer, size), bytes, size);
        buffer->size += size;
    }
}

void buffer_add_char(Buffer *buffer, char character)
{
    *buffer_reserve(buffer, 1) = character;
    buffer->size++;
}

void buffer_add(Buffer *buffer, const char *text)
{
    buffer_add_bytes(buffer, text, strlen(text));
}

void buffer_vformat(Buffer *buffer, const char *format, va_list arguments)
{
    char usual[USUAL_FORMAT_SIZE];
    va_list first_pass;
    va_copy(first_pass, arguments);
    const int length = vsnprintf(usual, sizeof usual, format, first_pass);
    va_end(first_pass);
    if (length < 0) {
        arena_fail(buffer->arena);
    }
    const size_t size = (size_t)length;
    if (size < sizeof usual) {
        buffer_add_bytes(buffer, usual, size);
        return;
    }
    vsnprintf(buffer_reserve(buffer, size), size + 1, format, arguments);
    buffer->size += size;
}

void buffer_format(Buffer *buffer, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(buffer, format, arguments);
    va_end(arguments);
}

void buffer_add_separated(Buffer *buffer, const char *separator, const char *text)
{
    if (buffer->size) {
        buffer_add(buffer, separator);
    }
    buffer_add(buffer, text);
}

char *buffer_text(Buffer *buffer)
{
    *buffer_reserve(buffer, 0) = '\0';
    return buffer->bytes;
}
