#include "model/value_plan.h"

#include <string.h>

#include "base/text.h"
#include "model/conditions.h"

enum {
    DEEPEST_LIST = 7,
    // Lists that are shared, and nested, multiply. Real ones stay far below this.
    PATHS_PER_ITEM_REF = 50,
};

typedef struct {
    const Define *define;
    ValuePlan plan;
    ListPlan *current;
    size_t paths_left;
} Planner;

// For a nested list whose OID does not name its variable: the topic, if that has the code.
static const ItemRef *topic_with_term(Arena *arena, const Dataset *dataset, const char *code)
{
    const char *domain = text_or(xml_value(dataset->base.element, ATTR_DOMAIN), dataset->base.name);
    const ItemRef *topic =
        dataset_variable_named(dataset, text_format(arena, "%.2sTESTCD", domain));
    return topic && topic->item->codelist && codelist_term(topic->item->codelist, code) ? topic
                                                                                        : NULL;
}

static const ItemRef *selector_of(const Planner *planner, const ItemRef *value, bool is_nested)
{
    const ItemRef *holder = planner->current->holder;
    const char *code = value->item ? value->item->name : NULL;
    // ADaM's *ALL* and *DEFAULT* are no codes.
    if (!code || *code == '*') {
        return NULL;
    }
    const char *name = selecting_variable(planner->define->arena, value, holder);
    return name        ? map_get(&holder->dataset->variables_by_name, name)
           : is_nested ? topic_with_term(planner->define->arena, holder->dataset, code)
                       : NULL;
}

static int compare_values(const void *left_slot, const void *right_slot)
{
    const ItemRef *left = *(const ItemRef *const *)left_slot;
    const ItemRef *right = *(const ItemRef *const *)right_slot;
    if (left->order.is_known != right->order.is_known) {
        return left->order.is_known ? -1 : 1;
    }
    if (left->order.value != right->order.value) {
        return left->order.value < right->order.value ? -1 : 1;
    }
    return left->element->offset < right->element->offset ? -1 : 1;
}

static bool may_enter(const ValuePath *path, const ValueList *list)
{
    size_t depth = 0;
    for (; path && path->value->list != list; path = path->outer) {
        depth++;
    }
    return list && list->values.count && !path && depth < DEEPEST_LIST;
}

static void add_paths(Planner *planner, const ValueList *list, const ValuePath *outer)
{
    Arena *arena = planner->define->arena;
    planner->plan.is_too_large |= list->values.count > planner->paths_left;
    if (planner->plan.is_too_large) {
        return;
    }
    planner->paths_left -= list->values.count;
    LIST_PUSH(arena, planner->plan.reached, list);
    ItemRefList values = {0};
    FOR_EACH (ItemRef, value, list->values) {
        LIST_PUSH(arena, values, value);
    }
    LIST_SORT(values, compare_values);
    FOR_EACH (ItemRef, value, values) {
        ValuePath *path = ARENA_NEW(arena, ValuePath);
        *path = (ValuePath){value, selector_of(planner, value, outer != NULL), outer};
        const size_t count_before = planner->current->paths.count;
        FOR_EACH_CHILD (child, value->item ? value->item->base.element : NULL, TAG_VALUE_LIST_REF) {
            const ValueList *inner =
                define_target(planner->define, KIND_VALUE_LIST, child, ATTR_VALUE_LIST_OID);
            if (may_enter(path, inner)) {
                add_paths(planner, inner, path);
            }
        }
        if (planner->current->paths.count > count_before) {
            LIST_PUSH(arena, planner->plan.groups, value);
        } else {
            LIST_PUSH(arena, planner->current->paths, path);
        }
    }
}

// A list that is not on a variable that selects already belongs where it is.
static const ItemRef *described_by(Arena *arena, const ListPlan *plan)
{
    const Dataset *dataset = plan->holder->dataset;
    FOR_EACH (const ValuePath, path, plan->paths) {
        const ValuePath *first = path;
        const char *result = NULL;
        for (const ValuePath *step = path; step; step = step->outer) {
            first = step;
            if (!result && step->selector) {
                result = result_variable(arena, dataset, step->selector->item->name);
            }
        }
        if (result && first->selector == plan->holder) {
            return map_get(&dataset->variables_by_name, result);
        }
    }
    return plan->holder;
}

ValuePlan value_plan_make(const Define *define)
{
    Planner planner = {.define = define,
                       .paths_left = PATHS_PER_ITEM_REF * define->item_refs.count};
    FOR_EACH (const ItemRef, ref, define->item_refs) {
        const Element *item = ref->dataset && ref->item ? ref->item->base.element : NULL;
        FOR_EACH_CHILD (child, item, TAG_VALUE_LIST_REF) {
            const ValueList *list =
                define_target(define, KIND_VALUE_LIST, child, ATTR_VALUE_LIST_OID);
            if (may_enter(NULL, list)) {
                ListPlan *plan = planner.current = ARENA_NEW(define->arena, ListPlan);
                *plan = (ListPlan){.list = list, .holder = ref};
                add_paths(&planner, list, NULL);
                plan->described = described_by(define->arena, plan);
                LIST_PUSH(define->arena, planner.plan.lists, plan);
            }
            if (planner.plan.is_too_large) {
                return (ValuePlan){.is_too_large = true};
            }
        }
    }
    return planner.plan;
}
