// Cells as attributes and texts.
#include "spec/spec_forms.h"
#include "spec/spec_reader.h"

void reject_last_attribute(Element *element)
{
    element->attributes[element->attribute_count - 1].is_rejected = true;
}

static bool has_place(const SpecReader *reader, Column column)
{
    return !spec_column(column)->is_new || reader->version == DEFINE_2_1;
}

static const char *outcome_of(const SpecReader *reader, const char *stand_in)
{
    return !stand_in   ? "it is left out"
           : *stand_in ? text_format(reader->arena, "\"%s\" stands in", stand_in)
                       : "it is blank in the define";
}

static const char *checked(SpecReader *reader, Record *record, Column column, const char *stand_in)
{
    const char *text = has_place(reader, column) ? record_take(record, column) : NULL;
    const char *value =
        text ? form_value(reader->arena, column, text, reader->version, reader->is_verbatim) : NULL;
    if (text && !value) {
        fault_invalid(reader, record, column, outcome_of(reader, stand_in));
    }
    return value;
}

const char *take_checked(SpecReader *reader, Record *record, Column column)
{
    return checked(reader, record, column, NULL);
}

void put_stand_in(SpecReader *reader, Element *element, Record *record, Column column,
                  const char *stand_in)
{
    fault_missing(reader, record, column, outcome_of(reader, stand_in));
    compose_attribute(reader->composer, element, spec_column(column)->attribute, stand_in,
                      column_cell(reader, record, column));
    reject_last_attribute(element);
}

static void put_value(SpecReader *reader, Element *element, Column column, const char *value,
                      CellId cell)
{
    const ColumnLayout *layout = spec_column(column);
    if (layout->form == FORM_REFERENCE) {
        const Named *named = id_refer(reader, layout->target, value);
        compose_attribute(reader->composer, element, layout->attribute, named->oid, cell);
        if (!named->records.count && reader->has_unread_ids[layout->target]) {
            reject_last_attribute(element);
        }
    } else if (layout->form != FORM_FLAG || text_equal(value, "Yes")) {
        compose_attribute(reader->composer, element, layout->attribute, value, cell);
    }
}

const char *put_or(SpecReader *reader, Element *element, Record *record, Column column,
                   const char *fallback)
{
    const ColumnLayout *layout = spec_column(column);
    const Field *field = record_find(record, column);
    if (!has_place(reader, column) || (field && field->says_none && !layout->stand_in)) {
        return NULL;
    }
    const char *stand_in = layout->form == FORM_LINK && field && field->text
                               ? form_link(reader->arena, field->text)
                           : fallback ? fallback
                                      : layout->stand_in;
    const char *value = checked(reader, record, column, stand_in);
    if (value) {
        put_value(reader, element, column, value, column_cell(reader, record, column));
        return value;
    }
    if (fallback && !(field && field->is_lost)) {
        // A blank is the cell's doing, and anything else is ours.
        put_value(reader, element, column, fallback,
                  *fallback ? row_cell_of(reader, record) : column_cell(reader, record, column));
        return fallback;
    }
    if (stand_in && (layout->form != FORM_FLAG || text_equal(stand_in, "Yes"))) {
        put_stand_in(reader, element, record, column, stand_in);
    }
    return NULL;
}

const char *put(SpecReader *reader, Element *element, Record *record, Column column)
{
    return put_or(reader, element, record, column, NULL);
}

void put_each(SpecReader *reader, Element *element, Record *record, const Column *columns)
{
    for (; *columns; columns++) {
        put(reader, element, record, *columns);
    }
}

static bool is_lost(const Record *record, Column column)
{
    const Field *field = record_find(record, column);
    return field && field->is_lost;
}

Element *put_text_child(SpecReader *reader, Element *parent, Tag tag, Record *record, Column column,
                        bool is_required)
{
    const char *text = record_take(record, column);
    if (!text && !is_required) {
        return NULL;
    }
    Element *child =
        compose_element(reader->composer, parent, tag, column_cell(reader, record, column));
    child->text = text && *text ? text : NULL;
    child->is_rejected = is_lost(record, column);
    return child;
}

static bool is_translation(const Field *field, Column column)
{
    return field->heading->column == column && field->text && !field->is_taken &&
           field->heading->variant && !text_equal(field->heading->variant, SPEC_LANGUAGE_OF);
}

bool has_translated(const Record *record, Column column)
{
    const Field *field = record->fields;
    while (field && !is_translation(field, column)) {
        field = field->next;
    }
    return field || record_peek(record, column);
}

// Of the text in the column itself.
static const char *put_language(SpecReader *reader, Element *text, Record *record, Column column)
{
    Field *own = record->fields;
    while (own && !(own->heading->column == column &&
                    text_equal(own->heading->variant, SPEC_LANGUAGE_OF))) {
        own = own->next;
    }
    const bool is_stated = own && (!own->text || !*own->text || form_is_language(own->text));
    const char *language = is_stated ? own->text : reader->language;
    language = text_is_blank(language) ? NULL : language;
    if (is_stated) {
        own->is_taken = true;
    }
    compose_attribute(reader->composer, text, ATTR_LANG, language,
                      is_stated  ? field_cell(reader, record, own)
                      : language ? column_cell(reader, reader->study, COLUMN_LANGUAGE)
                                 : NO_CELL);
    return language;
}

Element *put_translated(SpecReader *reader, Element *parent, Tag tag, Record *record, Column column,
                        bool is_required)
{
    const bool has_any = has_translated(record, column);
    if (!has_place(reader, column) || (!has_any && !is_required)) {
        return NULL;
    }
    Element *element =
        compose_element(reader->composer, parent, tag, column_cell(reader, record, column));
    Element *own = put_text_child(reader, element, TAG_TRANSLATED_TEXT, record, column, !has_any);
    const char *language = own ? put_language(reader, own, record, column) : NULL;
    element->is_rejected = is_lost(record, column);
    for (Field *field = record->fields; field; field = field->next) {
        if (is_translation(field, column) && !text_equal(field->heading->variant, language)) {
            const CellId cell = field_cell(reader, record, field);
            Element *text = compose_element(reader->composer, element, TAG_TRANSLATED_TEXT, cell);
            compose_attribute(reader->composer, text, ATTR_LANG, field->heading->variant, cell);
            text->text = *field->text ? field->text : NULL;
            field->is_taken = true;
        }
    }
    return element;
}

void put_aliases(SpecReader *reader, Element *element, Record *record, Column own, Column context,
                 Column name)
{
    Map contexts = {0};
    const char *own_context = record_peek(record, own) ? spec_column(own)->alias : NULL;
    if (own_context) {
        const CellId cell = column_cell(reader, record, own);
        Element *alias = compose_element(reader->composer, element, TAG_ALIAS, cell);
        compose_attribute(reader->composer, alias, ATTR_CONTEXT, own_context, cell);
        compose_attribute(reader->composer, alias, ATTR_NAME, record_take(record, own), cell);
    }
    FOR_EACH_REPEAT(repeat, record)
    {
        const char *text = record_peek(repeat, context);
        // The schema allows a context once. What is not taken here is reported as left out.
        if (text && !text_equal(text, own_context) &&
            !map_add(reader->arena, &contexts, text, text)) {
            Element *alias = compose_element(reader->composer, element, TAG_ALIAS,
                                             column_cell(reader, repeat, context));
            put(reader, alias, repeat, context);
            put_or(reader, alias, repeat, name, "");
        }
    }
}
