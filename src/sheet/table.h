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

// What a workbook does for those who edit a column. Whatever they type is accepted.
typedef struct {
    StringList choices; // for a drop-down list
    bool is_number;     // else what is typed stays text, in new rows too
} ColumnAid;

struct Table {
    Arena *arena;
    const char *name; // must suit a sheet: at most 24 characters, and none of []:*?/\'
    StringList columns;
    Map column_slots;      // by name, into `columns.items`
    bool is_bare;          // no header and no filter, as for a summary
    bool is_optional;      // see table_is_needless()
    const ColumnAid *aids; // one for each column; NULL for a table that is only read
    size_t frozen_columns;
    LIST(Row) rows;
};

typedef LIST(const Table) TableList;

// `columns` has their names, separated by commas.
NEVER_NULL Table *table_new(Arena *arena, const char *name, const char *columns);

// Whether it is optional and has no rows. It is then written only over an earlier file of its own.
bool table_is_needless(const Table *table);

// Its cells start empty.
NEVER_NULL Row *table_add_row(Table *table);

// These fill the next column, and return the cell so that it can be styled. NULL leaves it empty.
NEVER_NULL TableCell *row_add_text(Row *row, const char *text);
NEVER_NULL TableCell *row_add_number(Row *row, long long number);

// The cell of a column that the table has.
NEVER_NULL TableCell *row_cell(const Row *row, const char *column);

#endif
