// Loading a shared library while the program runs.
#ifndef DL_PLATFORM_LOADER_H
#define DL_PLATFORM_LOADER_H

typedef struct OsLibrary OsLibrary;

// It stays loaded. On failure NULL, and `cause` lasts until this thread's next call; it may be
// NULL.
OsLibrary *os_library_open(const char *file_name, const char **cause);

// NULL if it has no such function.
void *os_library_function(OsLibrary *library, const char *name);

#endif
