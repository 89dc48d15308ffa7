// The rows of Variables and ValueLevel.
#include "export/spec_writer.h"
#include "spec/spec_defaults.h"

// Whether Dataset and Variable say all: one variable has the list, and can be named.
static bool needs_no_id(const ValueList *list)
{
    return list->owners.count == 1 && list->owners.items[0]->uses.count == 1 &&
           variable_by_name(list->owners.items[0], NULL);
}

static void carry_origins(SpecWriter *writer, GridRow row, const Item *item)
{
    const Define *define = writer->define;
    for (size_t i = 0; i < item->origins.count; i++) {
        const Origin *origin = item->origins.items[i];
        const GridRow repeat = grid_repeat(row, i);
        const char *type =
            text_or(carry_value(writer, origin->element, ATTR_TYPE), writer->is_draft ? NULL : "");
        const bool is_predecessor = text_equal_any_case(type, "Predecessor");
        if (define->version == DEFINE_2_0 && type) {
            // The column's choices are those of 2.1, so this one asks for itself.
            const bool was_verbatim = writer->grid.is_verbatim;
            grid_set(repeat, COLUMN_ORIGIN, type);
            writer->grid.is_verbatim =
                was_verbatim ||
                !text_equal(type, default_origin_2_0(
                                      type, xml_raw_value(define->metadata, ATTR_STANDARD_NAME)));
        } else {
            grid_set(repeat, COLUMN_ORIGIN, type);
            carry_columns(writer, repeat, origin->element,
                          (const Column[]){COLUMN_SOURCE, NO_COLUMN});
            grid_mark(repeat, COLUMN_SOURCE,
                      !origin->source && !is_predecessor && define->family != FAMILY_SEND &&
                          !text_equal(type, "Not Available"));
        }
        carry_translated(writer, repeat, xml_child(origin->element, TAG_DESCRIPTION),
                         is_predecessor ? COLUMN_PREDECESSOR : COLUMN_ORIGIN_DESCRIPTION, false);
        carry_documents(writer, repeat, origin->element, COLUMN_DOCUMENT, COLUMN_PAGES);
        grid_mark(repeat, COLUMN_ORIGIN, text_is_blank(type));
        grid_mark(repeat, COLUMN_PREDECESSOR, is_predecessor && text_is_blank(origin->description));
    }
}

// `variable` is the name in the row's column Variable, or NULL.
static void carry_item(SpecWriter *writer, GridRow row, Column oid_column, const Item *item,
                       const char *variable)
{
    const Element *element = item->base.element;
    carry_value(writer, element, ATTR_OID);
    const char *name = oid_column == COLUMN_VALUE_OID
                           ? carry_unless(writer, row, element, COLUMN_NAME, variable)
                           : carry_value(writer, element, ATTR_NAME);
    carry_unless(writer, row, element, COLUMN_SAS_FIELD_NAME,
                 default_sas_name(text_or(variable, name)));
    carry_columns(writer, row, element,
                  (const Column[]){COLUMN_DATA_TYPE, COLUMN_LENGTH, COLUMN_DIGITS, COLUMN_FORMAT,
                                   COLUMN_SDS_NAME, COLUMN_COMMENT, COLUMN_ODM_ORIGIN,
                                   COLUMN_ODM_COMMENT, NO_COLUMN});
    carry_translated(writer, row, xml_child(element, TAG_DESCRIPTION), COLUMN_LABEL, false);
    carry_columns(writer, row, xml_child(element, TAG_CODE_LIST_REF),
                  (const Column[]){COLUMN_CODELIST, NO_COLUMN});
    carry_aliases(writer, row, element, NO_COLUMN, COLUMN_ALIAS_CONTEXT, COLUMN_ALIAS_NAME);
    carry_origins(writer, row, item);
    const char *list = carry_reference(writer, xml_child(element, TAG_VALUE_LIST_REF),
                                       ATTR_VALUE_LIST_OID, KIND_VALUE_LIST);
    grid_set(row, COLUMN_VALUE_LIST,
             item->value_list && needs_no_id(item->value_list) ? NULL : list);
    grid_mark(row, COLUMN_DATA_TYPE, text_is_blank(item->type_name));
    grid_mark(row, COLUMN_LENGTH, type_is_basic(item->type) && !item->length.is_known);
    grid_mark(row, COLUMN_DIGITS, item->type == TYPE_FLOAT && !item->digits.is_known);
    ItemRow *kept = ARENA_NEW(writer->arena, ItemRow);
    *kept = (ItemRow){row, oid_column, item};
    LIST_PUSH(writer->arena, writer->item_rows, kept);
}

static bool is_derived(const Item *item)
{
    return item->origins.count && text_equal_any_case(item->origins.items[0]->type, "Derived");
}

