// The tables of variables, of value-level items, and of the items that nothing uses.
#include "base/buffer.h"
#include "base/text.h"
#include "export/tables.h"
#include "model/conditions.h"

#define TYPE_COLUMNS "type, length, significant_digits, display_format, "
#define ORIGIN_COLUMNS                                                            \
    "codelist, codelist_name, origin, origin_source, origin_description, pages, " \
    "origin_documents, "
#define NAME_COLUMNS "aliases, sas_name, oid, comment_oid, value_list"
#define REF_COLUMNS                                                                           \
    "label, order, " TYPE_COLUMNS "mandatory, key_sequence, role, " ORIGIN_COLUMNS            \
    "method, method_type, formal_expression, comment, expression_context, method_documents, " \
    "method_name, method_oid, role_codelist, non_standard, has_no_data, " NAME_COLUMNS

static void put_origins(Tabulator *tabulator, const Row *row, const Item *item)
{
    static const char *const columns[] = {"origin", "origin_source", "origin_description", "pages",
                                          "origin_documents"};
    Arena *arena = tabulator->arena;
    StringList lines[COUNT_OF(columns)] = {0};
    FOR_EACH (const Origin, origin, item->origins) {
        const bool is_attribute = origin->element == item->base.element;
        const Element *element = is_attribute ? NULL : origin->element;
        const char *texts[COUNT_OF(columns)] = {
            take_value(tabulator, origin->element, is_attribute ? ATTR_ORIGIN : ATTR_TYPE),
            take_value(tabulator, element, ATTR_SOURCE),
            take_translated(tabulator, element, TAG_DESCRIPTION),
            pages_text(arena, origin->documents),
            take_documents(tabulator, element),
        };
        for (size_t i = 0; i < COUNT_OF(columns); i++) {
            LIST_PUSH(arena, lines[i], text_or(texts[i], ""));
        }
    }
    for (size_t i = 0; i < COUNT_OF(columns); i++) {
        put_text(row, columns[i], lines_text(arena, lines[i]));
    }
}

static void put_item(Tabulator *tabulator, const Row *row, const Item *item,
                     const char *name_column)
{
    static const AttributeColumn attributes[] = {{"type", ATTR_DATA_TYPE},
                                                 {"display_format", ATTR_DISPLAY_FORMAT},
                                                 {"sas_name", ATTR_SAS_FIELD_NAME},
                                                 {"oid", ATTR_OID},
                                                 {0}};
    const Element *element = item->base.element;
    const CodeList *codelist = take_target(
        tabulator, KIND_CODELIST, xml_child(element, TAG_CODE_LIST_REF), ATTR_CODE_LIST_OID);
    const ValueList *list = take_target(
        tabulator, KIND_VALUE_LIST, xml_child(element, TAG_VALUE_LIST_REF), ATTR_VALUE_LIST_OID);
    put_attributes(tabulator, row, element, attributes);
    put_origins(tabulator, row, item);
    put_text(row, name_column, take_value(tabulator, element, ATTR_NAME));
    put_text(row, "label", take_label(tabulator, element));
    put_integer(row, "length", take_value(tabulator, element, ATTR_LENGTH));
    put_integer(row, "significant_digits", take_value(tabulator, element, ATTR_SIGNIFICANT_DIGITS));
    put_text(row, "codelist", codelist ? codelist->base.oid : NULL);
    put_text(row, "codelist_name", codelist ? codelist->base.name : NULL);
    put_text(row, "value_list", list ? list->base.oid : NULL);
    put_text(row, "comment", take_comment(tabulator, element));
    put_text(row, "comment_oid", item->comment ? item->comment->base.oid : NULL);
    put_text(row, "aliases", take_aliases(tabulator, element, NULL));
}

// The cells of each item and method in one table, by OID. They are made once, and shared by all
// the rows that use them.
typedef struct {
    Map by_oid[KIND_COUNT];
} CellCache;

static void put_definition(Tabulator *tabulator, CellCache *cache, const Row *row,
                           const Definition *definition, const char *name_column)
{
    Map *known = &cache->by_oid[definition->kind];
    const Row *shared = map_get(known, definition->oid);
    if (!shared) {
        shared = shared_cells(row->table);
        map_add(tabulator->arena, known, definition->oid, shared);
        if (definition->kind == KIND_ITEM) {
            put_item(tabulator, shared, (const Item *)definition, name_column);
        } else {
            put_method(tabulator, shared, (const Method *)definition);
        }
    }
    put_shared(row, shared);
}

