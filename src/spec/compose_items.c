// What variables and values share: the ItemDef, its origins, and the ItemRef.
#include <string.h>

#include "spec/spec_defaults.h"
#include "spec/spec_forms.h"
#include "spec/spec_reader.h"

const char *put_type(SpecReader *reader, Element *element, Record *record, Column column,
                     const char *guess)
{
    const char *text = record_peek(record, column);
    if (!text && guess) {
        put_stand_in(reader, element, record, column, guess);
        return NULL;
    }
    if (!terms_spelling(&terms_spec_number_types, text)) {
        return put(reader, element, record, column);
    }
    const bool is_float = text_equal(guess, "float");
    const char *type = is_float ? "float" : "integer";
    Field *field = record_slot(reader, record, column);
    field->is_taken = true;
    compose_attribute(reader->composer, element, ATTR_DATA_TYPE, type,
                      field_cell(reader, record, field));
    if (!is_float) {
        fault_in(reader, RULE_SPEC_ASSUMED, record, field,
                 "the %s of %s is %s, and nothing shows decimals, so it is taken for integer",
                 field->heading->text, record_subject(reader, record),
                 text_quote(reader->arena, text));
    }
    return type;
}

static bool shows_decimals(const Record *record)
{
    double digits = 0;
    const char *stated = record_peek(record, COLUMN_DIGITS);
    const char *point = strchr(text_or(record_peek(record, COLUMN_FORMAT), ""), '.');
    return (stated && text_to_double(stated, &digits) && digits > 0) ||
           (point && point[1] > '0' && point[1] <= '9');
}

// In 2.0 an origin says who collected the value, and in 2.1 its source does.
static const char *origin_type(const SpecReader *reader, Record *record, const char **source)
{
    const char *text = record_peek(record, COLUMN_ORIGIN);
    const char *collected = form_choice(&terms_collected_origins, text);
    if (reader->version == DEFINE_2_1) {
        *source = terms_note(&terms_collected_origins, collected);
        return collected ? "Collected" : NULL;
    }
    const char *type =
        default_origin_2_0(text, xml_raw_value(reader->metadata, ATTR_STANDARD_NAME));
    const char *stated = form_choice(&terms_spec_sources, record_peek(record, COLUMN_SOURCE));
    if (!reader->is_verbatim && text_equal(type, "CRF") && !collected) {
        type = text_equal(stated, terms_note(&terms_collected_origins, "eDT")) ? "eDT" : type;
    }
    if (text_equal(stated, terms_note(&terms_collected_origins, type))) {
        record_take(record, COLUMN_SOURCE);
    }
    return reader->is_verbatim ? text : type;
}

static void put_origin(SpecReader *reader, Element *item, Record *record)
{
    static const Column descriptions[] = {COLUMN_ORIGIN_DESCRIPTION, COLUMN_PREDECESSOR,
                                          COLUMN_ASSIGNED_VALUE};
    const CellId cell = column_cell(reader, record, COLUMN_ORIGIN);
    Element *origin = compose_element(reader->composer, item, TAG_ORIGIN, cell);
    const char *source = NULL;
    const char *type = origin_type(reader, record, &source);
    if (type) {
        record_take(record, COLUMN_ORIGIN);
        compose_attribute(reader->composer, origin, ATTR_TYPE, type, cell);
    } else {
        put(reader, origin, record, COLUMN_ORIGIN);
    }
    put_or(reader, origin, record, COLUMN_SOURCE, source);
    for (size_t i = 0; i < COUNT_OF(descriptions) && !origin->first_child; i++) {
        put_translated(reader, origin, TAG_DESCRIPTION, record, descriptions[i], false);
    }
    put_documents(reader, origin, record, COLUMN_DOCUMENT, COLUMN_PAGES);
}

static void put_reference_child(SpecReader *reader, Element *item, Record *record, Column column)
{
    if (take_checked(reader, record, column)) {
        const CellId cell = column_cell(reader, record, column);
        put(reader, compose_element(reader->composer, item, spec_column(column)->tag, cell), record,
            column);
    }
}

