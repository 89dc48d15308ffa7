// What a workbook stores for a cell, as the text that a person means by it.
#ifndef DL_SHEET_XLSX_VALUES_H
#define DL_SHEET_XLSX_VALUES_H

#include <stdint.h>

#include "base/buffer.h"

// What a number format makes of a number.
typedef enum {
    SHOWN_AS_NUMBER,
    SHOWN_AS_DATE, // with or without a time
    SHOWN_AS_TIME,
    SHOWN_AS_DURATION,
} ShownAs;

ShownAs xlsx_builtin_format(uint32_t id);
ShownAs xlsx_custom_format(const char *code);

// A copy, with _x000D_ and the like decoded.
NEVER_NULL const char *xlsx_string(Arena *arena, Buffer *stored);

// To 15 digits, as Excel keeps them. NULL if it is no number.
const char *xlsx_number(Arena *arena, const char *stored);

// As ISO 8601. NULL if it is no number, or none that Excel can show so.
const char *xlsx_date(Arena *arena, const char *stored, ShownAs shown, bool counts_from_1904);

#endif