// `position` stands in for an absent OrderNumber.
static void put_ref(Tabulator *tabulator, CellCache *cache, const Row *row, const ItemRef *ref,
                    size_t position)
{
    static const AttributeColumn attributes[] = {{"mandatory", ATTR_MANDATORY},
                                                 {"role", ATTR_ROLE},
                                                 {"non_standard", ATTR_IS_NON_STANDARD},
                                                 {"has_no_data", ATTR_HAS_NO_DATA},
                                                 {0}};
    const Element *element = ref->element;
    const CodeList *roles = take_target(tabulator, KIND_CODELIST, element, ATTR_ROLE_CODE_LIST_OID);
    const char *order = take_value(tabulator, element, ATTR_ORDER_NUMBER);
    put_attributes(tabulator, row, element, attributes);
    put_integer(row, "order", order ? order : text_format(tabulator->arena, "%zu", position));
    put_integer(row, "key_sequence", take_value(tabulator, element, ATTR_KEY_SEQUENCE));
    put_text(row, "role_codelist", roles ? roles->base.oid : NULL);
    const Item *item = take_target(tabulator, KIND_ITEM, element, ATTR_ITEM_OID);
    if (item) {
        put_definition(tabulator, cache, row, &item->base, ref->dataset ? "variable" : "name");
    }
    if (item && !xml_has(element, ATTR_METHOD_OID)) {
        take_target(tabulator, KIND_METHOD, item->base.element, ATTR_COMPUTATION_METHOD_OID);
    }
    take_target(tabulator, KIND_METHOD, element, ATTR_METHOD_OID);
    if (ref->method) {
        put_definition(tabulator, cache, row, &ref->method->base, NULL);
    }
}

// 1.0 lists the keys by name, on the dataset. Maps each name to its number.
static Map number_domain_keys(Arena *arena, const Dataset *dataset)
{
    const StringList names =
        text_split(arena, xml_value(dataset->base.element, ATTR_DOMAIN_KEYS), ", \t\r\n");
    Map numbers = {0};
    for (size_t i = 0; i < names.count; i++) {
        map_add(arena, &numbers, names.items[i], text_format(arena, "%zu", i + 1));
    }
    return numbers;
}

void tabulate_variables(Tabulator *tabulator)
{
    Table *table = tabulator_add_table(tabulator, "variables", "dataset, variable, " REF_COLUMNS);
    CellCache cache = {0};
    FOR_EACH (const Dataset, dataset, tabulator->define->datasets) {
        const Map key_numbers = number_domain_keys(tabulator->arena, dataset);
        size_t position = 0;
        FOR_EACH (const ItemRef, variable, dataset->variables) {
            const Row *row = table_add_row(table);
            put_text(row, "dataset", dataset->base.name);
            put_ref(tabulator, &cache, row, variable, ++position);
            if (variable->item && !xml_has(variable->element, ATTR_KEY_SEQUENCE)) {
                put_integer(row, "key_sequence", map_get(&key_numbers, variable->item->name));
            }
        }
    }
}

static void put_value_list(Tabulator *tabulator, const Row *row, const ValueList *list)
{
    if (list->variable) {
        put_text(row, "dataset", list->variable->dataset->base.name);
        put_text(row, "variable", list->variable->item->base.name);
    }
    const ItemRefList variables = value_list_variables(tabulator->arena, list);
    Buffer others = {.arena = tabulator->arena};
    for (size_t i = 1; i < variables.count; i++) {
        buffer_add_separated(&others, " ", variables.items[i]->dataset->base.name);
        buffer_format(&others, ".%s", variables.items[i]->item->base.name);
    }
    put_text(row, "also_in", buffer_text(&others));
    put_text(row, "list", take_value(tabulator, list->base.element, ATTR_OID));
    put_text(row, "list_description",
             take_translated(tabulator, list->base.element, TAG_DESCRIPTION));
}

static void put_where(Tabulator *tabulator, const Row *row, const ItemRef *value)
{
    Arena *arena = tabulator->arena;
    const Criteria criteria = criteria_of_value(tabulator->define, value, value->list->variable);
    put_text(row, "where", criteria_text(arena, criteria, WORDING_TABLE));
    StringList oids = {0};
    FOR_EACH_CHILD (ref, value->element, TAG_WHERE_CLAUSE_REF) {
        const WhereClause *clause =
            take_target(tabulator, KIND_WHERE_CLAUSE, ref, ATTR_WHERE_CLAUSE_OID);
        if (clause) {
            LIST_PUSH(arena, oids, clause->base.oid);
        }
    }
    put_text(row, "where_clause", lines_text(arena, oids));
}

void tabulate_values(Tabulator *tabulator)
{
    Table *table = tabulator_add_table(tabulator, "values",
                                       "dataset, variable, where, name, " REF_COLUMNS
                                       ", where_clause, list, list_description, also_in");
    CellCache cache = {0};
    FOR_EACH (const ValueList, list, tabulator->define->value_lists) {
        const Row *shared = shared_cells(table);
        if (list->values.count) {
            put_value_list(tabulator, shared, list);
        }
        size_t position = 0;
        FOR_EACH (const ItemRef, value, list->values) {
            const Row *row = add_row_like(table, shared);
            put_ref(tabulator, &cache, row, value, ++position);
            put_where(tabulator, row, value);
        }
    }
}

void tabulate_unused_items(Tabulator *tabulator)
{
    Table *table =
        tabulator_add_table(tabulator, "unused_items",
                            "name, label, " TYPE_COLUMNS ORIGIN_COLUMNS "comment, " NAME_COLUMNS);
    FOR_EACH (const Item, item, tabulator->define->items) {
        if (!item->uses.count) {
            put_item(tabulator, table_add_row(table), item, "name");
        }
    }
}
