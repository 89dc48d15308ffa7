// Telling a workbook from the other things that spreadsheets save, without unpacking it.
#ifndef DL_SHEET_XLSX_KINDS_H
#define DL_SHEET_XLSX_KINDS_H

#include "base/file.h"

// What the file is instead of an .xlsx workbook, and what to do. NULL for a zip archive that may
// be one.
const char *xlsx_refusal(Arena *arena, Bytes bytes);

#endif
