#include "base/path.h"

#include <string.h>

#include "base/buffer.h"
#include "base/text.h"
#include "platform/files.h"

const char *path_folder(Arena *arena, const char *path)
{
    const char *slash = strrchr(path, '/');
    if (!slash) {
        return ".";
    }
    return slash == path ? "/" : text_copy_bytes(arena, path, (size_t)(slash - path));
}

const char *path_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *path_join(Arena *arena, const char *folder, const char *name)
{
    if (os_path_is_absolute(name) || text_equal(folder, ".")) {
        return name;
    }
    return text_format(arena, "%s%s%s", folder, text_ends_with(folder, "/") ? "" : "/", name);
}

const char *path_resolve(Arena *arena, const char *path)
{
    char resolved[OS_LONGEST_PATH];
    return os_path_resolve(path, resolved) ? text_copy(arena, resolved) : NULL;
}

const char *path_relative(Arena *arena, const char *folder, const char *path)
{
    Buffer way = {.arena = arena};
    for (; !text_equal(folder, "/"); folder = path_folder(arena, folder)) {
        if (text_starts_with(path, folder) && path[strlen(folder)] == '/') {
            buffer_add(&way, path + strlen(folder) + 1);
            return buffer_text(&way);
        }
        buffer_add(&way, "../");
    }
    buffer_add(&way, path + 1);
    return buffer_text(&way);
}
