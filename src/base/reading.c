#include "base/reading.h"

#include <errno.h>
#include <string.h>

#include "base/file_kind.h"
#include "base/text.h"

enum {
    HEAD_SIZE = 4096,
};

Reading reading_faulty(Arena *arena, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *cause = text_vformat(arena, format, arguments);
    va_end(arguments);
    return (Reading){READ_FAULTY, cause};
}

Reading reading_unsupported(Arena *arena, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *cause = text_vformat(arena, format, arguments);
    va_end(arguments);
    return (Reading){READ_UNSUPPORTED, cause};
}

Reading reading_failed(Arena *arena, int error_number)
{
    Reading reading = reading_faulty(arena, "cannot be read: %s", file_cause(arena, error_number));
    reading.mend = "make the file readable";
    return reading;
}

Reading reading_mislabelled(Arena *arena, Bytes head, const char *expected)
{
    const FileKind *kind = file_kind_of(head.data, head.size);
    Reading reading = !kind       ? reading_faulty(arena, "is not %s", expected)
                      : head.size ? reading_faulty(arena, "is %s, not %s", kind->name, expected)
                                  : reading_faulty(arena, "is empty");
    reading.mend = kind ? kind->mend : "check that this is the right file";
    return reading;
}

Reading reading_open(Arena *arena, const char *path, FILE **stream, Bytes *head)
{
    char *bytes = ARENA_ARRAY(arena, char, HEAD_SIZE + 1);
    *head = (Bytes){bytes, 0};
    *stream = file_open(arena, path);
    if (!*stream) {
        return reading_failed(arena, errno);
    }
    head->size = fread(bytes, 1, HEAD_SIZE, *stream);
    const bool has_failed = ferror(*stream) || !os_seek(*stream, 0);
    return has_failed ? reading_failed(arena, errno) : (Reading){0};
}

bool bytes_contain(Bytes bytes, const char *text)
{
    const size_t size = strlen(text);
    for (size_t at = 0; at + size <= bytes.size; at++) {
        if (memcmp(bytes.data + at, text, size) == 0) {
            return true;
        }
    }
    return false;
}
