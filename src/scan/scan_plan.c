#include "scan/scan_plan.h"

#include "base/text.h"
#include "model/describe.h"

static void note_tested(Scan *scan, const Column *column)
{
    if (column && !map_add(scan->reader.arena, &scan->tested_by_name, column->name, column)) {
        LIST_PUSH(scan->reader.arena, scan->tested_columns, column);
    }
}

static void start_item(Scan *scan, ItemScan *item, const ItemRef *ref, const Column *column)
{
    *item = item_scan_start(scan->reader.arena, ref, &scan->reader.table, column, &scan->terms);
    item->index = scan->items.count;
    LIST_PUSH(scan->reader.arena, scan->items, item);
}

static const char *add_check(Scan *scan, Condition *condition, const RangeCheck *check)
{
    Arena *arena = scan->reader.arena;
    const Column *column = data_table_column(arena, &scan->reader.table, check->item->name);
    const ItemRef *variable = map_get(&scan->dataset->variables_by_name, check->item->name);
    if (!column && !(variable && variable->has_no_data)) {
        return text_format(arena, "a where clause tests %s, which the file lacks",
                           describe_name(arena, check->item->name));
    }
    note_tested(scan, column);
    condition_add_check(arena, condition, column, check);
    return NULL;
}

static const char *add_join(Scan *scan, Condition *condition, const Join *join)
{
    Arena *arena = scan->reader.arena;
    if (!scan->is_joined || !join->is_complete || !scan->subject) {
        return text_format(arena, "a where clause tests %s, which could not be joined on USUBJID",
                           describe_name(arena, join->source->base.name));
    }
    note_tested(scan, scan->subject);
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
    *value = (ValueScan){.variable = variable, .is_decided = true};
    start_item(scan, &value->item, ref, variable->item.column);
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
    start_item(scan, &variable->item, ref, column);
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

// Checks of other datasets are left out, since they could only take rows away.
static void start_result(Scan *scan, ResultScan *result)
{
    Arena *arena = scan->reader.arena;
    Selection *selection = ARENA_NEW(arena, Selection);
    *selection = (Selection){.condition = {.owner = selection}, .counter = &result->item};
    result->item.index = scan->items.count;
    LIST_PUSH(arena, scan->items, &result->item);
    FOR_EACH (const RangeCheck, check, result->use->where_clause->checks) {
        if (!check->item || !check->item->name || !check->comparator || !check->values.count) {
            result->obstacle = "a where clause lacks a variable, a comparator or a value";
        } else if (!result->obstacle &&
                   map_get(&scan->dataset->variables_by_name, check->item->name)) {
            result->obstacle = add_check(scan, &selection->condition, check);
        }
    }
    if (!result->obstacle) {
        row_filter_add(&scan->filter, &selection->condition);
    }
}

static void start_keeping(Scan *scan)
{
    Arena *arena = scan->reader.arena;
    scan->kept_places = ARENA_ARRAY(arena, size_t, scan->reader.table.columns.count);
    FOR_EACH (const char, name, scan->kept_names) {
        const Column *column = data_table_column(arena, &scan->reader.table, name);
        if (column && !scan->kept_places[column->index]) {
            LIST_PUSH(arena, scan->kept_columns, column);
            scan->kept_places[column->index] = scan->kept_columns.count;
        }
    }
}

void scan_plan(Scan *scan)
{
    Arena *arena = scan->filter.arena = scan->reader.arena;
    const Column *subject = data_table_column(arena, &scan->reader.table, "USUBJID");
    scan->subject = subject && subject->type == COLUMN_TEXT ? subject : NULL;
    FOR_EACH (const ItemRef, ref, scan->dataset->variables) {
        if (ref->item && map_get(&scan->dataset->variables_by_name, ref->item->name) == ref) {
            start_variable(scan, ref);
        }
    }
    FOR_EACH (Join, join, scan->supplies) {
        start_supply(scan, join);
    }
    FOR_EACH (ResultScan, result, scan->results) {
        start_result(scan, result);
    }
    FOR_EACH (Census, census, scan->censuses) {
        census_find_columns(arena, census, &scan->reader.table);
    }
    start_keeping(scan);
    row_filter_seal(&scan->filter);
    scan->keys = key_scan_start(arena, scan->dataset, &scan->reader.table, scan->seeks_repeats);
}
