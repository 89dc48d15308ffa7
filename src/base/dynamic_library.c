#include "base/dynamic_library.h"

#include <string.h>

#include "base/text.h"
#include "platform/loader.h"

const char *dynamic_library_load(Arena *arena, const char *file_name, const DynamicSymbol *symbols,
                                 size_t count)
{
    const char *cause = NULL;
    OsLibrary *library = os_library_open(file_name, &cause);
    if (!library) {
        return text_copy(arena, text_or(cause, file_name));
    }
    for (size_t i = 0; i < count; i++) {
        void *address = os_library_function(library, symbols[i].name);
        if (!address) {
            return text_format(arena, "%s has no function %s", file_name, symbols[i].name);
        }
        memcpy(symbols[i].function_pointer, &address, sizeof address);
    }
    return NULL;
}
