// Whether the rows of a dataset are in the order of their keys, and whether keys repeat.
#ifndef DL_SCAN_KEY_SCAN_H
#define DL_SCAN_KEY_SCAN_H

#include "base/buffer.h"
#include "data/data_table.h"
#include "model/model.h"
#include "scan/key_store.h"

typedef struct {
    const Column *column;
    Cell previous;
    Buffer previous_text;
} KeyColumn;

typedef struct {
    Arena *arena;
    const char *obstacle; // why the keys cannot be checked, or NULL
    LIST(KeyColumn) keys; // those that the file has
    Arena *store_arena;
    KeyStore *store;
    bool has_equal_neighbours;

    Repeats repeats;
    Tally unsorted;             // the rows that belong before the row above them
    const Column *unsorted_key; // which shows that for the first of them
    Cell upper_value;
    Cell lower_value;
} KeyScan;

// Only the search for repeats takes memory for each row.
KeyScan key_scan_start(Arena *arena, const Dataset *dataset, const DataTable *table,
                       bool seeks_repeats);

void key_scan_row(KeyScan *scan, size_t row, const Cell *cells);

// Fills in the repeats, and frees the rows' keys.
void key_scan_finish(KeyScan *scan);

#endif
