// One value of a dataset, whatever format it came from.
#ifndef DL_DATA_CELL_H
#define DL_DATA_CELL_H

#include "base/arena.h"

// In the order in which they sort.
typedef enum {
    CELL_MISSING,
    CELL_NUMBER,
    CELL_TEXT,
} CellKind;

typedef struct {
    CellKind kind;
    const char *text; // UTF-8, not empty, without trailing blanks; `text[size]` is NUL
    size_t size;
    double number;
} Cell;

// NaN is missing.
Cell cell_of_number(double number);

// Blank text is missing. Text is copied into the arena only if it has trailing blanks to lose.
Cell cell_of_text(Arena *arena, const char *text);

// A reader reuses its cells' text for the next row. This copy lasts.
Cell cell_keep(Arena *arena, const Cell *cell);

// Its number, or that which its text spells.
bool cell_to_number(const Cell *cell, double *number);

// Below, at or above 0. Text goes by character code.
int cell_compare(const Cell *left, const Cell *right);

// As a message shows it: "TEXT", 1.5 or (missing).
NEVER_NULL const char *cell_describe(Arena *arena, const Cell *cell);

#endif
