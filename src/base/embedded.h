// Files that are compiled into the library: those that the makefiles add to `embedded_files`.
#ifndef DL_BASE_EMBEDDED_H
#define DL_BASE_EMBEDDED_H

#include "base/file.h"

// By its path in the source tree, "schemas/common/types.xsd". `data` is NULL if there is none.
Bytes embedded_file(const char *path);

#endif
