// Each part of a file is scanned by itself, and the parts are then merged in order. So the result
// does not depend on how many there are.
#include "scan/scan.h"

#include "base/text.h"
#include "scan/row_match.h"
#include "scan/scan_plan.h"
#include "scan/text_scan.h"

typedef struct {
    Map seen;
    StringList list;
} Subjects;

typedef struct {
    Arena *arena;
    const Scan *scan;
    size_t row_count;
    ItemScan *items;    // a copy of each of the scan's
    Subjects *subjects; // for each of its supplies
    Census *censuses;   // a copy of each of the scan's
    TextScan text;
    KeyTrail keys;
    LIST(const Cell) kept_rows;
    CellCache *cells;
    RowMatcher *matcher;
} Part;

typedef struct {
    Scan *scan;
    Arena *scope; // of the parts
    LIST(Part) parts;
} Pass;

static void add_subject(Part *part, const Join *join, const Cell *subject)
{
    Subjects *subjects = &part->subjects[join->index];
    if (subject->kind == CELL_TEXT && !map_get(&subjects->seen, subject->text)) {
        const char *text = text_copy(part->arena, subject->text);
        map_add(part->arena, &subjects->seen, text, text);
        LIST_PUSH(part->arena, subjects->list, text);
    }
}

static KnownCell *cell_at(const Part *part, const Column *column, size_t index)
{
    return cell_cache_column(part->cells, column)[index];
}

static void take_matched_row(Part *part, const RowMatch *match, size_t index)
{
    const size_t row = part->row_count + index + 1;
    FOR_EACH (const ItemScan, value, match->values) {
        ItemScan *item = &part->items[value->index];
        if (item->column) {
            item_scan_row(part->arena, item, row, cell_at(part, item->column, index));
        } else {
            item->rows++;
        }
    }
    FOR_EACH (const VariableScan, variable, match->uncovered) {
        if (cell_at(part, variable->item.column, index)->cell.kind != CELL_MISSING) {
            tally_add(part->arena, &part->items[variable->item.index].uncovered, row,
                      &cell_at(part, variable->selector, index)->cell);
        }
    }
    FOR_EACH (const Join, join, match->joins) {
        add_subject(part, join, &cell_at(part, part->scan->subject, index)->cell);
    }
}

static void keep_row(Part *part, size_t index)
{
    const ColumnList columns = part->scan->kept_columns;
    Cell *row = ARENA_ARRAY(part->arena, Cell, columns.count);
    for (size_t i = 0; i < columns.count; i++) {
        row[i] = cell_keep(part->arena, &cell_at(part, columns.items[i], index)->cell);
    }
    LIST_PUSH(part->arena, part->kept_rows, row);
}

static void take_block(void *context, const RowBlock *block)
{
    Part *part = context;
    const Scan *scan = part->scan;
    cell_cache_start_block(part->cells, block);
    text_scan_start_block(&part->text, block);
    FOR_EACH (const VariableScan, variable, scan->variables) {
        ItemScan *item = &part->items[variable->item.index];
        text_scan_column(&part->text, item, part->row_count + 1, block, part->cells);
        item_scan_block(part->arena, item, part->row_count + 1, block, part->cells);
    }
    for (size_t i = 0; i < scan->censuses.count; i++) {
        census_block(part->arena, &part->censuses[i], part->row_count + 1, block->row_count,
                     part->cells);
    }
    for (size_t i = 0; i < block->row_count;) {
        const RowMatches matches = row_matcher_run(part->matcher, part->cells, i, block->row_count);
        for (; i < matches.end; i++) {
            take_matched_row(part, matches.by_row[i], i);
        }
    }
    for (size_t i = 0; scan->kept_columns.count && i < block->row_count; i++) {
        keep_row(part, i);
    }
    key_scan_block(&scan->keys, &part->keys, part->row_count + 1, block, part->cells);
    part->row_count += block->row_count;
}

