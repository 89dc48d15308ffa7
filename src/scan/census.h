// The distinct values of a column, or of two side by side, with the rows of each. It is for columns
// that say few things, such as STUDYID, or PARAMCD with PARAM.
#ifndef DL_SCAN_CENSUS_H
#define DL_SCAN_CENSUS_H

#include "scan/cell_cache.h"
#include "scan/tally.h"

enum {
    CENSUS_MOST_ENTRIES = 10000,
};

typedef struct {
    Cell value;
    Cell partner; // missing if the census is of one column
    Tally rows;   // without values
} CensusEntry;

typedef struct CensusMemo CensusMemo;

typedef struct {
    const char *name;
    const char *partner_name; // may be NULL
    const Column *column;     // NULL if the file lacks either column
    const Column *partner;
    LIST(CensusEntry) entries; // in the order of their first rows
    Map entries_by_hash;
    CensusMemo *memos;
} Census;

// Then the entries count for nothing.
static inline bool census_has_overflowed(const Census *census)
{
    return census->entries.count > CENSUS_MOST_ENTRIES;
}

void census_find_columns(Arena *arena, Census *census, const DataTable *table);

void census_block(Arena *arena, Census *census, size_t first_row, size_t row_count,
                  CellCache *cells);

// As tally_merge().
void census_merge(Arena *arena, Census *census, const Census *later, size_t rows_before);

#endif
