// Writing a file whole or not at all. Failures are as in base/file.h.
#ifndef DL_BASE_OUTPUT_FILE_H
#define DL_BASE_OUTPUT_FILE_H

#include "base/file.h"

// A file being written. It has a temporary name until it is committed, and is removed if the
// arena is freed before that. A device or a pipe is written to directly.
typedef struct OutputFile OutputFile;

const char *output_open(Arena *arena, const char *path, OutputFile **output);
FILE *output_stream(const OutputFile *output);
const char *output_commit(OutputFile *output);

#endif
