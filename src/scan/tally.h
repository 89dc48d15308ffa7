// The rows that break one rule: how many, and the first few with their values.
#ifndef DL_SCAN_TALLY_H
#define DL_SCAN_TALLY_H

#include "base/list.h"
#include "base/map.h"
#include "data/cell.h"

enum {
    TALLY_ROWS = 3,
    TALLY_VALUES = 100,
};

// A zeroed tally is empty.
typedef struct {
    size_t count;
    size_t first_rows[TALLY_ROWS];
    LIST(const Cell)
    values; // distinct, in the order of their first rows; one past TALLY_VALUES at most
    Map values_by_hash;
    uint64_t digest; // of every row's value, in any order
} Tally;

// Rows count from 1. `cell` is NULL for a rule that has no value to show.
void tally_add(Arena *arena, Tally *tally, size_t row, const Cell *cell);

// For consecutive rows without a value to show.
void tally_add_run(Tally *tally, size_t first_row, size_t count);

// Adds other rows of the same file, which all have that value.
void tally_include(Arena *arena, Tally *tally, const Tally *rows, const Cell *cell);

// Adds the tally of later rows, whose numbers start again from 1 after `rows_before`.
void tally_merge(Arena *arena, Tally *tally, const Tally *later, size_t rows_before);

// "row 7 of dm.xpt", or "12 rows of dm.xpt (3, 7, 9, …)"
NEVER_NULL const char *tally_rows(Arena *arena, const Tally *tally, const char *file);

// "A", "B" and "C"
NEVER_NULL const char *tally_values(Arena *arena, const Tally *tally);

#endif
