// For the readers: puts a sheet together cell by cell, and holds it to our limits.
#ifndef DL_SHEET_SHEET_BUILDER_H
#define DL_SHEET_SHEET_BUILDER_H

#include "sheet/sheet.h"

// Excel's own bounds.
enum {
    LAST_SHEET_ROW = 1048576,
    LAST_SHEET_COLUMN = 16384,
};

// What a file's sheets hold so far.
typedef struct {
    size_t cell_count;
    size_t text_size;
} SheetLoad;

typedef struct {
    Arena *arena;
    Sheet *sheet;
    SheetLoad load;
    SheetCell *cells; // of the open row
    uint32_t count;
    uint32_t capacity;
} SheetBuilder;

SheetBuilder sheet_start(Arena *arena, const char *name, SheetLoad load);

// Columns must rise. The texts are not copied. NULL on success, else the limit that was passed.
const char *sheet_add_cell(SheetBuilder *builder, SheetCell cell);

// A row without cells is dropped.
void sheet_end_row(SheetBuilder *builder, uint32_t number);

#endif
