// Reading whole files, and writing them whole or not at all.
//
// A function that can fail returns NULL on success, else the cause in plain words, without the
// path: "no such file or directory".
#ifndef DL_BASE_FILE_H
#define DL_BASE_FILE_H

#include <stdio.h>

#include "base/list.h"

// `data[size]` is NUL.
typedef struct {
    const char *data;
    size_t size;
} Bytes;

// Both refuse more than LIMIT_FILE_SIZE.
const char *file_read(Arena *arena, const char *path, Bytes *contents);
const char *file_read_descriptor(Arena *arena, int descriptor, Bytes *contents);

// That refusal, or NULL for a size within the limit.
const char *file_size_fault(Arena *arena, size_t size);

// The names in a folder, sorted, without "." and "..".
const char *file_list_folder(Arena *arena, const char *path, StringList *names);

bool file_is_regular(const char *path);
bool file_is_folder(const char *path);

// Whether both exist and are one file, by whatever names.
bool file_is_same(const char *path, const char *other_path);

// The cause for an errno value.
NEVER_NULL const char *file_cause(Arena *arena, int error_number);

// Flushes a stream, and says if anything written to it was lost.
const char *file_flush(Arena *arena, FILE *stream);

// A file being written. It has a temporary name until it is committed, and is removed if the
// arena is freed before that. A device or a pipe is written to directly.
typedef struct OutputFile OutputFile;

const char *output_open(Arena *arena, const char *path, OutputFile **output);
FILE *output_stream(const OutputFile *output);
const char *output_commit(OutputFile *output);

#endif
