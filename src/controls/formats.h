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
    FormatId id;
    bool shows_hash; // of each input, which costs time
    bool is_binary;
} Format;

// Text, for NULL or an unknown name.
NEVER_NULL const Format *format_named(const char *name);
StringList format_names(Arena *arena);

#endif
