// The bytes of a dataset's text: which values are garbled, and on request how long they are and
// which are not printable ASCII. Nearly all text is plain, and that shows in one sweep of a block.
#ifndef DL_SCAN_TEXT_SCAN_H
#define DL_SCAN_TEXT_SCAN_H

#include "scan/item_scan.h"

// One for each part of a file.
typedef struct {
    Arena *arena;
    bool measures;
    bool is_plain;    // of a block of Dataset-JSON
    uint8_t *highest; // of a block of XPT: the extremes at each place in a row
    uint8_t *lowest;
} TextScan;

void text_scan_start_block(TextScan *text, const RowBlock *block);

// For a variable, whose rows these are from `first_row` on.
void text_scan_column(const TextScan *text, ItemScan *scan, size_t first_row, const RowBlock *block,
                      CellCache *cells);

#endif
