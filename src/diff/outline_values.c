// Value lists. A value is known by the rows that it describes.
#include "base/hash.h"
#include "base/text.h"
#include "diff/outliner.h"
#include "model/value_plan.h"

enum {
    DEEPEST_NESTING = 8,
};

typedef struct {
    Outliner *outliner;
    const ItemRef *variable; // NULL for a list that none has
    Record *group;
} Gathering;

static Gathering start_group(Outliner *outliner, const ItemRef *variable)
{
    Record *group = record_new(outliner->arena, RECORD_GROUP, "value list", NULL);
    group->order_name = "order of values";
    return (Gathering){outliner, variable, group};
}

static const char *value_name(const Gathering *gathering, const ItemRef *ref, RecordList clauses)
{
    const Define *define = gathering->outliner->define;
    Arena *arena = gathering->outliner->arena;
    const char *where = alternatives_text(arena, clauses);
    if (!where && gathering->variable && define->version == DEFINE_1_0) {
        const Criteria implied = criteria_of_value(define, ref, gathering->variable);
        where = implied.count
                    ? outline_implied_clause(gathering->outliner, implied.items[0], NULL)->headline
                    : NULL;
    }
    return where ? where
                 : text_format(arena, "(no condition) %s",
                               text_clip(arena, ref->item ? ref->item->name : "?", LONGEST_NAME));
}

// Without clauses it is known by its name, after the `path` of those that it is nested in. That
// goes for two defines of 1.0 too: the conditions that we infer could change with a codelist.
static Record *add_value(const Gathering *gathering, const ItemRef *ref, RecordList clauses,
                         uint64_t path)
{
    Outliner *outliner = gathering->outliner;
    Arena *arena = outliner->arena;
    const ItemRef *variable = gathering->variable;
    Record *value = record_new(arena, variable ? RECORD_SUBJECT : RECORD_ENTRY, "value",
                               value_name(gathering, ref, clauses));
    value->dataset = variable ? text_or(variable->dataset->name, "?") : NULL;
    value->variable = variable ? text_or(variable->item->name, "?") : NULL;
    outline_item_ref(outliner, value, ref);

    const Record *item = ref->item ? outline_item(outliner, ref->item) : NULL;
    if (item) {
        value->clues[CLUE_CONTENT] = item->clues[CLUE_CONTENT];
        value->clues[CLUE_LIKENESS] = item->clues[CLUE_LIKENESS];
        gathering->group->clues[CLUE_LIKENESS] += hash_add(item->shape, item->clues[CLUE_NAME]);
    } else {
        outline_link(outliner, value, "item", KIND_ITEM,
                     xml_raw_value(ref->element, ATTR_ITEM_OID));
    }
    value->clues[CLUE_NAME] =
        clauses.count ? 0 : hash_add(path + 1, item ? item->clues[CLUE_NAME] : 0);
    FOR_EACH (Record, clause, clauses) {
        record_add_child(arena, value, clause);
        value->clues[CLUE_NAME] += clause->clues[CLUE_NAME];
    }
    record_add_child(arena, gathering->group, value);
    return value;
}

ValueLists outline_lists_of(Outliner *outliner, const Item *item)
{
    ValueLists lists = {0};
    if (!item || !item->value_list) {
        return lists;
    }
    if (map_add(outliner->arena, &outliner->items_with_lists, item->base.oid, item)) {
        LIST_PUSH(outliner->arena, lists, item->value_list);
        return lists;
    }
    FOR_EACH_CHILD (child, item->base.element, TAG_VALUE_LIST_REF) {
        const ValueList *list =
            define_target(outliner->define, KIND_VALUE_LIST, child, ATTR_VALUE_LIST_OID);
        if (list) {
            LIST_PUSH(outliner->arena, lists, list);
        }
    }
    return lists;
}

static void add_values(const Gathering *gathering, const ValueList *list, uint64_t path,
                       size_t depth);

// A list within a list is of 1.0. Its values join those of the outermost, once.
static void add_nested_lists(const Gathering *gathering, Record *value, const ItemRef *ref,
                             size_t depth)
{
    Outliner *outliner = gathering->outliner;
    const ValueLists lists = outline_lists_of(outliner, ref->item);
    FOR_EACH (const ValueList, list, lists) {
        if (depth < DEEPEST_NESTING && !outliner_recall(outliner, &list->base)) {
            outliner_remember(outliner, &list->base, gathering->group);
            add_values(gathering, list, value->clues[CLUE_NAME], depth + 1);
        } else {
            const Item *first = list->values.count ? list->values.items[0]->item : NULL;
            const char *name = text_clip(outliner->arena, first ? first->name : "?", LONGEST_NAME);
            outline_text(outliner, value, "value list",
                         text_format(outliner->arena, "a shared one that begins with %s", name));
        }
    }
}

