// Reads a sheet that was saved as CSV: with commas, semicolons or tabs, and any line ends.
#ifndef DL_SHEET_CSV_READER_H
#define DL_SHEET_CSV_READER_H

#include "base/file.h"
#include "sheet/sheet.h"

// NULL on success, else the cause. A row's number is the one that Excel would show.
const char *csv_read(Arena *arena, Bytes bytes, const char *name, const Sheet **sheet);

#endif
