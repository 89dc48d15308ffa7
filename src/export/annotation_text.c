// What an annotation says.
#include "base/text.h"
#include "export/annotations.h"
#include "model/conditions.h"

static bool is_supplemental(const Dataset *dataset)
{
    return supplemental_parent_name(dataset->name) &&
           (dataset->parent || map_get(&dataset->variables_by_name, "QNAM"));
}

// Takes the test of QNAM out of the criteria and returns its values. NULL if there is none.
static const char *extract_qualifiers(Arena *arena, Criteria *criteria)
{
    if (criteria->count != 1) {
        return NULL;
    }
    Buffer names = {.arena = arena};
    Conjunction *rest = ARENA_NEW(arena, Conjunction);
    FOR_EACH (const Condition, condition, *criteria->items[0]) {
        if (!text_equal(condition->variable, "QNAM") ||
            !(text_equal(condition->comparator, "EQ") || text_equal(condition->comparator, "IN"))) {
            LIST_PUSH(arena, *rest, condition);
            continue;
        }
        FOR_EACH (const char, name, condition->values) {
            buffer_add_separated(&names, ", ", name);
        }
    }
    criteria->items[0] = rest;
    return names.size ? buffer_text(&names) : NULL;
}

// A value that only names itself reads better as QSCAT = MMSE than as QSCAT when QSCAT = MMSE.
static bool is_only_about(Criteria criteria, const char *variable)
{
    return criteria.count == 1 && criteria.items[0]->count == 1 &&
           text_equal(criteria.items[0]->items[0]->variable, variable);
}

const char *annotation_of_variable(Arena *arena, const ItemRef *variable)
{
    const char *name = variable->item->base.name;
    return is_supplemental(variable->dataset)
               ? text_format(arena, "%s in %s", name, variable->dataset->name)
               : name;
}

const char *annotation_of_value(const Define *define, const ItemRef *value, const ItemRef *variable)
{
    Arena *arena = define->arena;
    const Dataset *dataset = variable->dataset;
    Criteria criteria = criteria_of_value(define, value, variable);
    const char *subject = criteria.count ? variable->item->base.name : value->item->base.name;
    if (criteria.count && define->version == DEFINE_1_0) {
        // There the list hangs on the test, but what the CRF collects is the result.
        const Conjunction *path = criteria.items[0];
        subject = text_or(result_variable(arena, dataset, path->items[path->count - 1]->variable),
                          subject);
    }
    if (is_supplemental(dataset)) {
        subject =
            text_format(arena, "%s in %s", text_or(extract_qualifiers(arena, &criteria), subject),
                        dataset->name);
    }
    const char *when = criteria_text(arena, criteria, WORDING_ANNOTATION);
    if (is_only_about(criteria, subject)) {
        return when;
    }
    return when ? text_format(arena, "%s when %s", subject, when) : subject;
}