static Element *describe_item(SpecReader *reader, Record *record, const Named *value_list)
{
    Composer *composer = reader->composer;
    Element *item = compose_detached(composer, TAG_ITEM_DEF, row_cell_of(reader, record));
    const char *variable = record->variable ? record->variable->name : NULL;
    const char *name = variable;
    if (record->sheet->kind == SHEET_VARIABLES) {
        compose_attribute(composer, item, ATTR_NAME, name,
                          column_cell(reader, record, COLUMN_VARIABLE));
    } else {
        name = put_or(reader, item, record, COLUMN_NAME, variable);
    }
    const char *type =
        put_type(reader, item, record, COLUMN_DATA_TYPE, shows_decimals(record) ? "float" : NULL);
    put_or(reader, item, record, COLUMN_SAS_FIELD_NAME, default_sas_name(text_or(variable, name)));
    put_each(reader, item, record,
             (const Column[]){COLUMN_LENGTH, COLUMN_DIGITS, COLUMN_FORMAT, COLUMN_SDS_NAME,
                              COLUMN_COMMENT, COLUMN_ODM_ORIGIN, COLUMN_ODM_COMMENT, NO_COLUMN});
    put_translated(reader, item, TAG_DESCRIPTION, record, COLUMN_LABEL, false);
    put_reference_child(reader, item, record, COLUMN_CODELIST);
    Named *codelist = id_find(reader, ID_OF_CODELIST, record_peek(record, COLUMN_CODELIST));
    if (codelist && !codelist->user_type && terms_contain(&terms_codelist_types, type)) {
        codelist->user_type = type;
    }
    put_aliases(reader, item, record, NO_COLUMN, COLUMN_ALIAS_CONTEXT, COLUMN_ALIAS_NAME);
    FOR_EACH_REPEAT(repeat, record)
    {
        if (record_peek(repeat, COLUMN_ORIGIN)) {
            put_origin(reader, item, repeat);
        }
    }
    if (value_list && !record_peek(record, COLUMN_VALUE_LIST)) {
        Element *ref = compose_element(composer, item, TAG_VALUE_LIST_REF, item->offset);
        compose_attribute(composer, ref, ATTR_VALUE_LIST_OID, value_list->oid, item->offset);
    } else {
        put_reference_child(reader, item, record, COLUMN_VALUE_LIST);
    }
    return item;
}

static bool say_the_same(const Element *left, const Element *right)
{
    bool is_same = left->tag == right->tag && text_equal(xml_text(left), xml_text(right)) &&
                   left->attribute_count == right->attribute_count;
    for (size_t i = 0; is_same && i < left->attribute_count; i++) {
        is_same =
            text_equal(left->attributes[i].value, xml_raw_value(right, left->attributes[i].id));
    }
    return is_same;
}

static bool are_alike(const Element *left_top, const Element *right_top)
{
    const Element *left = left_top;
    const Element *right = right_top;
    while (left && right && say_the_same(left, right)) {
        left = xml_following(left, left_top, true);
        right = xml_following(right, right_top, true);
    }
    return !left && !right;
}

static void report_unshared(SpecReader *reader, Record *record, Column column, const Named *shared,
                            bool is_sibling)
{
    SpecFault *fault = fault_in(
        reader, RULE_SPEC_CONFLICT, record, record_slot(reader, record, column),
        "%s has the OID of another row, %s; it gets one of its own", record_subject(reader, record),
        is_sibling ? "in the same list" : "but differs from it");
    fault->help = "empty this cell, unless the two are one item and say the same";
    fault->related_cell = shared->element->offset;
    fault->related_message = "the other is";
}

Named *compose_item(SpecReader *reader, Record *record, const char *id, const Named *value_list,
                    Map *siblings)
{
    const Column column =
        record->sheet->kind == SHEET_VARIABLES ? COLUMN_VARIABLE_OID : COLUMN_VALUE_OID;
    Element *element = describe_item(reader, record, value_list);
    Named *item = id_find(reader, ID_OF_ITEM, take_checked(reader, record, column));
    const CellId cell = item ? column_cell(reader, record, column) : element->offset;
    item = item ? item : named_new(reader, ID_OF_ITEM, id);
    compose_attribute(reader->composer, element, ATTR_OID, item->oid, cell);
    const bool is_sibling = map_add(reader->arena, siblings, item->oid, item);
    if (item->element && !is_sibling && are_alike(item->element, element)) {
        return item;
    }
    if (item->element) {
        report_unshared(reader, record, column, item, is_sibling);
        item = named_new(reader, ID_OF_ITEM, id);
        element->attributes[element->attribute_count - 1].value = item->oid;
    }
    compose_attach(reader->metadata, element);
    item->element = element;
    return item;
}

void compose_item_ref(SpecReader *reader, Element *parent, Record *record, const Named *item)
{
    Element *ref =
        compose_element(reader->composer, parent, TAG_ITEM_REF, row_cell_of(reader, record));
    compose_attribute(reader->composer, ref, ATTR_ITEM_OID, item->oid, ref->offset);

    put_each(reader, ref, record,
             (const Column[]){COLUMN_MANDATORY, COLUMN_METHOD, COLUMN_ROLE, COLUMN_ROLE_CODELIST,
                              COLUMN_HAS_NO_DATA, COLUMN_NON_STANDARD, NO_COLUMN});
    record->element = ref;
}
