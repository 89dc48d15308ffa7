// A sheet as it was read, from a workbook (xlsx_reader.h) or from CSV (csv_reader.h).
#ifndef DL_SHEET_SHEET_H
#define DL_SHEET_SHEET_H

#include <stdint.h>

#include "base/list.h"

typedef enum {
    SHEET_TEXT,
    SHEET_NUMBER,  // as Excel would show it in a wide column of the format General: 2.3, 80
    SHEET_DATE,    // a number with the format of a date or a time, as ISO 8601
    SHEET_BOOLEAN, // TRUE or FALSE
    SHEET_ERROR,   // #NAME?
} SheetCellKind;

typedef struct {
    const char *text;    // valid UTF-8, with its blanks; "" only for a formula without a result
    const char *formula; // without its =; NULL if there is none
    uint32_t column;     // from 1
    SheetCellKind kind;
    const char *formatted; // a number with what its format adds: 26.0, 001, 50%; or NULL
} SheetCell;

// Only the cells that hold something, in order.
typedef struct {
    const SheetCell *cells;
    uint32_t count;
    uint32_t number; // from 1
} SheetRow;

// Only the rows that hold something, in order, hidden ones too.
typedef struct {
    const char *name;
    LIST(const SheetRow) rows;
} Sheet;

typedef LIST(const Sheet) SheetList;

// NULL if the cell is empty, or the column is 0.
const SheetCell *sheet_cell(const SheetRow *row, uint32_t column);

// The cell's text without the blanks around it, no-break spaces too. NULL if that leaves nothing.
const char *sheet_text(Arena *arena, const SheetRow *row, uint32_t column);

// What headings and sheets' names are compared by: their letters and digits, in lower case.
NEVER_NULL const char *sheet_key(Arena *arena, const char *name);

// Of the first rows, the one with the most of these headings, which are keys; so that a title may
// stand above it. Returns its index in `rows`, or `rows.count` if none has `least` of them.
size_t sheet_find_headings(Arena *arena, const Sheet *sheet, StringList keys, size_t least);

// The first column of that key in the row of headings, or 0.
uint32_t sheet_column(Arena *arena, const SheetRow *headings, const char *key);

#endif
