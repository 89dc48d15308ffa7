#include "scan/row_match.h"

#include <string.h>

#include "scan/scan_plan.h"

enum {
    MOST_REMEMBERED = 32768, // combinations, and the values in them
};

struct RowMatcher {
    const Scan *scan;
    Arena *arena;
    Arena *memory; // of the known combinations
    Map known;     // by the serials of their cells
    size_t remembered;
    KnownCell *const **columns; // those that are tested
    uint64_t *serials;
    Cell *cells;            // by the index of the column
    uint64_t *latest_match; // by the index of the item: the number of the match that it is in
    uint64_t match_number;
    RowMatch *match; // that is being worked out
    const RowMatch *rows[BLOCK_MOST_ROWS];
};

RowMatcher *row_matcher_new(Arena *arena, const Scan *scan)
{
    RowMatcher *matcher = ARENA_NEW(arena, RowMatcher);
    matcher->scan = scan;
    matcher->arena = arena;
    matcher->columns = ARENA_ARRAY(arena, KnownCell *const *, scan->tested_columns.count + 1);
    matcher->serials = ARENA_ARRAY(arena, uint64_t, scan->tested_columns.count + 1);
    matcher->cells = ARENA_ARRAY(arena, Cell, scan->reader.table.columns.count);
    matcher->latest_match = ARENA_ARRAY(arena, uint64_t, scan->items.count);
    return matcher;
}

static void take_selection(void *context, void *owner)
{
    RowMatcher *matcher = context;
    const Selection *selection = owner;
    FOR_EACH (const ValueScan, value, selection->values) {
        if (matcher->latest_match[value->item.index] != matcher->match_number) {
            matcher->latest_match[value->item.index] = matcher->match_number;
            matcher->latest_match[value->variable->item.index] = matcher->match_number;
            LIST_PUSH(matcher->memory, matcher->match->values, &value->item);
        }
    }
    if (selection->counter) {
        LIST_PUSH(matcher->memory, matcher->match->values, selection->counter);
    }
    if (selection->join) {
        LIST_PUSH(matcher->memory, matcher->match->joins, selection->join);
    }
}

static const RowMatch *work_out(RowMatcher *matcher, size_t row)
{
    const Scan *scan = matcher->scan;
    for (size_t i = 0; i < scan->tested_columns.count; i++) {
        matcher->cells[scan->tested_columns.items[i]->index] = matcher->columns[i][row]->cell;
    }
    RowMatch *match = matcher->match = ARENA_NEW(matcher->memory, RowMatch);
    matcher->match_number++;
    row_filter_match(&scan->filter, matcher->cells, take_selection, matcher);
    FOR_EACH (const VariableScan, variable, scan->variables) {
        if (variable->selector && variable->item.column &&
            matcher->latest_match[variable->item.index] != matcher->match_number) {
            LIST_PUSH(matcher->memory, match->uncovered, variable);
        }
    }
    matcher->remembered += 1 + match->values.count + match->uncovered.count;
    return match;
}

static const RowMatch *match_of(RowMatcher *matcher, size_t row)
{
    const size_t size = matcher->scan->tested_columns.count * sizeof *matcher->serials;
    const RowMatch *match = map_get_bytes(&matcher->known, matcher->serials, size);
    if (!match) {
        match = work_out(matcher, row);
        const void *key = memcpy(arena_bytes(matcher->memory, size + 1), matcher->serials, size);
        map_add_bytes(matcher->memory, &matcher->known, key, size, match);
    }
    return match;
}

RowMatches row_matcher_run(RowMatcher *matcher, CellCache *cells, size_t first, size_t row_count)
{
    const ColumnList tested = matcher->scan->tested_columns;
    if (!matcher->memory || matcher->remembered > MOST_REMEMBERED) {
        arena_free(matcher->memory);
        matcher->memory = arena_new_child(matcher->arena);
        matcher->known = (Map){0};
        matcher->remembered = 0;
    }
    for (size_t i = 0; i < tested.count; i++) {
        matcher->columns[i] = cell_cache_column(cells, tested.items[i]);
    }
    size_t row = first;
    for (; row < row_count && matcher->remembered <= MOST_REMEMBERED; row++) {
        bool is_as_above = row > first;
        for (size_t i = 0; i < tested.count; i++) {
            const uint64_t serial = matcher->columns[i][row]->serial;
            is_as_above = is_as_above && serial == matcher->serials[i];
            matcher->serials[i] = serial;
        }
        matcher->rows[row] = is_as_above ? matcher->rows[row - 1] : match_of(matcher, row);
    }
    return (RowMatches){matcher->rows, row};
}
