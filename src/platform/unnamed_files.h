// Files without a name, of which nothing is left however the process ends.
// A call that fails gives false or NULL, and sets errno.
#ifndef DL_PLATFORM_UNNAMED_FILES_H
#define DL_PLATFORM_UNNAMED_FILES_H

#include <stdbool.h>
#include <stdio.h>

// To write and to read, on the folder's file system.
FILE *os_open_unnamed(const char *folder);

// Gives it a name, in one step, and a new file's permissions. Fails with EEXIST if that is taken,
// and otherwise on the many systems that cannot do this.
bool os_name_file(FILE *unnamed, const char *path);

#endif
