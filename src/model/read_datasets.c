// Datasets and value lists, and the ItemRefs that make them up.
#include "base/text.h"
#include "model/builder.h"
#include "model/placeholders.h"

static ItemRef *read_ref(Define *define, const Element *element)
{
    ItemRef *ref = element->model;
    Item *item = model_target(define, KIND_ITEM, element, ATTR_ITEM_OID);
    ref->item = item;
    ref->order = model_number(element, ATTR_ORDER_NUMBER);
    ref->key = model_number(element, ATTR_KEY_SEQUENCE);
    ref->is_mandatory = model_says_yes(element, ATTR_MANDATORY);
    ref->has_no_data = model_says_yes(element, ATTR_HAS_NO_DATA);
    ref->role_codelist = define_target(define, KIND_CODELIST, element, ATTR_ROLE_CODE_LIST_OID);
    ref->method = define_target(define, KIND_METHOD, element, ATTR_METHOD_OID);
    if (item) {
        LIST_PUSH(define->arena, item->uses, ref);
    }
    if (item && !ref->method) {
        ref->method =
            define_target(define, KIND_METHOD, item->base.element, ATTR_COMPUTATION_METHOD_OID);
    }
    FOR_EACH_CHILD (child, element, TAG_WHERE_CLAUSE_REF) {
        WhereClause *clause = model_target(define, KIND_WHERE_CLAUSE, child, ATTR_WHERE_CLAUSE_OID);
        if (clause) {
            LIST_PUSH(define->arena, ref->where_clauses, clause);
            LIST_PUSH(define->arena, clause->uses, ref);
        }
    }
    return ref;
}

static void read_dataset(Define *define, Dataset *dataset)
{
    Arena *arena = define->arena;
    const Element *element = dataset->base.element;
    const Element *class_element = xml_child(element, TAG_CLASS);
    const Element *leaf_element = xml_child(element, TAG_LEAF);
    dataset->name = model_name(define, element);
    dataset->label =
        text_or(element_translated(element, TAG_DESCRIPTION), xml_raw_value(element, ATTR_LABEL));
    dataset->class_name =
        class_element ? xml_value(class_element, ATTR_NAME) : xml_value(element, ATTR_CLASS);
    dataset->has_no_data = model_says_yes(element, ATTR_HAS_NO_DATA);
    dataset->leaf = leaf_element ? leaf_element->model : NULL;
    dataset->comment = define_target(define, KIND_COMMENT, element, ATTR_COMMENT_OID);
    dataset->standard = define_target(define, KIND_STANDARD, element, ATTR_STANDARD_OID);
    dataset->family = dataset->standard && dataset->standard->is_guide ? dataset->standard->family
                                                                       : define->family;
    if (dataset->name) {
        map_add(arena, &define->datasets_by_name, text_upper(arena, dataset->name), dataset);
    }
    FOR_EACH_CHILD (child, element, TAG_ITEM_REF) {
        ItemRef *ref = read_ref(define, child);
        ref->dataset = dataset;
        LIST_PUSH(arena, dataset->variables, ref);
        const char *name = ref->item ? ref->item->name : NULL;
        if (name) {
            map_add(arena, &dataset->variables_by_name, name, ref);
        }
        if (text_has_lower_case(name)) {
            map_add(arena, &dataset->variables_by_capitals, text_upper(arena, name), ref);
        }
        dataset->is_unfinished |= !is_judged_text(name);
    }
    dataset->is_unfinished |= !dataset->variables.count;
}

const ItemRef *dataset_variable_named(const Dataset *dataset, const char *name)
{
    const ItemRef *variable = map_get(&dataset->variables_by_name, name);
    return variable ? variable : map_get(&dataset->variables_by_capitals, name);
}

bool dataset_lacks(const Dataset *dataset, const char *name)
{
    return !dataset->is_unfinished && !dataset_variable_named(dataset, name);
}

const ItemRef *dataset_variable_for(const Dataset *dataset, const Item *item)
{
    const ItemRef *variable = map_get(&dataset->variables_by_name, item->name);
    return variable && variable->item == item ? variable : NULL;
}

typedef LIST(ValueList) ValueListQueue;

static void reach_lists_of(Define *define, const ItemRef *ref, const ItemRef *variable,
                           ValueListQueue *reached)
{
    // Each item is looked at once, however many refer to it.
    if (!ref->item || !ref->item->value_list || ref->item->value_list->variable) {
        return;
    }
    FOR_EACH_CHILD (child, ref->item->base.element, TAG_VALUE_LIST_REF) {
        ValueList *list = model_target(define, KIND_VALUE_LIST, child, ATTR_VALUE_LIST_OID);
        if (list && !list->variable) {
            list->variable = variable;
            LIST_PUSH(define->arena, *reached, list);
        }
    }
}

static void link_lists_to_variables(Define *define)
{
    ValueListQueue reached = {0};
    FOR_EACH (const Dataset, dataset, define->datasets) {
        FOR_EACH (const ItemRef, variable, dataset->variables) {
            reach_lists_of(define, variable, variable, &reached);
        }
    }
    // The queue grows while it is worked through.
    for (size_t i = 0; i < reached.count; i++) {
        const ValueList *list = reached.items[i];
        FOR_EACH (const ItemRef, value, list->values) {
            reach_lists_of(define, value, list->variable, &reached);
        }
    }
}

void model_read_datasets(Define *define)
{
    FOR_EACH (Dataset, dataset, define->datasets) {
        read_dataset(define, dataset);
    }
    FOR_EACH (Dataset, dataset, define->datasets) {
        dataset->parent = define_dataset_named(define, supplemental_parent_name(dataset->name));
    }
    FOR_EACH (ValueList, list, define->value_lists) {
        FOR_EACH_CHILD (child, list->base.element, TAG_ITEM_REF) {
            ItemRef *ref = read_ref(define, child);
            ref->list = list;
            LIST_PUSH(define->arena, list->values, ref);
        }
    }
    FOR_EACH (const ItemRef, ref, define->item_refs) {
        if (!ref->dataset && !ref->list) {
            read_ref(define, ref->element);
        }
    }
    link_lists_to_variables(define);
}
