// ItemDefs, and the where clauses that test them.
#include "base/text.h"
#include "model/builder.h"

static void read_origins(Define *define, Item *item)
{
    Arena *arena = define->arena;
    const Element *element = item->base.element;
    FOR_EACH_CHILD (child, element, TAG_ORIGIN) {
        Origin *origin = ARENA_NEW(arena, Origin);
        *origin = (Origin){.element = child,
                           .type = xml_value(child, ATTR_TYPE),
                           .source = xml_value(child, ATTR_SOURCE),
                           .description = element_translated(child, TAG_DESCRIPTION),
                           .documents = element_documents(arena, child)};
        LIST_PUSH(arena, item->origins, origin);
    }
    if (define->version == DEFINE_1_0 && !text_is_blank(xml_value(element, ATTR_ORIGIN))) {
        Origin *origin = ARENA_NEW(arena, Origin);
        *origin = (Origin){.element = element, .type = xml_value(element, ATTR_ORIGIN)};
        DocumentRef *pages = model_pages_in_origin(define, element);
        if (pages) {
            LIST_PUSH(arena, origin->documents, pages);
        }
        LIST_PUSH(arena, item->origins, origin);
    }
}

static void read_item(Define *define, Item *item)
{
    const Element *element = item->base.element;
    item->name = model_name(define, element);
    item->label =
        text_or(element_translated(element, TAG_DESCRIPTION), xml_raw_value(element, ATTR_LABEL));
    item->type_name = xml_value(element, ATTR_DATA_TYPE);
    item->type = model_data_type(item->type_name);
    item->length = model_number(element, ATTR_LENGTH);
    item->digits = model_number(element, ATTR_SIGNIFICANT_DIGITS);
    item->comment = define_target(define, KIND_COMMENT, element, ATTR_COMMENT_OID);
    read_origins(define, item);

    CodeList *codelist = model_target(define, KIND_CODELIST, xml_child(element, TAG_CODE_LIST_REF),
                                      ATTR_CODE_LIST_OID);
    item->codelist = codelist;
    if (codelist && !item->base.earlier) {
        LIST_PUSH(define->arena, codelist->items, item);
    }
    FOR_EACH_CHILD (child, element, TAG_VALUE_LIST_REF) {
        ValueList *list = model_target(define, KIND_VALUE_LIST, child, ATTR_VALUE_LIST_OID);
        item->value_list = item->value_list ? item->value_list : list;
        if (list && !item->base.earlier) {
            LIST_PUSH(define->arena, list->owners, item);
        }
    }
}

static Comparator comparator_named(const char *name)
{
    static const char *const names[] = {
        [COMPARE_EQ] = "EQ", [COMPARE_NE] = "NE", [COMPARE_LT] = "LT", [COMPARE_LE] = "LE",
        [COMPARE_GT] = "GT", [COMPARE_GE] = "GE", [COMPARE_IN] = "IN", [COMPARE_NOTIN] = "NOTIN",
    };
    for (Comparator comparator = COMPARE_EQ; comparator <= COMPARE_NOTIN; comparator++) {
        if (text_equal(names[comparator], name)) {
            return comparator;
        }
    }
    return COMPARE_UNKNOWN;
}

static void read_where_clause(Define *define, WhereClause *clause)
{
    clause->comment = define_target(define, KIND_COMMENT, clause->base.element, ATTR_COMMENT_OID);
    FOR_EACH_CHILD (element, clause->base.element, TAG_RANGE_CHECK) {
        RangeCheck *check = ARENA_NEW(define->arena, RangeCheck);
        check->element = element;
        check->item = define_target(define, KIND_ITEM, element, ATTR_DEF_ITEM_OID);
        check->comparator = comparator_named(xml_value(element, ATTR_COMPARATOR));
        FOR_EACH_CHILD (value, element, TAG_CHECK_VALUE) {
            LIST_PUSH(define->arena, check->values, value);
        }
        LIST_PUSH(define->arena, clause->checks, check);
    }
}

void model_read_items(Define *define)
{
    FOR_EACH (Item, item, define->items) {
        read_item(define, item);
    }
    FOR_EACH (WhereClause, clause, define->where_clauses) {
        read_where_clause(define, clause);
    }
}
