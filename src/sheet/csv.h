// A table as CSV: RFC 4180, and valid UTF-8 whatever the cells hold.
//
// Text that a spreadsheet would run as a formula gets an apostrophe in front; a plain number, such
// as -1.5, does not. A control character other than a tab or a line end is written as \x1B.
#ifndef DL_SHEET_CSV_H
#define DL_SHEET_CSV_H

#include <stdio.h>

#include "sheet/table.h"

typedef enum {
    CSV_PLAIN,     // for programs, which would take a mark for part of the first column's name
    CSV_WITH_MARK, // for Excel, which reads a file without a byte-order mark in a legacy encoding
} CsvStart;

// A failure to write shows when the stream is flushed.
void csv_write(FILE *stream, const Table *table, CsvStart start);

// Whether the text gets that apostrophe.
bool csv_looks_like_formula(const char *text);

#endif
