#include "base/dynamic_library.h"

#include <dlfcn.h>
#include <string.h>

#include "base/text.h"

const char *dynamic_library_load(Arena *arena, const char *file_name, const DynamicSymbol *symbols,
                                 size_t count)
{
    void *library = dlopen(file_name, RTLD_LAZY | RTLD_LOCAL);
    if (!library) {
        return text_copy(arena, text_or(dlerror(), file_name));
    }
    for (size_t i = 0; i < count; i++) {
        void *address = dlsym(library, symbols[i].name);
        if (!address) {
            return text_format(arena, "%s has no function %s", file_name, symbols[i].name);
        }
        memcpy(symbols[i].function_pointer, &address, sizeof address);
    }
    return NULL;
}
