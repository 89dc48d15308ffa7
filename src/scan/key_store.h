// The keys of every row of a dataset, packed into a few bytes each, for finding repeats.
//
// A key column has few distinct values, so each is stored once and a row holds only their numbers.
// Whole keys are compared, never just their hashes, so no repeat is false.
#ifndef DL_SCAN_KEY_STORE_H
#define DL_SCAN_KEY_STORE_H

#include "scan/tally.h"

typedef struct KeyStore KeyStore;

NEVER_NULL KeyStore *key_store_new(Arena *arena, size_t key_count);

// Sets one key of the next row. A key that is not set stays as it was, at first missing.
void key_store_set(KeyStore *store, size_t key, const Cell *cell);

void key_store_add_row(KeyStore *store);

typedef struct {
    Tally rows;          // that have the keys of an earlier row
    size_t original_row; // the one that the first of them repeats
    Cell *keys;          // which those two share
} Repeats;

Repeats key_store_repeats(const KeyStore *store, Arena *arena);

#endif
