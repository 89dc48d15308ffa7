// File names.
#ifndef DL_BASE_PATH_H
#define DL_BASE_PATH_H

#include "base/arena.h"

// "." for a bare name.
NEVER_NULL const char *path_folder(Arena *arena, const char *path);

// What follows the last slash.
NEVER_NULL const char *path_name(const char *path);

// `name` as it is if it is absolute or the folder is ".".
NEVER_NULL const char *path_join(Arena *arena, const char *folder, const char *name);

// Absolute and without links, or NULL if there is no such file.
const char *path_resolve(Arena *arena, const char *path);

// The way from a folder to a path, both as path_resolve() gives them.
NEVER_NULL const char *path_relative(Arena *arena, const char *folder, const char *path);

#endif
