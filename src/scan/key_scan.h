// Whether the rows of a dataset are in the order of their keys, and whether keys repeat.
#ifndef DL_SCAN_KEY_SCAN_H
#define DL_SCAN_KEY_SCAN_H

#include "model/model.h"
#include "scan/cell_cache.h"
#include "scan/repeats.h"

// The rows that belong before the row above them.
typedef struct {
    Tally rows;
    const Column *key; // which shows that for the first of them
    Cell upper;
    Cell lower;
} Disorder;

// Beyond ASCII these differ: R and Python sort by the first, and SAS by the second.
typedef enum {
    BY_CHARACTERS,
    BY_STORED_BYTES,
    COLLATION_COUNT,
} Collation;

// What a stretch of rows has shown. Start one with its arena.
typedef struct {
    Arena *arena;
    Cell *first_keys; // NULL until there is a row
    Cell *last_keys;
    Arena *last_keys_arena;
    Disorder disorders[COLLATION_COUNT];
    bool has_equal_neighbours;
    KeyBlockList blocks;
} KeyTrail;

typedef struct {
    const char *obstacle; // why the keys cannot be checked, or NULL
    ColumnList keys;      // those that the file has
    bool seeks_repeats;   // which takes memory for each row
    KeyTrail trail;
    // Once it is finished.
    Disorder disorder; // none if the rows are in order by either collation
    Repeats repeats;
} KeyScan;

KeyScan key_scan_start(Arena *arena, const Dataset *dataset, const DataTable *table,
                       bool seeks_repeats);

void key_scan_block(const KeyScan *scan, KeyTrail *trail, size_t first_row, const RowBlock *block,
                    CellCache *cells);

// As tally_merge(). The later trail's arena must last until the scan is finished.
void key_scan_merge(KeyScan *scan, const KeyTrail *later, size_t rows_before);

void key_scan_finish(KeyScan *scan, const DataReader *reader);

#endif
