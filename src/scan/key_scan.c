#include "scan/key_scan.h"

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
    KeyScan scan = {.arena = arena, .obstacle = obstacle_to(arena, dataset, table)};
    if (scan.obstacle) {
        return scan;
    }
    FOR_EACH (const ItemRef, ref, dataset->keys) {
        const Column *column = data_table_column(arena, table, ref->item->name);
        if (column) {
            KeyColumn *key = ARENA_NEW(arena, KeyColumn);
            *key = (KeyColumn){.column = column, .previous_text = {.arena = arena}};
            LIST_PUSH(arena, scan.keys, key);
        }
    }
    if (!scan.keys.count) {
        scan.obstacle = "there are no keys";
    } else if (seeks_repeats) {
        scan.store_arena = arena_new_child(arena);
        scan.store = key_store_new(scan.store_arena, scan.keys.count);
    }
    return scan;
}

static void note_unsorted(KeyScan *scan, size_t row, const KeyColumn *key, const Cell *cell)
{
    if (!scan->unsorted.count) {
        scan->unsorted_key = key->column;
        scan->upper_value = cell_keep(scan->arena, &key->previous);
        scan->lower_value = cell_keep(scan->arena, cell);
    }
    tally_add(scan->arena, &scan->unsorted, row, NULL);
}

static void remember(KeyColumn *key, const Cell *cell)
{
    key->previous = *cell;
    if (cell->kind == CELL_TEXT) {
        key->previous_text.size = 0;
        buffer_add_bytes(&key->previous_text, cell->text, cell->size);
        key->previous.text = buffer_text(&key->previous_text);
    }
}

void key_scan_row(KeyScan *scan, size_t row, const Cell *cells)
{
    bool differs = row == 1;
    for (size_t i = 0; i < scan->keys.count; i++) {
        KeyColumn *key = scan->keys.items[i];
        const Cell *cell = &cells[key->column->index];
        const int order = cell_compare(cell, &key->previous);
        if (order == 0) {
            continue;
        }
        if (order < 0 && !differs) {
            note_unsorted(scan, row, key, cell);
        }
        differs = true;
        remember(key, cell);
        if (scan->store) {
            key_store_set(scan->store, i, cell);
        }
    }
    scan->has_equal_neighbours = scan->has_equal_neighbours || !differs;
    if (scan->store) {
        key_store_add_row(scan->store);
    }
}

void key_scan_finish(KeyScan *scan)
{
    // Keys that rise from each row to the next cannot repeat.
    if (scan->store && (scan->unsorted.count || scan->has_equal_neighbours)) {
        scan->repeats = key_store_repeats(scan->store, scan->arena);
    }
    arena_free(scan->store_arena);
    scan->store_arena = NULL;
    scan->store = NULL;
}
