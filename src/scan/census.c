#include "scan/census.h"

#include "base/hash.h"

enum {
    MEMO_COUNT = 256,
};

// The entry that two known cells had last, which saves hashing them.
struct CensusMemo {
    uint64_t serials[2];
    CensusEntry *entry;
};

void census_find_columns(Arena *arena, Census *census, const DataTable *table)
{
    if (census->partner_name) {
        census->partner = data_table_column(arena, table, census->partner_name);
    }
    if (census->partner || !census->partner_name) {
        census->column = data_table_column(arena, table, census->name);
    }
}

static CensusEntry *entry_for(Arena *arena, Census *census, const Cell *value, const Cell *partner)
{
    const uint64_t hash = hash_add(hash_add(0, cell_hash(value)), cell_hash(partner));
    CensusEntry *entry = map_get_bytes(&census->entries_by_hash, &hash, sizeof hash);
    if (!entry) {
        uint64_t *key = ARENA_NEW(arena, uint64_t);
        *key = hash;
        entry = ARENA_NEW(arena, CensusEntry);
        *entry = (CensusEntry){cell_keep(arena, value), cell_keep(arena, partner)};
        map_add_bytes(arena, &census->entries_by_hash, key, sizeof *key, entry);
        LIST_PUSH(arena, census->entries, entry);
    }
    return entry;
}

void census_block(Arena *arena, Census *census, size_t first_row, size_t row_count,
                  CellCache *cells)
{
    if (!census->column || census_has_overflowed(census)) {
        return;
    }
    if (!census->memos) {
        census->memos = ARENA_ARRAY(arena, CensusMemo, MEMO_COUNT);
    }
    KnownCell *const *values = cell_cache_column(cells, census->column);
    KnownCell *const *partners =
        census->partner ? cell_cache_column(cells, census->partner) : values;
    for (size_t i = 0, end = 0; i < row_count; i = end) {
        while (end < row_count && values[end] == values[i] && partners[end] == partners[i]) {
            end++;
        }
        CensusMemo *memo = &census->memos[values[i]->serial % MEMO_COUNT];
        if (!memo->entry || memo->serials[0] != values[i]->serial ||
            memo->serials[1] != partners[i]->serial) {
            const Cell partner = census->partner ? partners[i]->cell : (Cell){0};
            *memo = (CensusMemo){{values[i]->serial, partners[i]->serial},
                                 entry_for(arena, census, &values[i]->cell, &partner)};
        }
        tally_add_run(&memo->entry->rows, first_row + i, end - i);
    }
}

void census_merge(Arena *arena, Census *census, const Census *later, size_t rows_before)
{
    FOR_EACH (const CensusEntry, entry, later->entries) {
        tally_merge(arena, &entry_for(arena, census, &entry->value, &entry->partner)->rows,
                    &entry->rows, rows_before);
    }
}
