// The value lists of Define-XML 1.0 as those of 2.0: flat, on the variable with the results, and
// with a where clause for each value.
#include "base/buffer.h"
#include "base/text.h"
#include "model/describe.h"
#include "model/value_plan.h"
#include "rewrite/rewriter.h"

// The one list of a variable.
typedef struct {
    const Element *element;
    Map refs_by_item;
} NewList;

typedef struct {
    Rewriter *rewriter;
    Map lists;        // by the address of their variable's element
    Map item_uses;    // how many ItemRefs have left an item for a copy of it, by its OID
    Map kept_oids;    // of the old lists, each of which goes to one new list
    Map clause_oids;  // by what they test
    Map listed_items; // by OID
} Lists;

static NewList *list_of(const Lists *lists, const ItemRef *variable)
{
    return map_get_bytes(&lists->lists, (const void *)&variable->element, sizeof(Element *));
}

static const char *short_name(Arena *arena, const ItemRef *variable)
{
    return text_format(arena, "%s.%s", describe_name(arena, variable->dataset->base.name),
                       describe_name(arena, variable->item->base.name));
}

// Datasets that share an ItemDef cannot share its list, whose clauses test one dataset.
static const Element *own_item(Lists *lists, const ItemRef *variable)
{
    Rewriter *rewriter = lists->rewriter;
    Arena *arena = rewriter->arena;
    const Item *item = variable->item;
    map_add(arena, &lists->item_uses, item->base.oid, ARENA_NEW(arena, size_t));
    size_t *gone = map_get(&lists->item_uses, item->base.oid);
    if (item->uses.count == *gone + 1) {
        return item->base.element;
    }
    ++*gone;
    const Element *copy = edit_add_copy(rewriter, rewriter->define->metadata, item->base.element);
    const char *name = short_name(arena, variable);
    const char *oid = edit_new_oid(rewriter, text_format(arena, "IT.%s", name));
    edit_set(rewriter, copy, ATTR_OID, oid);
    edit_set(rewriter, variable->element, ATTR_ITEM_OID, oid);
    note(rewriter->notes, NOTE_CHANGED, name,
         "a variable with a value list no longer shares its ItemDef");
    return copy;
}

static void start_list(Lists *lists, const ListPlan *plan)
{
    Rewriter *rewriter = lists->rewriter;
    Arena *arena = rewriter->arena;
    const ItemRef *variable = plan->described;
    if (variable != plan->holder) {
        note(rewriter->notes, NOTE_TO_DECIDE,
             text_format(arena, "%s to %s", short_name(arena, plan->holder),
                         describe_name(arena, variable->item->name)),
             "a value list has moved from the variable with the codes to the one with the "
             "results; check that it describes that one");
    } else if (plan->paths.items[0]->outer || plan->paths.items[0]->selector == variable) {
        note(rewriter->notes, NOTE_TO_DECIDE, short_name(arena, variable),
             "a value list is still on a variable that its where clauses test; move it if it "
             "describes another");
    }
    if (list_of(lists, variable)) {
        return;
    }
    const Element *old = plan->list->base.element;
    const char *oid = plan->list->base.oid;
    NewList *list = ARENA_NEW(arena, NewList);
    if (map_add(arena, &lists->kept_oids, oid, oid)) {
        oid = edit_new_oid(rewriter, text_format(arena, "VL.%s", short_name(arena, variable)));
        list->element = edit_add(rewriter, old->parent, TAG_VALUE_LIST_DEF);
        edit_set(rewriter, list->element, ATTR_OID, oid);
    } else {
        list->element = edit_add_copy(rewriter, old->parent, old);
    }
    FOR_EACH_CHILD (value, list->element, TAG_ITEM_REF) {
        edit_remove(value);
    }
    map_add_bytes(arena, &lists->lists, (const void *)&variable->element, sizeof(Element *), list);
    edit_set(rewriter, edit_add(rewriter, own_item(lists, variable), TAG_VALUE_LIST_REF),
             ATTR_VALUE_LIST_OID, oid);
}

// False if a variable on the way is not known: the other tests alone would select other rows.
static bool spell_tests(const ValuePath *path, Buffer *key, Buffer *oid)
{
    if (!path->selector || (path->outer && !spell_tests(path->outer, key, oid))) {
        return false;
    }
    const char *code = path->value->item->name;
    buffer_format(key, "%s\x01%s\x01", xml_value(path->selector->element, ATTR_ITEM_OID), code);
    buffer_format(oid, ".%s.%s", path->selector->item->name, code);
    return true;
}

static void add_tests(Rewriter *rewriter, const Element *clause, const ValuePath *path)
{
    if (path->outer) {
        add_tests(rewriter, clause, path->outer);
    }
    const Element *check = edit_add(rewriter, clause, TAG_RANGE_CHECK);
    edit_set(rewriter, check, ATTR_DEF_ITEM_OID, xml_value(path->selector->element, ATTR_ITEM_OID));
    edit_set(rewriter, check, ATTR_COMPARATOR, "EQ");
    edit_set(rewriter, check, ATTR_SOFT_HARD, "Soft");
    edit_add(rewriter, check, TAG_CHECK_VALUE)->text = path->value->item->name;
}

