// A dataset's columns against its variables: which there are, and their order.
#include "base/suggest.h"
#include "checks/package.h"

enum {
    MOST_NAMES_COMPARED = 500,
};

static void report_missing(Checker *checker, const ItemRef *ref, StringList undeclared,
                           const char *file)
{
    Finding *finding = report(checker, RULE_DATA_VARIABLE_MISSING, at_element(ref->element),
                              "%s is not in %s", named_ref(checker, ref), file);
    const char *near = finding && undeclared.count <= MOST_NAMES_COMPARED
                           ? suggest_word(ref->item->name, undeclared)
                           : NULL;
    if (near) {
        finding_help(checker, finding, "if it is the column %s, give both the same name",
                     describe_name(checker->arena, near));
    }
}

static StringList check_undeclared(Checker *checker, const Scan *scan, const char *file)
{
    const Dataset *dataset = scan->dataset;
    const DataTable *table = &scan->reader.table;
    StringList undeclared = {0};
    FOR_EACH (const ItemRef, ref, dataset->variables) {
        if (!ref->item || !ref->item->name) {
            checker_skip_part(checker, "data", rule_builtin(RULE_DATA_VARIABLE_UNDECLARED),
                              dataset->base.name, "the name of a variable is not known");
            return undeclared;
        }
    }
    bool *is_declared = ARENA_ARRAY(checker->arena, bool, table->columns.count);
    FOR_EACH (const VariableScan, variable, scan->variables) {
        if (variable->item.column) {
            is_declared[variable->item.column->index] = true;
        }
    }
    FOR_EACH (const Column, column, table->columns) {
        if (is_declared[column->index]) {
            continue;
        }
        const bool is_repeat = data_table_column(checker->arena, table, column->name) != column;
        const Place place = {.element = dataset->base.element, .variable = column->name};
        report(checker, RULE_DATA_VARIABLE_UNDECLARED, place,
               "%s has %s column %s, which %s does not declare", file,
               is_repeat ? "a second" : "the", describe_name(checker->arena, column->name),
               named(checker, dataset->base.element));
        LIST_PUSH(checker->arena, undeclared, column->name);
    }
    return undeclared;
}

static int compare_order(const void *left_slot, const void *right_slot)
{
    const ItemRef *left = (*(const ItemScan *const *)left_slot)->ref;
    const ItemRef *right = (*(const ItemScan *const *)right_slot)->ref;
    if (left->order.value != right->order.value) {
        return left->order.value < right->order.value ? -1 : 1;
    }
    return left->element->offset < right->element->offset ? -1 : 1;
}

static void check_column_order(Checker *checker, const Scan *scan, const char *file)
{
    LIST(const ItemScan) present = {0};
    bool is_numbered = true;
    FOR_EACH (const VariableScan, variable, scan->variables) {
        if (variable->item.column) {
            LIST_PUSH(checker->arena, present, &variable->item);
            is_numbered = is_numbered && variable->item.ref->order.is_known;
        }
    }
    if (is_numbered) {
        LIST_SORT(present, compare_order);
    }
    for (size_t i = 1; i < present.count; i++) {
        const ItemScan *before = present.items[i - 1];
        const ItemScan *after = present.items[i];
        if (after->column->index < before->column->index) {
            const Element *element = scan->dataset->base.element;
            const char *name = ref_name(checker->arena, after->ref);
            Finding *finding =
                report(checker, RULE_DATA_ORDER, at_element(element),
                       "%s has %s before %s, but in %s they are columns %zu and %zu",
                       named(checker, element), ref_name(checker->arena, before->ref), name, file,
                       before->column->index + 1, after->column->index + 1);
            finding_value(checker, finding, name);
            finding_relate(checker, finding, at_element(after->ref->element), "%s is listed", name);
            return;
        }
    }
}

void check_data_structure(Checker *checker, const Scan *scan, const char *file)
{
    const StringList undeclared = check_undeclared(checker, scan, file);
    FOR_EACH (const VariableScan, variable, scan->variables) {
        if (!variable->item.column && !variable->item.ref->has_no_data &&
            !scan->dataset->has_no_data) {
            report_missing(checker, variable->item.ref, undeclared, file);
        }
    }
    check_column_order(checker, scan, file);
}
