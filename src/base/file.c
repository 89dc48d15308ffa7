#include "base/file.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/buffer.h"
#include "base/limits.h"
#include "base/path.h"
#include "base/text.h"

enum {
    READ_SIZE = 64 * 1024,
    TEMPORARY_NAME_TRIES = 100,
};

const char *file_cause(Arena *arena, int error_number)
{
    char cause[128];
    if (strerror_r(error_number, cause, sizeof cause) != 0) {
        return "unknown system error";
    }
    cause[0] = char_lower(cause[0]);
    return text_copy_bytes(arena, cause, strlen(cause));
}

const char *file_size_fault(Arena *arena, size_t size)
{
    return size > LIMIT_FILE_SIZE ? text_format(arena, "it is larger than the limit of %d MB",
                                                LIMIT_FILE_SIZE / MEGABYTE)
                                  : NULL;
}

const char *file_read_descriptor(Arena *arena, int descriptor, Bytes *contents)
{
    struct stat status;
    if (fstat(descriptor, &status) != 0) {
        return file_cause(arena, errno);
    }
    if (S_ISDIR(status.st_mode)) {
        return "it is a folder";
    }
    if (status.st_size > LIMIT_FILE_SIZE) {
        return file_size_fault(arena, (size_t)status.st_size);
    }
    Buffer buffer = {.arena = arena};
    buffer_reserve(&buffer, (size_t)status.st_size + READ_SIZE);
    for (;;) {
        char *space = buffer_reserve(&buffer, READ_SIZE);
        const ssize_t got = read(descriptor, space, buffer.capacity - buffer.size - 1);
        if (got == 0) {
            *contents = (Bytes){.data = buffer_text(&buffer), .size = buffer.size};
            return NULL;
        }
        if (got < 0 && errno != EINTR) {
            return file_cause(arena, errno);
        }
        buffer.size += got > 0 ? (size_t)got : 0;
        if (buffer.size > LIMIT_FILE_SIZE) {
            return file_size_fault(arena, buffer.size);
        }
    }
}

static void close_stream(void *stream)
{
    fclose(stream);
}

const char *file_read(Arena *arena, const char *path, Bytes *contents)
{
    Arena *scope = arena_new_child(arena);
    FILE *stream = fopen(path, "rbe");
    const char *cause =
        stream ? file_read_descriptor(arena, fileno(arena_defer(scope, close_stream, stream)),
                                      contents)
               : file_cause(arena, errno);
    arena_free(scope);
    return cause;
}

static void close_folder(void *folder)
{
    closedir(folder);
}

const char *file_list_folder(Arena *arena, const char *path, StringList *names)
{
    *names = (StringList){0};
    Arena *scope = arena_new_child(arena);
    DIR *folder = opendir(path);
    const char *cause = folder ? NULL : file_cause(arena, errno);
    if (folder) {
        arena_defer(scope, close_folder, folder);
        for (const struct dirent *entry; (entry = readdir(folder));) {
            if (!text_equal(entry->d_name, ".") && !text_equal(entry->d_name, "..")) {
                LIST_PUSH(arena, *names, text_copy(arena, entry->d_name));
            }
        }
    }
    arena_free(scope);
    LIST_SORT(*names, list_compare_strings);
    return cause;
}

bool file_is_regular(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

bool file_is_folder(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool file_is_same(const char *path, const char *other_path)
{
    struct stat one;
    struct stat other;
    return stat(path, &one) == 0 && stat(other_path, &other) == 0 && one.st_dev == other.st_dev &&
           one.st_ino == other.st_ino;
}

const char *file_flush(Arena *arena, FILE *stream)
{
    if (fflush(stream) == 0 && !ferror(stream)) {
        return NULL;
    }
    return file_cause(arena, errno ? errno : EIO);
}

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
        unlink(output->temporary_path);
    }
}

// mkstemp() would ignore the umask, which a new file should get.
static void open_temporary(OutputFile *output)
{
    const char *folder = path_folder(output->arena, output->path);
    for (int attempt = 0; attempt < TEMPORARY_NAME_TRIES; attempt++) {
        const char *path = text_format(output->arena, "%s/.definelint-%ld-%lx-%d.tmp", folder,
                                       (long)getpid(), (unsigned long)(size_t)output, attempt);
        output->stream = fopen(path, "wbxe");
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
    struct stat status;
    const bool exists = stat(path, &status) == 0;
    if (exists && !S_ISREG(status.st_mode)) {
        file->stream = fopen(path, "wbe");
        return file->stream ? NULL : file_cause(arena, errno);
    }
    // Renaming onto a symbolic link would replace the link, not the file that it names.
    file->path = text_or(path_resolve(arena, path), path);
    open_temporary(file);
    if (!file->stream || (exists && fchmod(fileno(file->stream), status.st_mode & 0777) != 0)) {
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
        (output->temporary_path && rename(output->temporary_path, output->path) != 0)) {
        return file_cause(output->arena, errno);
    }
    output->temporary_path = NULL;
    return NULL;
}