static const char *comment_on_the_way(const ValuePath *path)
{
    const char *comment = NULL;
    for (path = path->outer; path && !comment; path = path->outer) {
        comment = xml_value(path->value->item->base.element, ATTR_COMMENT_OID);
    }
    return comment;
}

static const char *clause_for(Lists *lists, const Dataset *dataset, const ValuePath *path)
{
    Rewriter *rewriter = lists->rewriter;
    Buffer key = {.arena = rewriter->arena};
    Buffer wanted = {.arena = rewriter->arena};
    buffer_format(&wanted, "WC.%s", dataset->base.name);
    if (!spell_tests(path, &key, &wanted)) {
        return NULL;
    }
    const char *oid = map_get(&lists->clause_oids, buffer_text(&key));
    if (!oid) {
        oid = edit_new_oid(rewriter, buffer_text(&wanted));
        map_add(rewriter->arena, &lists->clause_oids, buffer_text(&key), oid);
        const Element *clause =
            edit_add(rewriter, rewriter->define->metadata, TAG_WHERE_CLAUSE_DEF);
        edit_set(rewriter, clause, ATTR_OID, oid);
        add_tests(rewriter, clause, path);
        edit_set(rewriter, clause, ATTR_COMMENT_OID, comment_on_the_way(path));
    }
    return oid;
}

// An item that several paths lead to is listed once, with a clause for each.
static void add_value(Lists *lists, const ItemRef *variable, const ValuePath *path)
{
    Rewriter *rewriter = lists->rewriter;
    Arena *arena = rewriter->arena;
    NewList *list = list_of(lists, variable);
    const char *item = text_or(xml_value(path->value->element, ATTR_ITEM_OID), "");
    const Element *ref = map_get(&list->refs_by_item, item);
    if (!ref) {
        ref = edit_add_copy(rewriter, list->element, path->value->element);
        map_add(arena, &list->refs_by_item, item, ref);
        map_add(arena, &lists->listed_items, item, item);
        edit_set(rewriter, ref, ATTR_ORDER_NUMBER,
                 text_format(arena, "%zu", list->refs_by_item.count));
    }
    const char *clause = clause_for(lists, variable->dataset, path);
    if (clause) {
        edit_set(rewriter, edit_add(rewriter, ref, TAG_WHERE_CLAUSE_REF), ATTR_WHERE_CLAUSE_OID,
                 clause);
    } else {
        note(rewriter->notes, NOTE_TO_DECIDE, describe_ref(arena, path->value),
             "nothing says which variable holds the name of a value; give it a where clause");
    }
}

static void remove_groups(Lists *lists, ItemRefList groups)
{
    FOR_EACH (const ItemRef, group, groups) {
        const Item *item = group->item;
        if (edit_is_removed(item->base.element) || map_get(&lists->listed_items, item->base.oid)) {
            continue;
        }
        bool is_still_used = false;
        FOR_EACH (const ItemRef, use, item->uses) {
            is_still_used |= !use->list || !edit_is_removed(use->list->base.element);
        }
        if (is_still_used) {
            map_add(lists->rewriter->arena, &lists->listed_items, item->base.oid, item);
            continue;
        }
        note(lists->rewriter->notes, NOTE_LEFT_OUT, describe_ref(lists->rewriter->arena, group),
             "the type, label, origin, method and codelist of a value with a list of its own, "
             "which is now a test in where clauses");
        edit_remove(item->base.element);
    }
}

static void remove_old_references(const Define *define)
{
    FOR_EACH (const Item, item, define->items) {
        FOR_EACH_CHILD (child, item->base.element, TAG_VALUE_LIST_REF) {
            const ValueList *list =
                define_target(define, KIND_VALUE_LIST, child, ATTR_VALUE_LIST_OID);
            if (list && list->variable && list->values.count) {
                edit_remove(child);
            }
        }
    }
}

void upgrade_value_lists(Rewriter *rewriter)
{
    const ValuePlan plan = value_plan_make(rewriter->define);
    if (plan.is_too_large) {
        note(
            rewriter->notes, NOTE_TO_DECIDE, NULL,
            "the value lists are shared and nested too much to be made flat, and are as they were");
        return;
    }
    Lists lists = {.rewriter = rewriter};
    remove_old_references(rewriter->define);
    FOR_EACH (const ListPlan, list, plan.lists) {
        start_list(&lists, list);
    }
    FOR_EACH (const ListPlan, list, plan.lists) {
        FOR_EACH (const ValuePath, path, list->paths) {
            add_value(&lists, list->described, path);
        }
    }
    FOR_EACH (const ValueList, list, plan.reached) {
        edit_remove(list->base.element);
    }
    remove_groups(&lists, plan.groups);
}
