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

typedef struct RowMatcher RowMatcher;

NEVER_NULL RowMatcher *row_matcher_new(Arena *arena, const Scan *scan);

// One for each row of the cache's block. They last until the next call.
NEVER_NULL const RowMatch *const *row_matcher_run(RowMatcher *matcher, CellCache *cells,
                                                  size_t row_count);

#endif
