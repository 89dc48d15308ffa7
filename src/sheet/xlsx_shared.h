// What the sheets of a workbook share: strings, and the formats of numbers.
#ifndef DL_SHEET_XLSX_SHARED_H
#define DL_SHEET_XLSX_SHARED_H

#include "sheet/xlsx_part.h"
#include "sheet/xlsx_values.h"

typedef struct {
    ShownAs shown;
    const char *code; // may be NULL
} NumberFormat;

typedef struct {
    StringList strings;
    LIST(const NumberFormat) styles; // by a cell's style
    bool counts_from_1904;
} XlsxShared;

// These return NULL on success, else the cause.
const char *xlsx_read_strings(Arena *arena, const Archive *archive, const char *path,
                              XlsxShared *shared);
const char *xlsx_read_styles(Arena *arena, const Archive *archive, const char *path,
                             XlsxShared *shared);

// Whether the element holds a string's text, or a run of it, and not how it is pronounced.
bool xlsx_is_string_text(const XmlPart *part, const char *name);

#endif
