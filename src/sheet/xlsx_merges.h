// Merged cells. A workbook stores the first one alone, but people read it in each of its rows.
#ifndef DL_SHEET_XLSX_MERGES_H
#define DL_SHEET_XLSX_MERGES_H

#include "sheet/sheet_builder.h"

// The first column of a range.
typedef struct {
    uint32_t column;
    uint32_t first_row;
    uint32_t last_row;
} Merge;

typedef LIST(const Merge) MergeList;

// Repeats each merged cell in those of its rows that hold something else. `before` is the load
// without this sheet. NULL on success, else the limit that was passed.
const char *xlsx_fill_merges(SheetBuilder *builder, SheetLoad before, MergeList merges);

#endif
