// The rows that break one rule: how many, and the first few with their values.
#ifndef DL_SCAN_TALLY_H
#define DL_SCAN_TALLY_H

#include "data/cell.h"

enum {
    TALLY_ROWS = 3,
    TALLY_VALUES = 5,
};

// A zeroed tally is empty.
typedef struct {
    size_t count;
    size_t first_rows[TALLY_ROWS];
    Cell *values; // distinct
    size_t value_count;
    bool has_more_values;
} Tally;

// Rows count from 1. `cell` is NULL for a rule that has no value to show.
void tally_add(Arena *arena, Tally *tally, size_t row, const Cell *cell);

// "row 7 of dm.xpt", or "12 rows of dm.xpt (3, 7, 9, …)"
NEVER_NULL const char *tally_rows(Arena *arena, const Tally *tally, const char *file);

// "A", "B" and "C"
NEVER_NULL const char *tally_values(Arena *arena, const Tally *tally);

#endif
