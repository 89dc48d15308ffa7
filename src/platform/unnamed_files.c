// For O_TMPFILE.
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier)

#include "platform/unnamed_files.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "platform/files.h"
#include "platform/signals.h"

// Where Linux has a path for each open file, named or not.
#define OPEN_FILES "/proc/self/fd/"

enum {
    OPEN_FILE_PATH_SIZE = sizeof OPEN_FILES + 10,
};

typedef struct {
    char *pattern; // for mkstemp()
    int descriptor;
    int error;
} Creation;

static void create_and_unlink(void *context)
{
    Creation *creation = context;
    creation->descriptor = mkstemp(creation->pattern);
    creation->error = errno;
    if (creation->descriptor >= 0) {
        unlink(creation->pattern);
        fcntl(creation->descriptor, F_SETFD, FD_CLOEXEC);
    }
}

// The portable way: the file has a name, but only for a moment.
static int open_unlinked(char *pattern)
{
    Creation creation = {0};
    creation.pattern = pattern;
    os_run_uninterrupted(create_and_unlink, &creation);
    errno = creation.error;
    return creation.descriptor;
}

FILE *os_open_unnamed(const char *folder)
{
    int descriptor = -1;
#ifdef O_TMPFILE
    descriptor = open(folder, O_TMPFILE | O_RDWR | O_CLOEXEC, 0666);
#endif
    if (descriptor < 0) {
        char pattern[OS_LONGEST_PATH];
        snprintf(pattern, sizeof pattern, "%s/.definelint-XXXXXX", folder);
        descriptor = open_unlinked(pattern);
    }
    FILE *stream = descriptor < 0 ? NULL : fdopen(descriptor, "w+b");
    if (!stream && descriptor >= 0) {
        close(descriptor);
    }
    return stream;
}

bool os_name_file(FILE *unnamed, const char *path)
{
    // NFS keeps a hidden name for an unlinked file, whose permissions are those of mkstemp().
    struct stat status;
    if (fstat(fileno(unnamed), &status) != 0 || status.st_nlink > 0) {
        errno = ENOTSUP;
        return false;
    }
    char source[OPEN_FILE_PATH_SIZE];
    snprintf(source, sizeof source, OPEN_FILES "%d", fileno(unnamed));
    return linkat(AT_FDCWD, source, AT_FDCWD, path, AT_SYMLINK_FOLLOW) == 0;
}

bool os_make_private_file(char *path)
{
    const size_t room = strlen(path);
    const bool can_be_unnamed = file_is_folder(OPEN_FILES);
    const int descriptor = can_be_unnamed ? open_unlinked(path) : mkstemp(path);
    if (descriptor < 0 || !can_be_unnamed) {
        return descriptor >= 0 && close(descriptor) == 0;
    }
    if ((size_t)snprintf(path, room + 1, OPEN_FILES "%d", descriptor) > room) {
        close(descriptor);
        errno = EMFILE;
        return false;
    }
    return true;
}

bool os_remove(const char *path)
{
    const size_t size = strlen(OPEN_FILES);
    return strncmp(path, OPEN_FILES, size) == 0 ? close((int)strtol(path + size, NULL, 10)) == 0
                                                : unlink(path) == 0;
}
