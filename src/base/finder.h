// Follows a link to a file, with the same result on file systems that tell letter cases apart and
// on those that do not.
#ifndef DL_BASE_FINDER_H
#define DL_BASE_FINDER_H

#include "base/list.h"
#include "base/map.h"

// Start one with its arena. It lists each folder once.
typedef struct {
    Arena *arena;
    Map folders;
} Finder;

typedef enum {
    TARGET_ABSENT,
    TARGET_REMOTE,      // a URL or a network share, which is never opened
    TARGET_NOT_REGULAR, // a folder, a pipe or a device, which is never opened either
    TARGET_FILE,
} TargetKind;

typedef struct {
    TargetKind kind;
    const char *path;     // where it is, or where it was sought
    const char *spelling; // the link in the letter case of the files, or NULL if it is so already
} Target;

// `link` is as leaf_path() gives it.
Target finder_follow(Finder *finder, const char *folder, const char *link);

// The names in a folder, sorted. Empty if it cannot be listed.
StringList finder_names(Finder *finder, const char *folder);

#endif
