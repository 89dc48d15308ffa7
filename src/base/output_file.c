#include "base/output_file.h"

#include <errno.h>

#include "base/path.h"
#include "base/text.h"

enum {
    TEMPORARY_NAME_TRIES = 100,
};

struct OutputFile {
    Arena *arena;
    FILE *stream;
    const char *path;
    const char *temporary_path; // NULL when there is nothing to rename or remove
};

static void discard_output(void *resource)
{
    const OutputFile *output = resource;
    if (output->stream) {
        fclose(output->stream);
    }
    if (output->temporary_path) {
        os_remove(output->temporary_path);
    }
}

// os_make_private_file() would ignore the umask, which a new file should get.
static void open_temporary(OutputFile *output)
{
    const char *folder = path_folder(output->arena, output->path);
    for (int attempt = 0; attempt < TEMPORARY_NAME_TRIES; attempt++) {
        const char *path = text_format(output->arena, "%s/.definelint-%lu-%lx-%d.tmp", folder,
                                       os_process_id(), (unsigned long)(size_t)output, attempt);
        output->stream = os_open(path, OPEN_TO_CREATE);
        if (output->stream) {
            output->temporary_path = path;
        }
        if (output->stream || errno != EEXIST) {
            return;
        }
    }
}

const char *output_open(Arena *arena, const char *path, OutputFile **output)
{
    OutputFile *file = arena_defer(arena, discard_output, ARENA_NEW(arena, OutputFile));
    *output = file;
    file->arena = arena;
    const bool exists = file_exists(path);
    if (exists && !file_is_regular(path)) {
        file->stream = os_open(path, OPEN_TO_WRITE);
        return file->stream ? NULL : file_cause(arena, errno);
    }
    // Renaming onto a symbolic link would replace the link, not the file that it names.
    file->path = text_or(path_resolve(arena, path), path);
    open_temporary(file);
    if (!file->stream || (exists && !os_copy_permissions(path, file->stream))) {
        return file_cause(arena, errno);
    }
    return NULL;
}

FILE *output_stream(const OutputFile *output)
{
    return output->stream;
}

const char *output_commit(OutputFile *output)
{
    const char *cause = file_flush(output->arena, output->stream);
    if (cause) {
        return cause;
    }
    FILE *stream = output->stream;
    output->stream = NULL;
    if (fclose(stream) != 0 ||
        (output->temporary_path && !os_rename(output->temporary_path, output->path))) {
        return file_cause(output->arena, errno);
    }
    output->temporary_path = NULL;
    return NULL;
}
