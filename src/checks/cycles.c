// ref-cycle: a depth-first walk with a stack of its own, since a chain of lists can be any length.
#include "checks/support.h"

typedef struct Visit {
    const ValueList *list;
    size_t next_value;
    bool is_open;
    struct Visit *caller;
} Visit;

static Visit *open_visit(const Checker *checker, Map *visits, const ValueList *list, Visit *caller)
{
    Visit *visit = ARENA_NEW(checker->arena, Visit);
    *visit = (Visit){.list = list, .is_open = true, .caller = caller};
    map_add(checker->arena, visits, list->base.oid, visit);
    return visit;
}

static void walk(Checker *checker, Map *visits, const ValueList *start)
{
    for (Visit *visit = open_visit(checker, visits, start, NULL); visit;) {
        if (visit->next_value == visit->list->values.count) {
            visit->is_open = false;
            visit = visit->caller;
            continue;
        }
        const ItemRef *value = visit->list->values.items[visit->next_value++];
        const ValueList *inner = value->item ? value->item->value_list : NULL;
        const Visit *known = inner ? map_get(visits, inner->base.oid) : NULL;
        if (inner && !known) {
            visit = open_visit(checker, visits, inner, visit);
        } else if (known && known->is_open) {
            Finding *finding =
                report(checker, RULE_REF_CYCLE, at_attribute(value->element, ATTR_ITEM_OID),
                       "value list %s reaches itself through the item %s",
                       describe_name(checker->arena, definition_id(&inner->base)),
                       describe_name(checker->arena, definition_id(&value->item->base)));
            finding_relate(checker, finding,
                           at_element(xml_child(value->item->base.element, TAG_VALUE_LIST_REF)),
                           "that item refers to the list");
        }
    }
}

void check_cycles(Checker *checker)
{
    Map visits = {0};
    FOR_EACH (const ValueList, list, checker->define->value_lists) {
        if (list->base.oid && !map_get(&visits, list->base.oid)) {
            walk(checker, &visits, list);
        }
    }
}
