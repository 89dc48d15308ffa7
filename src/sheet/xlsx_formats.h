// What a number format adds to a number: the zeros of 26.0 and 001, the sign of 50% and $20, the
// commas of 121,122. Excel sets such a format by itself when that is typed.
#ifndef DL_SHEET_XLSX_FORMATS_H
#define DL_SHEET_XLSX_FORMATS_H

#include <stdint.h>

#include "base/arena.h"

// The code of a format that workbooks need not define, if it adds something. Else NULL.
const char *xlsx_builtin_code(uint32_t id);

// `number` is from xlsx_number(), and is never rounded. NULL if the format does more than the
// above, or `code` is NULL.
const char *xlsx_formatted(Arena *arena, const char *number, const char *code);

#endif
