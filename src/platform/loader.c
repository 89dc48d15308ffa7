#include "platform/loader.h"

#include <dlfcn.h>
#include <stddef.h>

OsLibrary *os_library_open(const char *file_name, const char **cause)
{
    OsLibrary *library = dlopen(file_name, RTLD_LAZY | RTLD_LOCAL);
    *cause = library ? NULL : dlerror();
    return library;
}

void *os_library_function(OsLibrary *library, const char *name)
{
    return dlsym(library, name);
}
