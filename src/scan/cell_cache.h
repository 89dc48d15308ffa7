// Turns a block's fields into cells, a column at a time. Clinical data says the same few things
// over and over, so each distinct field is converted once, and what was found out about it is kept.
#ifndef DL_SCAN_CELL_CACHE_H
#define DL_SCAN_CELL_CACHE_H

#include "data/data_reader.h"

// What an item can ask of a value's form. Bits, so that a set of them is their sum.
typedef enum {
    FORM_ANY = 0,
    FORM_INTEGER = 1,
    FORM_NUMBER = 2,
    FORM_DATE = 4,
    FORM_TIME = 8,
} ValueForm;

typedef struct {
    const void *approved_by[2]; // the last variable, and the last value, that found it in order
    Cell cell;
    uint64_t serial; // no other cell of its column has it, not even after this one is forgotten
    uint64_t hash;   // 0 until somebody needs it
    uint8_t forms_tried;
    uint8_t forms_held;
} KnownCell;

typedef struct CellCache CellCache;

NEVER_NULL CellCache *cell_cache_new(Arena *arena, const DataReader *reader);

// The cells of earlier blocks may be forgotten from here on.
void cell_cache_start_block(CellCache *cache, const RowBlock *block);

// Saves work in XPT: in this block, each of the column's fields ends in so many blanks.
void cell_cache_note_padding(CellCache *cache, const Column *column, size_t size);

// The column's cell in each row of the block. Equal cells need not be the same object.
NEVER_NULL KnownCell *const *cell_cache_column(CellCache *cache, const Column *column);

#endif
