// PROC SQL that creates each dataset without rows.
#include "base/text.h"
#include "export/sas_names.h"
#include "export/sas_supplied.h"
#include "export/sas_text.h"
#include "model/describe.h"

enum {
    LONGEST_LABEL = 256,
    LONGEST_TEXT = 32767,
    DEFAULT_TEXT_LENGTH = 200,
};

// Room for the ISO 8601 text, to the second and without a time zone.
static const struct {
    const char *type;
    int length;
} date_lengths[] = {
    {"date", 10},
    {"partialDate", 10},
    {"incompleteDate", 10},
    {"time", 8},
    {"partialTime", 8},
    {"incompleteTime", 8},
    {"datetime", 19},
    {"partialDatetime", 19},
    {"incompleteDatetime", 19},
    {"durationDatetime", 40},
    {"intervalDatetime", 40},
};

// A dataset or a variable on its way to a name.
typedef struct {
    const Definition *definition;
    const ItemRef *variable; // NULL for a dataset
    const char *wanted;
    const char *name;
} Named;

typedef LIST(Named) NamedList;

static void add_named(Arena *arena, NamedList *list, const Definition *definition,
                      const ItemRef *variable)
{
    Named *named = ARENA_NEW(arena, Named);
    *named = (Named){.definition = definition, .variable = variable};
    LIST_PUSH(arena, *list, named);
}

// Each gets the name in its `first` attribute if it can, else in its `second`, else a derived one.
static void give_names(Export *export, NamedList list, AttributeId first, AttributeId second)
{
    Arena *arena = export->arena;
    SasNames names = {.arena = arena, .kind = SAS_DATA_NAME};
    FOR_EACH (Named, named, list) {
        const Element *element = named->definition->element;
        named->wanted = text_or(xml_value(element, first), xml_value(element, second));
        named->name = sas_names_claim(&names, named->wanted) ? named->wanted : NULL;
    }
    FOR_EACH (Named, named, list) {
        const Definition *definition = named->definition;
        const char *other = xml_value(definition->element, second);
        if (!named->name) {
            named->name =
                sas_names_claim(&names, other) ? other : sas_names_derive(&names, definition->name);
            export_warn(export, definition->element, "%s is named %s, because %s is %s",
                        describe_element(arena, definition->element), named->name,
                        text_quote(arena, named->wanted),
                        sas_name_is_legal(named->wanted, SAS_DATA_NAME) ? "taken" : "no SAS name");
        }
    }
}

// Those without an OrderNumber come last.
static int compare_variables(const void *left_slot, const void *right_slot)
{
    const ItemRef *left = (*(const Named *const *)left_slot)->variable;
    const ItemRef *right = (*(const Named *const *)right_slot)->variable;
    const long long left_order = left->order.is_known ? left->order.value : INT64_MAX;
    const long long right_order = right->order.is_known ? right->order.value : INT64_MAX;
    const bool is_before = left_order == right_order
                               ? left->element->offset < right->element->offset
                               : left_order < right_order;
    return is_before ? -1 : 1;
}

static NamedList columns_of(Export *export, const Dataset *dataset)
{
    NamedList columns = {0};
    FOR_EACH (const ItemRef, variable, dataset->variables) {
        const Item *item = variable->item;
        if (item && item->name && map_get(&dataset->variables_by_name, item->name) != variable) {
            export_warn(export, variable->element, "variable %s is listed again, and created once",
                        describe_ref(export->arena, variable));
        } else if (item) {
            add_named(export->arena, &columns, &item->base, variable);
        }
    }
    LIST_SORT(columns, compare_variables);
    give_names(export, columns, ATTR_NAME, ATTR_SAS_FIELD_NAME);
    return columns;
}

static const char *display_format(const Item *item)
{
    return text_or(xml_value(item->base.element, ATTR_DISPLAY_FORMAT), "");
}

