// A dataset's rows against the where clauses of its value lists.
#include "checks/data_values.h"

// What all the datasets that share a value's list have shown of it.
typedef struct {
    const ItemRef *value;
    bool has_rows;
    size_t awaited; // the variables with that list whose rows have not been matched against it
} ValueUse;

static ValueUse *use_of(const Map *uses, const ItemRef *value)
{
    return map_get_bytes(uses, &value, sizeof value);
}

static bool expects_rows(const ItemRef *variable)
{
    return !variable->has_no_data && !variable->dataset->has_no_data;
}

static void await_variables(Arena *arena, Map *uses, const ValueList *list)
{
    size_t variables = 0;
    FOR_EACH (const Item, owner, list->owners) {
        FOR_EACH (const ItemRef, ref, owner->uses) {
            variables += ref->dataset && expects_rows(ref) && owner->value_list == list &&
                         map_get(&ref->dataset->variables_by_name, owner->name) == ref;
        }
    }
    FOR_EACH (const ItemRef, value, list->values) {
        ValueUse *use = ARENA_NEW(arena, ValueUse);
        *use = (ValueUse){value, .awaited = variables};
        map_add_bytes(arena, uses, &use->value, sizeof use->value, use);
    }
}

static void note_variable(const Map *uses, const VariableScan *variable)
{
    FOR_EACH (const ValueScan, value, variable->values) {
        ValueUse *use = use_of(uses, value->item.ref);
        use->has_rows = use->has_rows || value->item.rows;
        use->awaited -= value->is_decided && expects_rows(variable->item.ref);
    }
}

Map value_uses_in(const Checker *checker, ScanList scans)
{
    Map uses = {0};
    FOR_EACH (const ValueList, list, checker->define->value_lists) {
        await_variables(checker->arena, &uses, list);
    }
    FOR_EACH (const Scan, scan, scans) {
        for (size_t i = 0; scan->reading.status == READ_WHOLE && i < scan->variables.count; i++) {
            note_variable(&uses, scan->variables.items[i]);
        }
    }
    return uses;
}

// A list that several variables share knows only the first, so another's value is named by hand.
static Observed observe_value(const Observed *variable, const ValueScan *value)
{
    Checker *checker = variable->checker;
    const ItemRef *ref = value->item.ref;
    Observed observed = *variable;
    observed.scan = &value->item;
    if (ref_variable(ref) == variable->use) {
        observed.use = ref;
        observed.name = named_ref(checker, ref);
    } else {
        observed.name = text_format(checker->arena, "%s where %s", variable->name,
                                    describe_where(checker->arena, ref->where_clauses.items[0]));
    }
    return observed;
}

static void report_unmatched(const Observed *observed)
{
    Checker *checker = observed->checker;
    const ItemRef *value = observed->scan->ref;
    const WhereClause *clause = value->where_clauses.items[0];
    Finding *finding = report(checker, RULE_DATA_WHERE_UNMATCHED,
                              observed_place(observed, value->element, ATTR_UNKNOWN),
                              "%s describes no row of %s", observed->name, observed->file);
    finding_relate(checker, finding, at_element(clause->base.element),
                   "the where clause is defined");
    finding_cause(finding, (Cause){{"clause without rows", clause->base.oid}});
    finding_help(checker, finding,
                 checker->define->version == DEFINE_2_1
                     ? "correct the where clause, remove the value, or mark it def:HasNoData"
                     : "correct the where clause, or remove the value");
}

// QVAL says nothing of its own: each qualifier is a variable by itself.
static bool describes_the_rest(const Checker *checker, const Item *variable)
{
    return (variable->origins.count || !checker->define->is_submission) &&
           !text_equal_any_case(variable->name, "QVAL");
}

static void report_uncovered(const Observed *observed, const VariableScan *variable)
{
    Checker *checker = observed->checker;
    const Item *item = observed->use->item;
    const Tally *rows = &variable->item.uncovered;
    const Element *link = xml_child(item->base.element, TAG_VALUE_LIST_REF);
    Finding *finding = report(
        checker, RULE_DATA_WHERE_UNCOVERED, observed_place(observed, link, ATTR_VALUE_LIST_OID),
        "the value list of %s does not describe %s, where %s is %s", observed->name,
        observed_rows(observed, rows), describe_name(checker->arena, variable->selector->name),
        tally_values(checker->arena, rows));
    finding_tally(checker, finding, rows);
    if (describes_the_rest(checker, item)) {
        finding_lower(checker, RULE_DATA_WHERE_UNCOVERED, finding, DL_NOTE);
        finding_help(checker, finding,
                     "add a value that selects those rows, unless the variable's own type and "
                     "origin hold for them");
    }
}

void check_data_value_list(const Observed *observed, const VariableScan *variable,
                           const Map *value_uses)
{
    Checker *checker = observed->checker;
    const ItemRef *ref = observed->use;
    bool awaits_others = false;
    FOR_EACH (const ValueScan, value, variable->values) {
        const Observed inner = observe_value(observed, value);
        const ValueUse *use = use_of(value_uses, value->item.ref);
        check_observed(&inner);
        if (value->is_decided && !use->has_rows && !use->value->has_no_data && expects_rows(ref)) {
            awaits_others = awaits_others || use->awaited;
            if (!use->awaited) {
                report_unmatched(&inner);
            }
        }
    }
    if (awaits_others) {
        checker_skip_part(checker, "data", rule_builtin(RULE_DATA_WHERE_UNMATCHED),
                          ref->dataset->base.name,
                          "the value list of %s also serves data that could not be matched to it",
                          ref_name(checker->arena, ref));
    }
    if (variable->obstacle) {
        checker_skip_part(checker, "data", NULL, ref->dataset->base.name,
                          "in the value list of %s, %s", ref_name(checker->arena, ref),
                          variable->obstacle);
    } else if (variable->item.uncovered.count) {
        report_uncovered(observed, variable);
    }
}
