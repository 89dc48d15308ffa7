#include "scan/scan.h"

#include "base/text.h"
#include "model/describe.h"

// The rows that meet a condition, and who wants them.
typedef struct {
    Condition condition;
    const char *obstacle; // why there is no condition, or NULL
    LIST(ValueScan) values;
    Join *join;
} Selection;

static const char *add_check(const Scan *scan, Condition *condition, const RangeCheck *check)
{
    Arena *arena = scan->reader.arena;
    const Column *column = data_table_column(arena, &scan->reader.table, check->item->name);
    const ItemRef *variable = map_get(&scan->dataset->variables_by_name, check->item->name);
    if (!column && !(variable && variable->has_no_data)) {
        return text_format(arena, "a where clause tests %s, which the file lacks",
                           describe_name(arena, check->item->name));
    }
    condition_add_check(arena, condition, column, check);
    return NULL;
}

static const char *add_join(const Scan *scan, Condition *condition, const Join *join)
{
    Arena *arena = scan->reader.arena;
    if (!scan->is_joined || !join->is_complete || !scan->subject) {
        return text_format(arena, "a where clause tests %s, which could not be joined on USUBJID",
                           describe_name(arena, join->source->base.name));
    }
    condition_add_set(arena, condition, scan->subject, &join->subjects);
    return NULL;
}

// Several value lists often share a clause, which is then tested once.
static Selection *selection_for(Scan *scan, const WhereClause *const *clause)
{
    Arena *arena = scan->reader.arena;
    Selection *selection = map_get_bytes(&scan->selections, clause, sizeof *clause);
    if (selection) {
        return selection;
    }
    selection = ARENA_NEW(arena, Selection);
    selection->condition.owner = selection;
    map_add_bytes(arena, &scan->selections, clause, sizeof *clause, selection);
    const ClausePlan *plan = map_get_bytes(&scan->plans, clause, sizeof *clause);
    const char *obstacle = plan->obstacle;
    FOR_EACH (const RangeCheck, check, plan->own_checks) {
        obstacle = obstacle ? obstacle : add_check(scan, &selection->condition, check);
    }
    FOR_EACH (const Join, join, plan->joins) {
        obstacle = obstacle ? obstacle : add_join(scan, &selection->condition, join);
    }
    selection->obstacle = obstacle;
    if (!obstacle) {
        row_filter_add(&scan->filter, &selection->condition);
    }
    return selection;
}

static bool has_all_clauses(const ItemRef *ref)
{
    size_t written = 0;
    FOR_EACH_CHILD (child, ref->element, TAG_WHERE_CLAUSE_REF) {
        written++;
    }
    return written && written == ref->where_clauses.count;
}

static void start_value(Scan *scan, VariableScan *variable, const ItemRef *ref)
{
    Arena *arena = scan->reader.arena;
    if (!ref->item || !has_all_clauses(ref)) {
        variable->obstacle = text_or(variable->obstacle, "a value lacks its item or where clause");
        return;
    }
    ValueScan *value = ARENA_NEW(arena, ValueScan);
    *value = (ValueScan){.item = item_scan_start(arena, ref, variable->item.column, &scan->terms),
                         .variable = variable,
                         .is_decided = true};
    LIST_PUSH(arena, variable->values, value);
    for (size_t i = 0; i < ref->where_clauses.count; i++) {
        Selection *selection = selection_for(scan, &ref->where_clauses.items[i]);
        LIST_PUSH(arena, selection->values, value);
        value->is_decided = value->is_decided && !selection->obstacle;
        variable->obstacle = text_or(variable->obstacle, selection->obstacle);
    }
    if (ref->item->value_list) {
        variable->obstacle = text_or(variable->obstacle, "a value has a value list of its own");
    }
}

// The column whose tests name the most distinct values.
static const Column *selector_of(const Scan *scan, const ValueList *list)
{
    const DataTable *table = &scan->reader.table;
    Arena *scope = arena_new_child(scan->reader.arena);
    Map *values = ARENA_ARRAY(scope, Map, table->columns.count);
    const Column *best = NULL;
    FOR_EACH (const ItemRef, ref, list->values) {
        const WhereClause *clause = ref->where_clauses.count ? ref->where_clauses.items[0] : NULL;
        for (size_t i = 0; clause && i < clause->checks.count; i++) {
            const RangeCheck *check = clause->checks.items[i];
            const Column *column =
                check->item ? data_table_column(scope, table, check->item->name) : NULL;
            if (column && check->values.count) {
                map_add(scope, &values[column->index], xml_text(check->values.items[0]), check);
                best = best && values[best->index].count >= values[column->index].count ? best
                                                                                        : column;
            }
        }
    }
    arena_free(scope);
    return best;
}

