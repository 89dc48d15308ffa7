// The rows of a specification while it is written. Its tables come last, since only then is it
// known which columns they need.
#ifndef DL_EXPORT_SPEC_GRID_H
#define DL_EXPORT_SPEC_GRID_H

#include "export/export.h"
#include "spec/spec_layout.h"

typedef struct GridCell {
    Column column;
    unsigned repeat;     // 2 for "Origin [2]", else 1
    const char *variant; // a language, or SPEC_LANGUAGE_OF; NULL for the value itself
    const char *value;   // as the define has it; NULL for an empty cell
    bool says_none;
    bool is_to_fill_in;
    struct GridCell *next;
} GridCell;

typedef struct {
    GridCell *cells;
} GridLine;

// A line, or those of its cells that have one number in their headings.
typedef struct {
    struct Grid *grid;
    GridLine *line;
    unsigned repeat;
} GridRow;

typedef struct Grid {
    Export *export;
    LIST(GridLine) lines[SHEET_KIND_COUNT];
    bool is_verbatim; // else the reader would trim, respell or sort something
} Grid;

GridRow grid_add_row(Grid *grid, SheetKind sheet);

// `index` counts from 0.
GridRow grid_repeat(GridRow row, size_t index);

NEVER_NULL GridCell *grid_set(GridRow row, Column column, const char *value);

// Leaves the cell empty where the reader would take `value` for granted.
void grid_set_unless(GridRow row, Column column, const char *value, const char *granted);

// For a person to fill in, if `is_lacking`.
void grid_mark(GridRow row, Column column, bool is_lacking);

// Every sheet, those that are not needed too: see table_is_needless().
TableList grid_tables(Grid *grid);

// Gives that sheet's table the drop-down lists and formats of its columns.
void grid_add_aids(const Grid *grid, SheetKind kind, const Column *columns, Table *table);

#endif
