// A table on its way to a spreadsheet, as CSV (csv.h) or as a sheet of a workbook (workbook.h).
#ifndef DL_SHEET_TABLE_H
#define DL_SHEET_TABLE_H

#include "base/list.h"
#include "base/map.h"

// Only a workbook shows these.
typedef enum {
    CELL_PLAIN,
    CELL_HEADING,
    CELL_GOOD,
    CELL_WARNING,
    CELL_BAD,
    CELL_TO_FILL_IN, // a box with room for handwriting
    CELL_STYLE_COUNT,
} CellStyle;

// A zeroed cell is empty.
typedef struct {
    const char *text; // not copied; any bytes; a number's digits
    bool is_number;
    CellStyle style;
} TableCell;

typedef struct Table Table;

typedef struct {
    const Table *table;
    TableCell *cells; // one for each column
    size_t next;      // the column that row_add_text() and row_add_number() fill
} Row;

struct Table {
    Arena *arena;
    const char *name; // must suit a sheet: at most 24 characters, and none of []:*?/\'
    StringList columns;
    Map column_slots; // by name, into `columns.items`
    bool is_bare;     // no header and no filter, as for a summary
    LIST(Row) rows;
};

typedef LIST(const Table) TableList;

// `columns` has their names, separated by commas.
NEVER_NULL Table *table_new(Arena *arena, const char *name, const char *columns);

// Its cells start empty.
NEVER_NULL Row *table_add_row(Table *table);

// These fill the next column, and return the cell so that it can be styled. NULL leaves it empty.
NEVER_NULL TableCell *row_add_text(Row *row, const char *text);
NEVER_NULL TableCell *row_add_number(Row *row, long long number);

// The cell of a column that the table has.
NEVER_NULL TableCell *row_cell(const Row *row, const char *column);

#endif
