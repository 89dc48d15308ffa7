// The formats that a report can have. src/report writes them.
#ifndef DL_CONTROLS_FORMATS_H
#define DL_CONTROLS_FORMATS_H

#include "base/list.h"

typedef enum {
    FORMAT_TEXT,
    FORMAT_COMPACT,
    FORMAT_JSON,
    FORMAT_SARIF,
    FORMAT_JUNIT,
    FORMAT_GITHUB,
    FORMAT_CSV,
    FORMAT_CHECKLIST,
    FORMAT_HTML,
    FORMAT_XLSX,
    FORMAT_COUNT,
} FormatId;

typedef struct {
    const char *name;
    const char *ending; // of a file's name, if it can mean no other format
    FormatId id;
    bool shows_hash;   // of each input, which costs time
    bool shows_define; // likewise
    bool is_binary;
} Format;

// Text, for NULL or an unknown name.
NEVER_NULL const Format *format_named(const char *name);

// By the ending of the name, in any letter case. NULL if that does not tell.
const Format *format_of_file(const char *path);

StringList format_names(Arena *arena);

#endif
