#include "scan/key_scan.h"

#include "base/hash.h"
#include "base/text.h"
#include "model/describe.h"

static const char *obstacle_to(Arena *arena, const Dataset *dataset, const DataTable *table)
{
    if (dataset->unknown_keys.count) {
        return "a key is not a variable";
    }
    FOR_EACH (const ItemRef, key, dataset->keys) {
        if (!key->dataset) {
            return "a key is a supplemental qualifier";
        }
        if (!key->item || !key->item->name) {
            return "a key is not a variable";
        }
        if (!key->has_no_data && !data_table_column(arena, table, key->item->name)) {
            return text_format(arena, "the file lacks the key %s",
                               describe_name(arena, key->item->name));
        }
    }
    return NULL;
}

KeyScan key_scan_start(Arena *arena, const Dataset *dataset, const DataTable *table,
                       bool seeks_repeats)
{
    KeyScan scan = {obstacle_to(arena, dataset, table), .seeks_repeats = seeks_repeats,
                    .trail = {arena}};
    if (scan.obstacle) {
        return scan;
    }
    FOR_EACH (const ItemRef, ref, dataset->keys) {
        const Column *column = data_table_column(arena, table, ref->item->name);
        if (column) {
            LIST_PUSH(arena, scan.keys, column);
        }
    }
    scan.obstacle = scan.keys.count ? NULL : "there are no keys";
    return scan;
}

static void note_disorder(Arena *arena, Disorder *disorder, size_t row, const Column *key,
                          const Cell *upper, const Cell *lower)
{
    if (!disorder->rows.count) {
        *disorder = (Disorder){.key = key, cell_keep(arena, upper), cell_keep(arena, lower)};
    }
    tally_add(arena, &disorder->rows, row, NULL);
}

// Compares one key of a row with that of the row above. False if they are equal, and the next
// decides.
static bool decides(KeyTrail *trail, size_t row, const Column *key, const Cell *upper,
                    const Cell *lower)
{
    const int order = cell_compare(lower, upper);
    if (order < 0) {
        note_disorder(trail->arena, &trail->disorders[BY_CHARACTERS], row, key, upper, lower);
    }
    if (order && (upper->stored || lower->stored ? cell_compare_stored(lower, upper) : order) < 0) {
        note_disorder(trail->arena, &trail->disorders[BY_STORED_BYTES], row, key, upper, lower);
    }
    return order != 0;
}

// For the first row of a block or of a part, whose neighbour is gone but for a copy.
static void follow_last_row(const KeyScan *scan, KeyTrail *trail, size_t row, const Cell *keys)
{
    size_t i = 0;
    while (i < scan->keys.count &&
           !decides(trail, row, scan->keys.items[i], &trail->last_keys[i], &keys[i])) {
        i++;
    }
    trail->has_equal_neighbours = trail->has_equal_neighbours || i == scan->keys.count;
}

static Cell *keep_keys(Arena *arena, const KeyScan *scan, CellCache *cells, size_t row)
{
    Cell *keys = ARENA_ARRAY(arena, Cell, scan->keys.count);
    for (size_t i = 0; i < scan->keys.count; i++) {
        keys[i] = cell_keep(arena, &cell_cache_column(cells, scan->keys.items[i])[row]->cell);
    }
    return keys;
}

static void check_order(Arena *scope, const KeyScan *scan, KeyTrail *trail, size_t first_row,
                        size_t row_count, CellCache *cells)
{
    const size_t count = scan->keys.count;
    KnownCell *const **columns = ARENA_ARRAY(scope, KnownCell *const *, count);
    for (size_t i = 0; i < count; i++) {
        columns[i] = cell_cache_column(cells, scan->keys.items[i]);
    }
    for (size_t row = 1; row < row_count; row++) {
        size_t i = 0;
        while (i < count && (columns[i][row] == columns[i][row - 1] ||
                             !decides(trail, first_row + row, scan->keys.items[i],
                                      &columns[i][row - 1]->cell, &columns[i][row]->cell))) {
            i++;
        }
        trail->has_equal_neighbours = trail->has_equal_neighbours || i == count;
    }
}

// Baselines hold these hashes, so the recipe must never change.
static void keep_hashes(const KeyScan *scan, KeyTrail *trail, const RowBlock *block,
                        CellCache *cells)
{
    KeyBlock *kept =
        arena_alloc(trail->arena, 1, sizeof *kept + block->row_count * sizeof *kept->hashes);
    *kept = (KeyBlock){block->range, block->row_count};
    FOR_EACH (const Column, key, scan->keys) {
        KnownCell *const *column = cell_cache_column(cells, key);
        for (size_t row = 0; row < block->row_count; row++) {
            KnownCell *known = column[row];
            if (!known->hash) {
                known->hash = cell_hash(&known->cell);
            }
            kept->hashes[row] = hash_add(kept->hashes[row], known->hash);
        }
    }
    LIST_PUSH(trail->arena, trail->blocks, kept);
}

void key_scan_block(const KeyScan *scan, KeyTrail *trail, size_t first_row, const RowBlock *block,
                    CellCache *cells)
{
    if (scan->obstacle) {
        return;
    }
    Arena *scope = arena_new_child(trail->arena);
    if (trail->first_keys) {
        follow_last_row(scan, trail, first_row, keep_keys(scope, scan, cells, 0));
    } else {
        trail->first_keys = keep_keys(trail->arena, scan, cells, 0);
    }
    check_order(scope, scan, trail, first_row, block->row_count, cells);
    if (scan->seeks_repeats) {
        keep_hashes(scan, trail, block, cells);
    }
    trail->last_keys = keep_keys(scope, scan, cells, block->row_count - 1);
    arena_free(trail->last_keys_arena);
    trail->last_keys_arena = scope;
}

void key_scan_merge(KeyScan *scan, const KeyTrail *later, size_t rows_before)
{
    KeyTrail *trail = &scan->trail;
    if (!later->first_keys) {
        return;
    }
    if (trail->last_keys) {
        follow_last_row(scan, trail, rows_before + 1, later->first_keys);
    }
    trail->last_keys = later->last_keys;
    trail->has_equal_neighbours = trail->has_equal_neighbours || later->has_equal_neighbours;
    for (Collation collation = 0; collation < COLLATION_COUNT; collation++) {
        Disorder *disorder = &trail->disorders[collation];
        const Disorder *more = &later->disorders[collation];
        if (!disorder->rows.count) {
            *disorder = (Disorder){.key = more->key,
                                   cell_keep(trail->arena, &more->upper),
                                   cell_keep(trail->arena, &more->lower)};
        }
        tally_merge(trail->arena, &disorder->rows, &more->rows, rows_before);
    }
    FOR_EACH (const KeyBlock, block, later->blocks) {
        LIST_PUSH(trail->arena, trail->blocks, block);
    }
}

void key_scan_finish(KeyScan *scan, const DataReader *reader)
{
    const KeyTrail trail = scan->trail;
    const bool is_unsorted = trail.disorders[BY_CHARACTERS].rows.count > 0;
    scan->trail = (KeyTrail){0};
    if (is_unsorted) {
        scan->disorder = trail.disorders[BY_STORED_BYTES];
    }
    // Keys that rise from each row to the next cannot repeat.
    if (scan->seeks_repeats && (is_unsorted || trail.has_equal_neighbours)) {
        scan->repeats = repeats_find(reader, scan->keys, trail.blocks);
    }
}
