// Telling what a file really is from its first bytes.
#ifndef DL_BASE_FILE_KIND_H
#define DL_BASE_FILE_KIND_H

#include <stddef.h>

typedef struct {
    const char *name; // "a gzip archive"
    const char *mend; // "unpack it first"
} FileKind;

// NULL for anything that it does not know, XML and plain text among it.
const FileKind *file_kind_of(const char *bytes, size_t size);

#endif
