// Elements and attributes as cells, and warnings of those that have none.
#include "export/spec_writer.h"
#include "spec/spec_forms.h"

void *by_address(const Map *map, const void *address)
{
    return map_get_bytes(map, (const void *)&address, sizeof address);
}

void keep_by_address(Arena *arena, Map *map, const void *address, const void *value)
{
    const void **key = ARENA_NEW(arena, const void *);
    *key = address;
    map_add_bytes(arena, map, (const void *)key, sizeof *key, value);
}

const Element *carry(SpecWriter *writer, const Element *element)
{
    if (element) {
        keep_by_address(writer->arena, &writer->carried, element, element);
    }
    return element;
}

const char *carry_value(SpecWriter *writer, const Element *element, AttributeId id)
{
    const Attribute *attribute = xml_attribute(carry(writer, element), id);
    if (attribute) {
        keep_by_address(writer->arena, &writer->carried, attribute, attribute);
    }
    // A stand-in in a workbook's tree is nobody's word.
    return attribute && !attribute->is_rejected ? attribute->value : NULL;
}

const char *carry_text(SpecWriter *writer, const Element *element)
{
    return carry(writer, element) && !element->is_rejected ? xml_text(element) : NULL;
}

void carry_columns(SpecWriter *writer, GridRow row, const Element *element, const Column *columns)
{
    static const Kind kinds[ID_KIND_COUNT] = {[ID_OF_CODELIST] = KIND_CODELIST,
                                              [ID_OF_METHOD] = KIND_METHOD,
                                              [ID_OF_COMMENT] = KIND_COMMENT,
                                              [ID_OF_STANDARD] = KIND_STANDARD,
                                              [ID_OF_VALUE_LIST] = KIND_VALUE_LIST};
    for (; *columns; columns++) {
        const ColumnLayout *layout = spec_column(*columns);
        const char *value =
            layout->form == FORM_REFERENCE
                ? carry_reference(writer, element, layout->attribute, kinds[layout->target])
                : carry_value(writer, element, layout->attribute);
        if (value) {
            grid_set(row, *columns, value);
        }
    }
}

const char *carry_unless(SpecWriter *writer, GridRow row, const Element *element, Column column,
                         const char *granted)
{
    const char *value = carry_value(writer, element, spec_column(column)->attribute);
    value = value || !writer->is_draft ? value : granted;
    grid_set_unless(row, column, value, granted);
    return value;
}

void carry_flag(SpecWriter *writer, GridRow row, const Element *element, Column column,
                bool is_granted)
{
    const char *value = carry_value(writer, element, spec_column(column)->attribute);
    if (value || !writer->is_draft) {
        grid_set_unless(row, column, text_or(value, "No"), is_granted ? "Yes" : "No");
    }
}

// The one for the column itself: one without a language has no other place.
static const Element *main_text(const SpecWriter *writer, const Element *element)
{
    const Element *usual = NULL;
    FOR_EACH_CHILD (text, element, TAG_TRANSLATED_TEXT) {
        const char *language = xml_raw_value(text, ATTR_LANG);
        if (!language || !form_is_language(language)) {
            return text;
        }
        usual = !usual && text_equal(language, writer->language) ? text : usual;
    }
    return usual ? usual : xml_child(element, TAG_TRANSLATED_TEXT);
}

void carry_translated(SpecWriter *writer, GridRow row, const Element *element, Column column,
                      bool is_required)
{
    const Element *own = main_text(writer, carry(writer, element));
    if (!own) {
        return;
    }
    const char *language = carry_value(writer, own, ATTR_LANG);
    const bool is_granted =
        (is_required && !xml_next(xml_child(element, TAG_TRANSLATED_TEXT), TAG_TRANSLATED_TEXT)) ||
        writer->is_draft;
    grid_set_unless(row, column, carry_text(writer, own), is_granted ? "" : NULL);
    if (!text_equal(language, writer->language) && (language || writer->language)) {
        GridCell *cell = grid_set(row, column, language);
        cell->variant = SPEC_LANGUAGE_OF;
        cell->says_none = !language;
    }
    Map seen = {0};
    FOR_EACH_CHILD (text, element, TAG_TRANSLATED_TEXT) {
        const char *other = xml_raw_value(text, ATTR_LANG);
        if (other && form_is_language(other) && !text_equal(other, language) &&
            !map_add(writer->arena, &seen, other, text)) {
            grid_set(row, column, carry_text(writer, text))->variant =
                carry_value(writer, text, ATTR_LANG);
        }
    }
}