static void start_part(void *context)
{
    Part *part = context;
    const Scan *scan = part->scan;
    part->items = ARENA_ARRAY(part->arena, ItemScan, scan->items.count);
    FOR_EACH (const ItemScan, item, scan->items) {
        part->items[item->index] = *item;
    }
    part->subjects = ARENA_ARRAY(part->arena, Subjects, scan->supplies.count);
    part->censuses = ARENA_ARRAY(part->arena, Census, scan->censuses.count);
    for (size_t i = 0; i < scan->censuses.count; i++) {
        part->censuses[i] = *scan->censuses.items[i];
    }
    part->text = (TextScan){part->arena, scan->measures_text};
    part->keys.arena = part->arena;
    part->cells = cell_cache_new(part->arena, &scan->reader);
    part->matcher = row_matcher_new(part->arena, scan);
}

static const RowSink *open_parts(void *context, size_t count)
{
    Pass *pass = context;
    arena_free(pass->scope);
    *pass = (Pass){pass->scan};
    pass->scope = arena_new_child(pass->scan->reader.arena);
    RowSink *sinks = ARENA_ARRAY(pass->scope, RowSink, count);
    for (size_t i = 0; i < count; i++) {
        Part *part = ARENA_NEW(pass->scope, Part);
        *part = (Part){count > 1 ? arena_new_family(pass->scope) : pass->scope, pass->scan};
        if (!arena_try(part->arena, start_part, part)) {
            arena_fail(pass->scope);
        }
        LIST_PUSH(pass->scope, pass->parts, part);
        sinks[i] = (RowSink){part->arena, take_block, part};
    }
    return sinks;
}

static void start(void *context)
{
    scan_plan(((Pass *)context)->scan);
}

static void merge_part(Scan *scan, const Part *part, size_t rows_before)
{
    Arena *arena = scan->reader.arena;
    FOR_EACH (ItemScan, item, scan->items) {
        item_scan_merge(arena, item, &part->items[item->index], rows_before);
    }
    FOR_EACH (Join, join, scan->supplies) {
        FOR_EACH (const char, subject, part->subjects[join->index].list) {
            value_set_add(arena, &join->subjects, text_copy(arena, subject), scan);
        }
    }
    FOR_EACH (const Cell, row, part->kept_rows) {
        Cell *copy = ARENA_ARRAY(arena, Cell, scan->kept_columns.count);
        for (size_t i = 0; i < scan->kept_columns.count; i++) {
            copy[i] = cell_keep(arena, &row[i]);
        }
        LIST_PUSH(arena, scan->kept_rows, copy);
    }
    for (size_t i = 0; i < scan->censuses.count; i++) {
        census_merge(arena, scan->censuses.items[i], &part->censuses[i], rows_before);
    }
    key_scan_merge(&scan->keys, &part->keys, rows_before);
}

// Which rows a where clause selects is not known if it tests garbled text.
static void doubt_selections(Scan *scan)
{
    static const char obstacle[] = "a where clause tests garbled text";
    bool is_in_doubt = false;
    FOR_EACH (const VariableScan, variable, scan->variables) {
        is_in_doubt = is_in_doubt || (variable->item.garbled.count &&
                                      map_get(&scan->tested_by_name, variable->item.column->name));
    }
    if (!is_in_doubt) {
        return;
    }
    FOR_EACH (VariableScan, variable, scan->variables) {
        FOR_EACH (ValueScan, value, variable->values) {
            value->is_decided = false;
            variable->obstacle = text_or(variable->obstacle, obstacle);
        }
    }
    FOR_EACH (ResultScan, result, scan->results) {
        result->obstacle = text_or(result->obstacle, obstacle);
    }
}

const Cell *scan_kept_cell(const Scan *scan, const Cell *row, const Column *column)
{
    static const Cell missing = {0};
    const size_t place = column ? scan->kept_places[column->index] : 0;
    return place ? &row[place - 1] : &missing;
}

void scan_read(Scan *scan)
{
    Pass pass = {scan};
    scan->reader.start = start;
    scan->reader.open_parts = open_parts;
    scan->reader.context = &pass;
    scan->reading = data_read(&scan->reader);
    if (scan->reading.status == READ_WHOLE) {
        size_t rows_before = 0;
        FOR_EACH (const Part, part, pass.parts) {
            merge_part(scan, part, rows_before);
            rows_before += part->row_count;
        }
        doubt_selections(scan);
        key_scan_finish(&scan->keys, &scan->reader);
    }
    arena_free(pass.scope);
    scan->reader.context = NULL;
    FOR_EACH (Join, join, scan->supplies) {
        join->is_complete = join->is_complete && scan->reading.status == READ_WHOLE;
    }
}