static void start_variable(Scan *scan, const ItemRef *ref)
{
    Arena *arena = scan->reader.arena;
    const Column *column = data_table_column(arena, &scan->reader.table, ref->item->name);
    VariableScan *variable = ARENA_NEW(arena, VariableScan);
    variable->item = item_scan_start(arena, ref, column, &scan->terms);
    LIST_PUSH(arena, scan->variables, variable);
    if (ref->item->value_list && scan->has_where_clauses) {
        FOR_EACH (const ItemRef, value, ref->item->value_list->values) {
            start_value(scan, variable, value);
        }
        variable->selector = selector_of(scan, ref->item->value_list);
    }
}

static void start_supply(Scan *scan, Join *join)
{
    Selection *selection = ARENA_NEW(scan->reader.arena, Selection);
    *selection = (Selection){.condition = {.owner = selection}, .join = join};
    join->is_complete = scan->subject != NULL;
    FOR_EACH (const RangeCheck, check, join->checks) {
        join->is_complete = join->is_complete && !add_check(scan, &selection->condition, check);
    }
    if (join->is_complete) {
        row_filter_add(&scan->filter, &selection->condition);
    }
}

static void start(void *context)
{
    Scan *scan = context;
    Arena *arena = scan->filter.arena = scan->reader.arena;
    scan->subject = data_table_column(arena, &scan->reader.table, "USUBJID");
    FOR_EACH (const ItemRef, ref, scan->dataset->variables) {
        if (ref->item && map_get(&scan->dataset->variables_by_name, ref->item->name) == ref) {
            start_variable(scan, ref);
        }
    }
    FOR_EACH (Join, join, scan->supplies) {
        start_supply(scan, join);
    }
    row_filter_seal(&scan->filter);
    scan->keys = key_scan_start(arena, scan->dataset, &scan->reader.table, scan->seeks_repeats);
}

static void take_selected_row(void *context, void *owner)
{
    const Scan *scan = context;
    const Selection *selection = owner;
    Arena *arena = scan->reader.arena;
    const size_t row = scan->reader.table.row_count;
    FOR_EACH (ValueScan, value, selection->values) {
        if (value->latest_row != row) {
            value->latest_row = value->variable->latest_covered_row = row;
            item_scan_row(arena, &value->item, row, scan->cells);
        }
    }
    const Cell *subject = selection->join ? &scan->cells[scan->subject->index] : NULL;
    if (subject && subject->kind == CELL_TEXT &&
        !value_set_find(&selection->join->subjects, subject)) {
        value_set_add(arena, &selection->join->subjects, text_copy(arena, subject->text), scan);
    }
}

static void take_row(void *context, const Cell *cells)
{
    Scan *scan = context;
    Arena *arena = scan->reader.arena;
    const size_t row = scan->reader.table.row_count;
    scan->cells = cells;
    row_filter_match(&scan->filter, cells, take_selected_row, scan);
    FOR_EACH (VariableScan, variable, scan->variables) {
        const Column *column = variable->item.column;
        item_scan_row(arena, &variable->item, row, cells);
        if (variable->selector && variable->latest_covered_row != row && column &&
            cells[column->index].kind != CELL_MISSING) {
            tally_add(arena, &variable->uncovered, row, &cells[variable->selector->index]);
        }
    }
    key_scan_row(&scan->keys, row, cells);
}

void scan_read(Scan *scan)
{
    scan->reader.start = start;
    scan->reader.take_row = take_row;
    scan->reader.context = scan;
    scan->reading = data_table_read(&scan->reader, scan->path);
    key_scan_finish(&scan->keys);
    FOR_EACH (Join, join, scan->supplies) {
        join->is_complete = join->is_complete && scan->reading.status == READ_WHOLE;
    }
}
