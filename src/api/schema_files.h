// The files that a --schema is made of.
#ifndef DL_API_SCHEMA_FILES_H
#define DL_API_SCHEMA_FILES_H

#include "base/list.h"

// The XSD at `path`, then the local files that it reaches, each once. None if `path` is NULL.
StringList schema_files(Arena *arena, const char *path);

#endif
