#include "base/file.h"

#include <errno.h>
#include <string.h>

#include "base/buffer.h"
#include "base/limits.h"
#include "base/text.h"

enum {
    READ_SIZE = 64 * 1024,
};

const char *file_cause(Arena *arena, int error_number)
{
    char cause[128];
    if (!os_error_text(error_number, cause, sizeof cause)) {
        return "unknown system error";
    }
    cause[0] = char_lower(cause[0]);
    return text_copy_bytes(arena, cause, strlen(cause));
}

const char *file_size_fault(Arena *arena, uint64_t size)
{
    return size > LIMIT_FILE_SIZE ? text_format(arena, "it is larger than the limit of %d MB",
                                                LIMIT_FILE_SIZE / MEGABYTE)
                                  : NULL;
}

const char *file_read_stream(Arena *arena, FILE *stream, Bytes *contents)
{
    uint64_t size = 0;
    if (!os_stream_size(stream, &size)) {
        return errno == EISDIR ? "it is a folder" : file_cause(arena, errno);
    }
    if (size > LIMIT_FILE_SIZE) {
        return file_size_fault(arena, size);
    }
    Buffer buffer = {.arena = arena};
    buffer_reserve(&buffer, (size_t)size + READ_SIZE);
    while (!feof(stream)) {
        char *space = buffer_reserve(&buffer, READ_SIZE);
        buffer.size += fread(space, 1, buffer.capacity - buffer.size - 1, stream);
        if (ferror(stream) && errno != EINTR) {
            return file_cause(arena, errno);
        }
        if (ferror(stream)) {
            clearerr(stream);
        }
        if (buffer.size > LIMIT_FILE_SIZE) {
            return file_size_fault(arena, buffer.size);
        }
    }
    *contents = (Bytes){.data = buffer_text(&buffer), .size = buffer.size};
    return NULL;
}

static void close_stream(void *stream)
{
    fclose(stream);
}

FILE *file_open(Arena *arena, const char *path)
{
    FILE *stream = os_open(path, OPEN_TO_READ);
    return stream ? arena_defer(arena, close_stream, stream) : NULL;
}

const char *file_read(Arena *arena, const char *path, Bytes *contents)
{
    Arena *scope = arena_new_child(arena);
    FILE *stream = file_open(scope, path);
    const char *cause =
        stream ? file_read_stream(arena, stream, contents) : file_cause(arena, errno);
    arena_free(scope);
    return cause;
}

static void close_folder(void *folder)
{
    os_folder_close(folder);
}

const char *file_list_folder(Arena *arena, const char *path, StringList *names)
{
    *names = (StringList){0};
    Arena *scope = arena_new_child(arena);
    OsFolder *folder = os_folder_open(path);
    const char *cause = folder ? NULL : file_cause(arena, errno);
    if (folder) {
        arena_defer(scope, close_folder, folder);
        for (const char *name; (name = os_folder_next(folder));) {
            LIST_PUSH(arena, *names, text_copy(arena, name));
        }
    }
    arena_free(scope);
    LIST_SORT(*names, list_compare_strings);
    return cause;
}

const char *file_flush(Arena *arena, FILE *stream)
{
    if (fflush(stream) == 0 && !ferror(stream)) {
        return NULL;
    }
    return file_cause(arena, errno ? errno : EIO);
}
