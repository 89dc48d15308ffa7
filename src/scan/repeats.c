#include "scan/repeats.h"

#include <limits.h>
#include <string.h>

enum {
    // Many rows take several passes, each over one share of the hashes, so that the table is small.
    LEAST_ROWS_PER_PASS = 256 * 1024,
    MOST_PASSES = 8,
    MOST_COLLISIONS = 8,
    HASH_BITS_SHOWN = 48,
};

typedef struct {
    KeyBlockList blocks;
    size_t pass_count;
    uint64_t *slots; // 0 is empty
    size_t slot_count;
    size_t free_slots;
    unsigned char *marks; // a bit for each row that repeats a hash
} Search;

static size_t pass_of(const Search *search, uint64_t hash)
{
    return (size_t)((hash >> 32) * search->pass_count >> 32);
}

static size_t home_of(const Search *search, uint64_t hash)
{
    return (size_t)((hash & UINT32_MAX) * search->slot_count >> 32);
}

// Adds it if it is new.
static bool is_known(Arena *arena, Search *search, uint64_t hash)
{
    size_t at = home_of(search, hash);
    while (search->slots[at] && search->slots[at] != hash) {
        at = at + 1 == search->slot_count ? 0 : at + 1;
    }
    if (search->slots[at]) {
        return true;
    }
    if (--search->free_slots == 0) {
        arena_fail(arena); // there are twice as many as chance can fill
    }
    search->slots[at] = hash;
    return false;
}

static void run_pass(Arena *arena, Search *search, size_t pass)
{
    size_t first_row = 0;
    search->free_slots = search->slot_count;
    FOR_EACH (const KeyBlock, block, search->blocks) {
        // The table is far larger than the cache, so a block's slots are all sent for first.
        size_t chosen[BLOCK_MOST_ROWS] = {0};
        size_t count = 0;
        for (size_t i = 0; i < block->row_count; i++) {
            chosen[count] = i;
            count += pass_of(search, block->hashes[i]) == pass;
        }
        for (size_t i = 0; i < count; i++) {
            PREFETCH(&search->slots[home_of(search, block->hashes[chosen[i]])]);
        }
        for (size_t i = 0; i < count; i++) {
            const size_t row = first_row + chosen[i];
            const uint64_t hash = block->hashes[chosen[i]];
            if (is_known(arena, search, hash + !hash)) {
                search->marks[row / CHAR_BIT] |= (unsigned char)(1U << row % CHAR_BIT);
            }
        }
        first_row += block->row_count;
    }
}

static const unsigned char *mark_repeats(Arena *arena, KeyBlockList blocks, size_t row_count)
{
    const size_t wanted = row_count / LEAST_ROWS_PER_PASS + 1;
    Search search = {blocks, wanted < MOST_PASSES ? wanted : MOST_PASSES};
    search.slot_count = row_count / search.pass_count * 2 + 2;
    search.slots = ARENA_ARRAY(arena, uint64_t, search.slot_count);
    search.marks = ARENA_ARRAY(arena, unsigned char, row_count / CHAR_BIT + 1);
    for (size_t pass = 0; pass < search.pass_count; pass++) {
        if (pass) {
            memset(search.slots, 0, search.slot_count * sizeof *search.slots);
        }
        run_pass(arena, &search, pass);
    }
    return search.marks;
}

typedef struct {
    const KeyBlock *block;
    size_t index;  // within it
    size_t number; // in the dataset, from 1
} RowPlace;

static RowPlace first_with(KeyBlockList blocks, uint64_t hash)
{
    size_t number = 0;
    FOR_EACH (const KeyBlock, block, blocks) {
        for (size_t i = 0; i < block->row_count; i++) {
            number++;
            if (block->hashes[i] == hash) {
                return (RowPlace){block, i, number};
            }
        }
    }
    return (RowPlace){0};
}

typedef struct {
    Arena *arena;
    TextDecoder decoder;
    ColumnList keys;
    size_t wanted;
    size_t passed;
    Cell *cells;
} Fetch;

static void take_wanted_row(void *context, const RowBlock *block)
{
    Fetch *fetch = context;
    if (!fetch->cells && fetch->wanted - fetch->passed < block->row_count) {
        fetch->cells = ARENA_ARRAY(fetch->arena, Cell, fetch->keys.count);
        for (size_t i = 0; i < fetch->keys.count; i++) {
            const Column *column = fetch->keys.items[i];
            fetch->cells[i] = data_cell(fetch->arena, &fetch->decoder, block->table, column,
                                        block_field(block, fetch->wanted - fetch->passed, column));
        }
    }
    fetch->passed += block->row_count;
}

// NULL if the row is no longer there.
static const Cell *keys_at(const DataReader *reader, ColumnList keys, RowPlace place)
{
    Fetch fetch = {reader->arena, {reader->arena, reader->encoding}, keys, place.index};
    data_read_again(reader, place.block->range, (RowSink){reader->arena, take_wanted_row, &fetch});
    return fetch.cells;
}

static bool confirm(const DataReader *reader, ColumnList keys, KeyBlockList blocks, RowPlace place,
                    Repeats *repeats)
{
    const RowPlace original = first_with(blocks, place.block->hashes[place.index]);
    const Cell *earlier = original.block ? keys_at(reader, keys, original) : NULL;
    const Cell *later = keys_at(reader, keys, place);
    for (size_t i = 0; i < keys.count; i++) {
        if (!earlier || !later || cell_compare(&earlier[i], &later[i]) != 0) {
            repeats->has_failed = repeats->has_failed || !earlier || !later;
            return false;
        }
    }
    repeats->original_row = original.number;
    repeats->keys = earlier;
    return true;
}

Repeats repeats_find(const DataReader *reader, ColumnList keys, KeyBlockList blocks)
{
    Arena *scope = arena_new_child(reader->arena);
    const unsigned char *marks = mark_repeats(scope, blocks, reader->table.row_count);
    Repeats repeats = {0};
    size_t collisions = 0;
    size_t row = 0;
    FOR_EACH (const KeyBlock, block, blocks) {
        for (size_t i = 0; i < block->row_count && !repeats.has_failed; i++, row++) {
            if (!(marks[row / CHAR_BIT] >> row % CHAR_BIT & 1)) {
                continue;
            }
            if (repeats.keys || confirm(reader, keys, blocks, (RowPlace){block, i}, &repeats)) {
                const Cell hash =
                    cell_of_number((double)(block->hashes[i] >> (64 - HASH_BITS_SHOWN)));
                tally_add(reader->arena, &repeats.rows, row + 1, &hash);
            } else if (++collisions == MOST_COLLISIONS) {
                repeats.has_failed = true;
            }
        }
    }
    arena_free(scope);
    return repeats;
}
