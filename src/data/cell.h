// One value of a dataset, whatever format it came from.
#ifndef DL_DATA_CELL_H
#define DL_DATA_CELL_H

#include <stdint.h>

#include "base/arena.h"

// In the order in which they sort.
typedef enum {
    CELL_MISSING,
    CELL_NUMBER,
    CELL_TEXT,
} CellKind;

typedef enum {
    NOT_GARBLED,
    GARBLED_CUT,     // within its last character
    GARBLED_MISREAD, // it is in another encoding than it was read in
} Garbling;

typedef struct {
    CellKind kind;
    // UTF-8, not empty, without trailing blanks; `text[size]` is NUL. A number has it only if the
    // file spells it as text, as Dataset-JSON does dates and decimals.
    const char *text;
    size_t size;
    const char *stored; // the text's bytes in the file's encoding, if they differ; else NULL
    double number;
    Garbling garbling;
} Cell;

// NaN is missing.
Cell cell_of_number(double number);

// Blank text is missing. Text is copied into the arena only if it has trailing blanks to lose.
Cell cell_of_text(Arena *arena, const char *text);

// A copy with text of its own.
Cell cell_keep(Arena *arena, const Cell *cell);

// Its number, or that which its text spells.
bool cell_to_number(const Cell *cell, double *number);

// Below, at or above 0. Text goes by character code.
int cell_compare(const Cell *left, const Cell *right);

// The same, but text goes by its bytes in the file, as SAS sorts it.
int cell_compare_stored(const Cell *left, const Cell *right);

// The same for cells that compare as equal, on every machine. Baselines hold sums of these, so the
// recipe must never change.
uint64_t cell_hash(const Cell *cell);

// As a message shows it: "TEXT", 1.5 or (missing).
NEVER_NULL const char *cell_describe(Arena *arena, const Cell *cell);

#endif
