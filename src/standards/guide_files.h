// Finding the sheets of guides in files and folders, by reading only their first rows.
#ifndef DL_STANDARDS_GUIDE_FILES_H
#define DL_STANDARDS_GUIDE_FILES_H

#include "standards/guide_sheets.h"

typedef struct {
    Guide guide;
    GuidePart part;
    const GuideFile *file;
    Bytes bytes; // of the whole file
    size_t sheet_index;
    bool is_named; // by the user, not found in a folder
} GuideSource;

typedef struct {
    LIST(const GuideSource) sources;
    GuideFileList files;
    StringList unread;
} GuideSources;

// NULL on success, else the whole message.
const char *guide_sources_find(Arena *arena, StringList paths, GuideSources *found);

// The whole sheet. NULL on success, else the cause.
const char *guide_source_read(Arena *arena, const GuideSource *source, const Sheet **sheet);

#endif
