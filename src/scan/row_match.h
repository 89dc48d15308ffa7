// Which values of the value lists describe each row. That depends only on the columns that the
// where clauses test, so it is worked out once for each combination of their cells.
#ifndef DL_SCAN_ROW_MATCH_H
#define DL_SCAN_ROW_MATCH_H

#include "scan/scan.h"

typedef struct {
    LIST(const ItemScan) values;
    LIST(const VariableScan) uncovered; // that have a value list, but none of those values
    LIST(const Join) joins;             // that the row's subject belongs to
} RowMatch;

typedef struct {
    const RowMatch *const *by_row; // of the block
    size_t end;                    // the first row that has none yet
} RowMatches;

typedef struct RowMatcher RowMatcher;

NEVER_NULL RowMatcher *row_matcher_new(Arena *arena, const Scan *scan);

// For the rows of the cache's block from `first` on: at least one, and as many as fit into a little
// memory. They last until the next call.
RowMatches row_matcher_run(RowMatcher *matcher, CellCache *cells, size_t first, size_t row_count);

#endif
