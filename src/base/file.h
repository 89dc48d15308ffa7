// Reading files and folders.
//
// A function that can fail returns NULL on success, else the cause in plain words, without the
// path: "no such file or directory".
#ifndef DL_BASE_FILE_H
#define DL_BASE_FILE_H

#include "base/list.h"
#include "platform/files.h"

// `data[size]` is NUL.
typedef struct {
    const char *data;
    size_t size;
} Bytes;

// To read. The arena closes it. On failure NULL, and errno says why.
FILE *file_open(Arena *arena, const char *path);

// Both refuse more than LIMIT_FILE_SIZE.
const char *file_read(Arena *arena, const char *path, Bytes *contents);
const char *file_read_stream(Arena *arena, FILE *stream, Bytes *contents);

// That refusal, or NULL for a size within the limit.
const char *file_size_fault(Arena *arena, uint64_t size);

// The names in a folder, sorted, without "." and "..".
const char *file_list_folder(Arena *arena, const char *path, StringList *names);

// The cause for an errno value.
NEVER_NULL const char *file_cause(Arena *arena, int error_number);

// Flushes a stream, and says if anything written to it was lost.
const char *file_flush(Arena *arena, FILE *stream);

#endif
