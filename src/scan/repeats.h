// Finds the rows that have the keys of an earlier row, from 8 bytes for each: a hash of its keys.
//
// The first such pair is read again and compared, so a repeat is never false. The count of the
// others rests on the hashes, and is one too high about once in 15,000 datasets of 50 million rows.
#ifndef DL_SCAN_REPEATS_H
#define DL_SCAN_REPEATS_H

#include "data/data_reader.h"
#include "scan/tally.h"

typedef struct {
    ByteRange range;
    size_t row_count;
    uint64_t hashes[];
} KeyBlock;

typedef LIST(const KeyBlock) KeyBlockList;
typedef LIST(const Column) ColumnList;

typedef struct {
    Tally rows;          // with their hashes as values
    size_t original_row; // the one that the first of them repeats
    const Cell *keys;    // which those two share
    bool has_failed;     // the rows could not be read again as they were
} Repeats;

// `blocks` are all of the reader's, in order. The result is in the reader's arena.
Repeats repeats_find(const DataReader *reader, ColumnList keys, KeyBlockList blocks);

#endif