// A variable may leave its origin and its method to its values, and they theirs to it.
static void mark_provenance(GridRow row, const ItemRef *ref)
{
    const ItemRef *variable = ref->list ? ref_variable(ref) : NULL;
    const ValueList *list = ref->item->value_list;
    const ItemRef *value = list && list->values.count ? list->values.items[0] : NULL;
    const ItemRef *other = variable ? variable : value;
    grid_mark(row, COLUMN_ORIGIN,
              !ref->item->origins.count && !(other && other->item && other->item->origins.count));
    grid_mark(row, COLUMN_METHOD,
              is_derived(ref->item) && !xml_has(ref->element, ATTR_METHOD_OID) &&
                  !(other && other->method));
}

static void carry_use(SpecWriter *writer, GridRow row, const ItemRef *ref, const Dataset *dataset)
{
    carry_value(writer, ref->element, ATTR_ITEM_OID);
    carry_columns(writer, row, ref->element,
                  (const Column[]){COLUMN_ORDER, COLUMN_MANDATORY, COLUMN_METHOD, COLUMN_ROLE,
                                   COLUMN_ROLE_CODELIST, COLUMN_HAS_NO_DATA, COLUMN_NON_STANDARD,
                                   NO_COLUMN});
    grid_set(row, COLUMN_WHERE, carry_where(writer, row, ref->element, dataset));
    grid_mark(row, COLUMN_MANDATORY, text_is_blank(xml_value(ref->element, ATTR_MANDATORY)));
    mark_provenance(row, ref);
}

void add_rows_of_variables(SpecWriter *writer, const Dataset *dataset, bool has_key_variables)
{
    note_order(writer, dataset->base.element);
    FOR_EACH (const ItemRef, ref, dataset->variables) {
        if (!ref->item) {
            continue;
        }
        const GridRow row = grid_add_row(&writer->grid, SHEET_VARIABLES);
        grid_set(row, COLUMN_DATASET, id_of(writer, dataset));
        grid_set(row, COLUMN_VARIABLE, ref->item->name);
        carry_item(writer, row, COLUMN_VARIABLE_OID, ref->item, ref->item->name);
        carry_use(writer, row, ref, dataset);
        const char *key = carry_value(writer, ref->element, ATTR_KEY_SEQUENCE);
        grid_set(row, COLUMN_KEY_SEQUENCE, has_key_variables ? NULL : key);
        grid_mark(row, COLUMN_LABEL, text_is_blank(ref->item->label));
    }
}

static void write_value_list(SpecWriter *writer, const ValueList *list)
{
    const ItemRef *variable =
        list->owners.count ? variable_by_name(list->owners.items[0], NULL) : NULL;
    const Dataset *dataset = variable         ? variable->dataset
                             : list->variable ? list->variable->dataset
                                              : NULL;
    const char *name = variable ? variable->item->name : NULL;
    const Element *description = xml_child(list->base.element, TAG_DESCRIPTION);
    note_order(writer, list->base.element);
    FOR_EACH (const ItemRef, ref, list->values) {
        if (!ref->item) {
            continue;
        }
        const GridRow row = grid_add_row(&writer->grid, SHEET_VALUES);
        carry_value(writer, list->base.element, ATTR_OID);
        grid_set(row, COLUMN_DATASET, dataset ? id_of(writer, dataset) : NULL);
        grid_set(row, COLUMN_VARIABLE, name);
        grid_set(row, COLUMN_IN_VALUE_LIST, needs_no_id(list) ? NULL : id_of(writer, list));
        carry_translated(writer, row, description, COLUMN_LIST_DESCRIPTION, false);
        description = NULL;
        carry_item(writer, row, COLUMN_VALUE_OID, ref->item, name);
        carry_use(writer, row, ref, dataset);
        carry_columns(writer, row, ref->element, (const Column[]){COLUMN_KEY_SEQUENCE, NO_COLUMN});
        grid_mark(row, COLUMN_WHERE, !xml_child(ref->element, TAG_WHERE_CLAUSE_REF));
    }
}

void add_rows_of_values(SpecWriter *writer)
{
    FOR_EACH (const ValueList, list, writer->define->value_lists) {
        write_value_list(writer, list);
    }
    FOR_EACH (const Item, item, writer->define->items) {
        if (!by_address(&writer->carried, item->base.element)) {
            const GridRow row = grid_add_row(&writer->grid, SHEET_VARIABLES);
            grid_set(row, COLUMN_DATASET, NULL)->says_none = true;
            grid_set(row, COLUMN_VARIABLE, item->name);
            carry_item(writer, row, COLUMN_VARIABLE_OID, item, item->name);
        }
    }
}

void add_item_oids(SpecWriter *writer)
{
    FOR_EACH (const ItemRow, kept, writer->item_rows) {
        if (kept->item->uses.count > 1 || by_address(&writer->cited_items, kept->item)) {
            grid_set(kept->row, kept->column, id_of(writer, kept->item));
        }
    }
}