// A format that SAS lacks, or a width that it does not take, would fail the whole table.
static void add_format(Export *export, Buffer *code, const Item *item, bool is_number)
{
    Arena *arena = export->arena;
    const char *given = display_format(item);
    const SasFormat format = sas_format_parse(arena, given);
    const char *fault = sas_format_fault(arena, format, !is_number);
    if (!fault) {
        buffer_format(code, " FORMAT=%s", format.text);
    } else if (!text_is_blank(given)) {
        export_warn(export, item->base.element, "the format %s of %s is left out, because %s",
                    text_quote(arena, given), describe_element(arena, item->base.element), fault);
    }
}

static bool is_numeric(Arena *arena, const ItemRef *variable)
{
    const Item *item = variable->item;
    if (item->type != TYPE_DATE_OR_TIME) {
        return type_is_number(item->type) || text_equal(item->type_name, "double");
    }
    // Some ADaM defines give a SAS date the type "date", and its format gives it away.
    const SasFormat format = sas_format_parse(arena, display_format(item));
    return variable->dataset->family == FAMILY_ADAM && !text_ends_with(item->name, "DTC") &&
           format.text && !format.is_for_text && *format.name &&
           sas_supplies_format(format.name, SAS_NUMERIC_FORMAT);
}

static long long text_length(Export *export, const ItemRef *variable)
{
    const Item *item = variable->item;
    const long long given = item->length.is_known ? item->length.value : 0;
    if (given > 0 && given <= LONGEST_TEXT) {
        return given;
    }
    for (size_t i = 0; given <= 0 && i < COUNT_OF(date_lengths); i++) {
        if (text_equal_any_case(item->type_name, date_lengths[i].type)) {
            return date_lengths[i].length;
        }
    }
    const int length = given > 0 ? LONGEST_TEXT : DEFAULT_TEXT_LENGTH;
    export_warn(export, item->base.element, "%s has no Length that SAS can use, and gets %d",
                describe_element(export->arena, item->base.element), length);
    return length;
}

static void add_column(Export *export, Buffer *code, const Named *column)
{
    const Item *item = column->variable->item;
    const bool is_number = is_numeric(export->arena, column->variable);
    buffer_format(code, sas_is_sql_keyword(column->name) ? "    '%s'n" : "    %s", column->name);
    if (is_number) {
        buffer_add(code, " NUM");
    } else {
        buffer_format(code, " CHAR(%lld)", text_length(export, column->variable));
    }
    if (!text_is_blank(item->label)) {
        buffer_add(code, " LABEL=");
        sas_add_label(export, code, item->base.element, item->label, LONGEST_LABEL);
    }
    add_format(export, code, item, is_number);
}

static void add_table(Export *export, Buffer *code, const Dataset *dataset, const char *name)
{
    const Element *element = dataset->base.element;
    const NamedList columns = columns_of(export, dataset);
    if (!columns.count) {
        export_warn(export, element, "%s is left out, because it has no variables",
                    describe_element(export->arena, element));
        return;
    }
    buffer_format(code, "\n  create table %s", name);
    if (!text_is_blank(dataset->label)) {
        buffer_add(code, " (LABEL=");
        sas_add_label(export, code, element, dataset->label, LONGEST_LABEL);
        buffer_add(code, ")");
    }
    for (size_t i = 0; i < columns.count; i++) {
        buffer_add(code, i ? ",\n" : " (\n");
        add_column(export, code, columns.items[i]);
    }
    buffer_add(code, "\n  );\n");
}

void export_sas_templates(Export *export, Buffer *code)
{
    NamedList tables = {0};
    FOR_EACH (const Dataset, dataset, export->define->datasets) {
        add_named(export->arena, &tables, &dataset->base, NULL);
    }
    // The parts of a split dataset can share a Name.
    give_names(export, tables, ATTR_SAS_DATASET_NAME, ATTR_NAME);
    sas_add_heading(export, code, "Empty datasets");
    buffer_add(code, "proc sql;\n");
    FOR_EACH (const Named, table, tables) {
        add_table(export, code, (const Dataset *)table->definition, table->name);
    }
    buffer_add(code, "quit;\n");
}
