#include "model/value_plan.h"

#include "base/text.h"
#include "model/conditions.h"
#include "model/ref_order.h"

enum {
    DEEPEST_LIST = 7,
    // Lists that are shared, and nested, multiply. Real ones stay far below this.
    STEPS_PER_ITEM_REF = 50,
};

typedef struct {
    const Define *define;
    ValuePlan plan;
    ListPlan *current;
    size_t steps_left;
} Planner;

static bool take_steps(Planner *planner, size_t count)
{
    planner->plan.is_too_large |= count > planner->steps_left;
    planner->steps_left -= planner->plan.is_too_large ? planner->steps_left : count;
    return !planner->plan.is_too_large;
}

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

// The item's element if it has a value list, and there is room to look at its children.
static const Element *with_lists(Planner *planner, const Item *item)
{
    const Element *element = item && item->value_list ? item->base.element : NULL;
    const Element *child = element ? element->first_child : NULL;
    while (child && take_steps(planner, 1)) {
        child = child->next;
    }
    return child ? NULL : element;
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
    if (!take_steps(planner, list->values.count)) {
        return;
    }
    LIST_PUSH(arena, planner->plan.reached, list);
    const ItemRefList values = refs_in_order(arena, list->values);
    FOR_EACH (ItemRef, value, values) {
        ValuePath *path = ARENA_NEW(arena, ValuePath);
        *path = (ValuePath){value, selector_of(planner, value, outer != NULL), outer};
        const size_t count_before = planner->current->paths.count;
        FOR_EACH_CHILD (child, with_lists(planner, value->item), TAG_VALUE_LIST_REF) {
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
                       .steps_left = STEPS_PER_ITEM_REF * define->item_refs.count};
    FOR_EACH (const ItemRef, ref, define->item_refs) {
        if (!ref->dataset) {
            continue;
        }
        const Element *item = with_lists(&planner, ref->item);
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
        }
    }
    return planner.plan.is_too_large ? (ValuePlan){.is_too_large = true} : planner.plan;
}
