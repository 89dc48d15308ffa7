// Where clauses in words: VSTESTCD is "HEIGHT" (Height).
#include "base/text.h"
#include "model/conditions.h"
#include "model/describe.h"
#include "view/viewer.h"

void write_item_name(Viewer *viewer, Pen *pen, const Item *item, const Dataset *dataset)
{
    const char *name = describe_name(viewer->scratch, item->base.name);
    // Looking up a name of any length would not take a bounded time.
    const bool is_sought = dataset && name == item->base.name;
    const ItemRef *own = is_sought ? dataset_variable_for(dataset, item) : NULL;
    const ItemRef *use = own ? own : item_main_use(item);
    if (!use || !use->dataset) {
        pen_write(pen, name, STYLE_PLAIN);
        return;
    }
    pen_refer(pen, own ? name : describe_ref(viewer->scratch, use), STYLE_PLAIN,
              anchor_of_variable(viewer, use));
}

static void write_comparison(Viewer *viewer, Pen *pen, const Condition *condition, const Item *item)
{
    Arena *scratch = viewer->scratch;
    pen_write(pen,
              text_format(scratch, " %s", comparator_text(condition->comparator, WORDING_PROSE)),
              STYLE_PLAIN);
    const char *separator = " ";
    FOR_EACH (const char, value, condition->values) {
        pen_write(pen, separator, STYLE_PLAIN);
        pen_write(pen, text_format(scratch, "\"%s\"", value), STYLE_NAME);
        const Term *term = item && item->codelist ? codelist_term(item->codelist, value) : NULL;
        const char *decode =
            term && term->decode ? text_trim(scratch, describe_name(scratch, term->decode)) : "";
        if (*decode && !text_equal(decode, value)) {
            pen_write(pen, text_format(scratch, " (%s)", decode), STYLE_QUIET);
        }
        separator = ", ";
    }
}

static void write_check(Viewer *viewer, Pen *pen, const RangeCheck *check, const Dataset *dataset)
{
    const Element *element = check->element;
    if (follow(viewer, pen, KIND_ITEM, element, ATTR_DEF_ITEM_OID)) {
        write_item_name(viewer, pen, check->item, dataset);
    }
    write_comparison(viewer, pen, condition_of_check(viewer->scratch, check), check->item);
    take(viewer, element, ATTR_COMPARATOR);
    take(viewer, element, ATTR_SOFT_HARD); // ODM demands it; in a where clause it means nothing
    FOR_EACH (const Element, value, check->values) {
        ledger_take_text(&viewer->ledger, value);
    }
}

void write_where_clause(Viewer *viewer, Pen *pen, const WhereClause *clause, const Dataset *dataset)
{
    const Element *element = clause->base.element;
    if (!may_tell(viewer, element)) {
        note_use(viewer, clause->comment);
        pen_write(pen, describe_where(viewer->scratch, clause), STYLE_PLAIN);
        pen_write(pen, " ", STYLE_PLAIN);
        pen_refer(pen, "Read all", STYLE_PLAIN, entry_of(viewer, element)->anchor);
        return;
    }
    take(viewer, element, ATTR_OID);
    if (!clause->checks.count) {
        pen_write(pen, text_format(viewer->scratch, "%s (no condition)", clause->base.name),
                  STYLE_QUIET);
    }
    for (size_t i = 0; i < clause->checks.count; i++) {
        pen_write(pen, i ? "\nand " : NULL, STYLE_PLAIN);
        write_check(viewer, pen, clause->checks.items[i], dataset);
    }
    write_comment(viewer, pen, element, "Comment:");
}

void write_criteria(Viewer *viewer, Pen *pen, const Element *element, const Dataset *dataset)
{
    const char *separator = NULL;
    FOR_EACH_CHILD (ref, element, TAG_WHERE_CLAUSE_REF) {
        pen_break(pen);
        pen_write(pen, separator, STYLE_NAME);
        const WhereClause *clause =
            follow(viewer, pen, KIND_WHERE_CLAUSE, ref, ATTR_WHERE_CLAUSE_OID);
        if (clause) {
            write_where_clause(viewer, pen, clause, dataset);
        }
        separator = "or ";
    }
}

bool write_implied_condition(Viewer *viewer, Pen *pen, const ItemRef *value,
                             const ItemRef *variable, size_t depth)
{
    const bool is_implied =
        viewer->define->version == DEFINE_1_0 && variable && value->item &&
        describe_name(viewer->scratch, value->item->base.name) == value->item->base.name;
    const Criteria criteria =
        is_implied ? criteria_of_value(viewer->define, value, variable) : (Criteria){0};
    // A list that several rows share may be shown under another than the criteria were read from.
    if (!criteria.count || criteria.items[0]->count != depth) {
        return false;
    }
    // The conditions before the last are those of the rows that this one folds under.
    const Conjunction *conjunction = criteria.items[0];
    const Condition *condition = conjunction->items[conjunction->count - 1];
    const ItemRef *selector = map_get(&variable->dataset->variables_by_name, condition->variable);
    pen_refer(pen, describe_name(viewer->scratch, condition->variable), STYLE_PLAIN,
              selector ? anchor_of_variable(viewer, selector) : NULL);
    write_comparison(viewer, pen, condition, selector ? selector->item : NULL);
    return true;
}
