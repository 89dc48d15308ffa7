// The formats that come with SAS 9.4.
#ifndef DL_EXPORT_SAS_SUPPLIED_H
#define DL_EXPORT_SAS_SUPPLIED_H

#include "base/arena.h"

// "$CHAR20." or "8.2", taken apart.
typedef struct {
    const char *text; // with its full stop; NULL if it does not have the form of a format
    bool is_for_text;
    const char *name; // without the $; empty for "8.2"
    long width;       // -1 if it has none
    long decimals;
} SasFormat;

SasFormat sas_format_parse(Arena *arena, const char *text);

// Whether we know a format of that name, in any letter case.
bool sas_format_is_known(const char *name, bool is_for_text);

// Why SAS would reject it for such a variable, or NULL.
const char *sas_format_fault(Arena *arena, SasFormat format, bool is_for_text);

#endif