static void add_values(const Gathering *gathering, const ValueList *list, uint64_t path,
                       size_t depth)
{
    Outliner *outliner = gathering->outliner;
    Arena *arena = outliner->arena;
    outline_element(outliner, gathering->group, list->base.element);
    const ElementList elements = outline_item_refs(arena, list->base.element, ATTR_ORDER_NUMBER);
    if (!gathering->variable || !gathering->variable->dataset->parent ||
        outliner->define->version == DEFINE_1_0) {
        outline_key_sequence(outliner, gathering->group, "keys among the values",
                             list->base.element);
    }
    FOR_EACH (const Element, element, elements) {
        const ItemRef *ref = element->model;
        Record *value = add_value(gathering, ref, outline_alternatives(outliner, element), path);
        add_nested_lists(gathering, value, ref, depth);
        record_finish(value);
    }
}

Record *outline_value_list(Outliner *outliner, const ValueList *list, const ItemRef *variable)
{
    Record *known = outliner_recall(outliner, &list->base);
    if (known) {
        return known;
    }
    const Gathering gathering = start_group(outliner, variable);
    outliner_remember(outliner, &list->base, gathering.group);
    add_values(&gathering, list, 0, 0);
    record_finish(gathering.group);
    return gathering.group;
}

typedef LIST(const ListPlan) ListPlans;

void outline_plan_values(Outliner *outliner, Record *study)
{
    Arena *arena = outliner->arena;
    const ValuePlan plan = value_plan_make(outliner->define);
    FOR_EACH (const ListPlan, list, plan.lists) {
        const void *key = &list->described;
        map_add_bytes(arena, &outliner->plans, key, sizeof list->described,
                      ARENA_NEW(arena, ListPlans));
        ListPlans *plans = map_get_bytes(&outliner->plans, key, sizeof list->described);
        LIST_PUSH(arena, *plans, list);
    }
    Record *flattened = start_group(outliner, NULL).group;
    FOR_EACH (const ValueList, list, plan.reached) {
        outliner_remember(outliner, &list->base, flattened);
    }
    FOR_EACH (const ItemRef, group, plan.groups) {
        outline_item(outliner, group->item);
    }
    if (plan.groups.count) {
        record_add_field(arena, study, "values with a list of their own", "")->absence =
            ABSENCE_UNKNOWN;
    }
}

// NULL if a variable on the way is not known.
static Record *clause_of_path(Outliner *outliner, const ValuePath *path)
{
    Arena *arena = outliner->arena;
    Conjunction conditions = {0};
    const char *comment = NULL;
    for (const ValuePath *step = path; step; step = step->outer) {
        if (!step->selector) {
            return NULL;
        }
        Condition *condition = ARENA_NEW(arena, Condition);
        *condition = (Condition){.variable = step->selector->item->name, .comparator = "EQ"};
        LIST_PUSH(arena, condition->values, step->value->item->name);
        LIST_PUSH(arena, conditions, condition);
        const char *own = xml_raw_value(step->value->item->base.element, ATTR_COMMENT);
        comment = comment || step == path || text_is_blank(own) ? comment : own;
    }
    return outline_implied_clause(outliner, &conditions, comment);
}

// An item that several paths lead to is one value, with a clause for each.
typedef struct {
    const ItemRef *ref;
    RecordList clauses;
} PlannedValue;

Record *outline_planned_values(Outliner *outliner, const ItemRef *variable)
{
    Arena *arena = outliner->arena;
    const ListPlans *plans =
        map_get_bytes(&outliner->plans, (const void *)&variable, sizeof variable);
    if (!plans) {
        return NULL;
    }
    LIST(PlannedValue) values = {0};
    Map by_oid = {0};
    FOR_EACH (const ListPlan, plan, *plans) {
        FOR_EACH (const ValuePath, path, plan->paths) {
            const char *oid = text_or(xml_raw_value(path->value->element, ATTR_ITEM_OID), "");
            PlannedValue *value = map_get(&by_oid, oid);
            if (!value) {
                value = ARENA_NEW(arena, PlannedValue);
                value->ref = path->value;
                map_add(arena, &by_oid, oid, value);
                LIST_PUSH(arena, values, value);
            }
            Record *clause = clause_of_path(outliner, path);
            if (clause) {
                LIST_PUSH(arena, value->clauses, clause);
            }
        }
    }
    const Gathering gathering = start_group(outliner, variable);
    FOR_EACH (const PlannedValue, value, values) {
        record_finish(
            add_value(&gathering, value->ref, distinct_clauses(arena, value->clauses), 0));
    }
    record_finish(gathering.group);
    return gathering.group;
}
