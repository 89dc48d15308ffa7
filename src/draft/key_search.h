// Seeks variables that tell a dataset's rows apart, in one pass and in bounded memory.
//
// It compares hashes. Equal cells have equal ones, so what it finds unique is unique. A dataset too
// large to hold is judged some subjects at a time, which needs each subject's rows to be together.
#ifndef DL_DRAFT_KEY_SEARCH_H
#define DL_DRAFT_KEY_SEARCH_H

#include "scan/cell_cache.h"
#include "scan/repeats.h"

typedef struct KeySearch KeySearch;

// `dataset` is its name, in capitals.
NEVER_NULL KeySearch *key_search_start(Arena *arena, const char *dataset, const DataTable *table);

void key_search_block(KeySearch *search, const RowBlock *block, CellCache *cells);

typedef struct {
    ColumnList keys;         // in the given arena
    ColumnList subject_keys; // if no subject has several rows
    const char *obstacle;    // why there are none
} FoundKeys;

// Those that the file states, else natural ones, else the subject and a sequence number.
FoundKeys key_search_finish(Arena *arena, KeySearch *search);

// The cell's hash, worked out once.
static inline uint64_t known_hash(KnownCell *known)
{
    return known->hash ? known->hash : (known->hash = cell_hash(&known->cell));
}

#endif