bool carry_aliases(SpecWriter *writer, GridRow row, const Element *element, Column own,
                   Column context, Column name)
{
    bool has_own = false;
    size_t count = 0;
    FOR_EACH_CHILD (alias, element, TAG_ALIAS) {
        const char *its_context = text_or(carry_value(writer, alias, ATTR_CONTEXT), "");
        const char *its_name = text_or(carry_value(writer, alias, ATTR_NAME), "");
        if (!has_own && text_equal(its_context, spec_column(own)->alias)) {
            has_own = true;
            grid_set(row, own, its_name);
        } else {
            grid_set(grid_repeat(row, count), context, its_context);
            grid_set_unless(grid_repeat(row, count++), name, its_name, "");
        }
    }
    return has_own;
}

void note_order(SpecWriter *writer, const Element *parent)
{
    bool is_first = true;
    bool is_rising = true;
    long long last = 0;
    for (const Element *child = parent->first_child; child; child = child->next) {
        long long order = 0;
        if (child->tag != TAG_ITEM_REF && child->tag != TAG_CODE_LIST_ITEM &&
            child->tag != TAG_ENUMERATED_ITEM) {
            continue;
        }
        if (!text_to_integer(text_or(xml_raw_value(child, ATTR_ORDER_NUMBER), ""), &order)) {
            return;
        }
        is_rising = is_rising && (is_first || order >= last);
        is_first = false;
        last = order;
    }
    writer->grid.is_verbatim = writer->grid.is_verbatim || !is_rising;
}

typedef struct {
    const Element *first;
    const char *what;
    size_t count;
    bool is_extension;
} Loss;

typedef struct {
    Map by_what;
    LIST(Loss) list;
} Losses;

static void note_loss(Arena *arena, Losses *losses, const Element *element, const Name *attribute)
{
    const char *what = attribute
                           ? text_format(arena, "the attribute %s of %s", attribute->display,
                                         element->name->display)
                           : text_format(arena, "the element %s in %s", element->name->display,
                                         element->parent->name->display);
    Loss *loss = map_get(&losses->by_what, what);
    if (!loss) {
        loss = ARENA_NEW(arena, Loss);
        *loss = (Loss){element, what, 0,
                       (attribute ? attribute : element->name)->space == SPACE_FOREIGN};
        map_add(arena, &losses->by_what, what, loss);
        LIST_PUSH(arena, losses->list, loss);
    }
    loss->count++;
}

void warn_of_the_rest(SpecWriter *writer)
{
    const Element *root = writer->define->root;
    Losses losses = {0};
    bool is_carried = true;
    for (const Element *element = root; element;
         element = xml_following(element, root, is_carried)) {
        is_carried = by_address(&writer->carried, element);
        if (!is_carried) {
            note_loss(writer->arena, &losses, element, NULL);
        }
        for (size_t i = 0; is_carried && i < element->attribute_count; i++) {
            const Attribute *attribute = &element->attributes[i];
            if (attribute->name->space != SPACE_XSI && !by_address(&writer->carried, attribute)) {
                note_loss(writer->arena, &losses, element, attribute->name);
            }
        }
    }
    FOR_EACH (const Loss, loss, losses.list) {
        const char *times =
            loss->count > 1 ? text_format(writer->arena, ", %zu times", loss->count) : "";
        if (loss->is_extension) {
            export_warn(writer->grid.export, loss->first,
                        "%s is a vendor's extension, and is left out%s", loss->what, times);
        } else {
            export_warn(writer->grid.export, loss->first,
                        "%s has no place in a workbook, and is left out%s", loss->what, times);
        }
    }
}
