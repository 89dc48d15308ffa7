// Writing files whole or not at all. Failures are as in base/file.h.
#ifndef DL_BASE_OUTPUT_FILE_H
#define DL_BASE_OUTPUT_FILE_H

#include "base/file.h"

// A file being written. It has no name until it is committed, so nothing is left of it if the
// arena is freed or the process is ended before that. A device or a pipe is written to directly.
typedef struct OutputFile OutputFile;

typedef LIST(OutputFile) OutputFileList;

const char *output_open(Arena *arena, const char *path, OutputFile **output);

// For a file whose folder does not exist. The commit makes it.
const char *output_open_in_new_folder(Arena *arena, const char *path, OutputFile **output);

FILE *output_stream(const OutputFile *output);
const char *output_commit(OutputFile *output);

// No file is replaced until all are complete, and Ctrl-C cannot come between them. On failure,
// `failed` is the index of the one at fault.
const char *output_commit_all(Arena *arena, OutputFileList outputs, size_t *failed);

#endif
