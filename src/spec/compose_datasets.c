// Datasets and their variables.
#include "base/suggest.h"
#include "spec/spec_defaults.h"
#include "spec/spec_forms.h"
#include "spec/spec_reader.h"

enum {
    MOST_SUGGESTIONS = 20, // for one cell
};

static void index_dataset(SpecReader *reader, Record *record)
{
    Arena *arena = reader->arena;
    const char *name = record_take(record, COLUMN_DATASET);
    const SpecDataset *first = map_get(&reader->datasets_by_name, name);
    if (text_is_blank(name)) {
        fault_missing(reader, record, COLUMN_DATASET, "it is left out");
        record_drop(reader, record);
    } else if (first) {
        SpecFault *fault = fault_in(reader, RULE_DATASET_DUPLICATE, record,
                                    record_slot(reader, record, COLUMN_DATASET),
                                    "there already is a dataset named %s, so this row is left out",
                                    text_quote(arena, name));
        fault->related_cell = row_cell_of(reader, first->named->records.items[0]);
        fault->related_message = "the first is defined";
        record_drop(reader, record);
    } else {
        SpecDataset *dataset = ARENA_NEW(arena, SpecDataset);
        dataset->name = name;
        dataset->named = named_new(reader, ID_OF_DATASET,
                                   text_or(take_checked(reader, record, COLUMN_OID), name));
        LIST_PUSH(arena, dataset->named->records, record);
        LIST_PUSH(arena, reader->datasets, dataset);
        name_add(arena, &reader->datasets_by_name, name, dataset);
    }
}

static void index_variable(SpecReader *reader, Record *record)
{
    Arena *arena = reader->arena;
    const char *name = record_take(record, COLUMN_VARIABLE);
    const char *dataset_name = record_take(record, COLUMN_DATASET);
    SpecDataset *dataset = name_find(arena, &reader->datasets_by_name, dataset_name);
    const bool is_in_none = record_slot(reader, record, COLUMN_DATASET)->says_none;
    if (!name || !*name || (!dataset_name && !is_in_none)) {
        fault_missing(reader, record, name && *name ? COLUMN_DATASET : COLUMN_VARIABLE,
                      "it is left out");
        record_drop(reader, record);
        return;
    }
    if (!dataset && !is_in_none) {
        fault_unknown(reader, record, COLUMN_DATASET, SHEET_DATASETS, dataset_name);
        return;
    }
    SpecVariable *variable = record->variable = ARENA_NEW(arena, SpecVariable);
    *variable = (SpecVariable){.record = record, .name = name, .dataset = dataset};
    LIST_PUSH(arena, reader->variables, variable);
    if (dataset) {
        LIST_PUSH(arena, dataset->variables, variable);
        LIST_PUSH(arena, dataset->rows, record);
        name_add(arena, &dataset->variables_by_name, name, variable);
    }
}

void index_datasets(SpecReader *reader)
{
    FOR_EACH (Record, record, reader->sheets[SHEET_DATASETS].records) {
        index_dataset(reader, record);
    }
    FOR_EACH (Record, record, reader->sheets[SHEET_VARIABLES].records) {
        index_variable(reader, record);
    }
}

static void report_key(SpecReader *reader, const SpecDataset *dataset, const char *name,
                       bool is_repeated, bool may_suggest)
{
    Arena *arena = reader->arena;
    Record *record = dataset->named->records.items[0];
    SpecFault *fault =
        fault_in(reader, is_repeated ? RULE_KEY_DUPLICATE : RULE_SPEC_UNKNOWN_KEY, record,
                 record_slot(reader, record, COLUMN_KEYS), "the Key Variables of %s name %s%s",
                 record_subject(reader, record), text_quote(arena, name),
                 is_repeated ? " twice" : ", which is not one of its variables");
    fault->identity = text_format(arena, "%s/%s", fault->identity, name);
    StringList names = {0};
    for (size_t i = 0; may_suggest && !is_repeated && i < dataset->variables.count; i++) {
        LIST_PUSH(arena, names, dataset->variables.items[i]->name);
    }
    const char *near = suggest_word(name, names);
    fault->help = is_repeated ? "name each key once"
                  : near      ? text_format(arena, "did you mean %s?", text_quote(arena, near))
                              : NULL;
}

// Key Variables counts if it is filled; the variables' Key Sequence only if it is not.
static void put_keys(SpecReader *reader, const SpecDataset *dataset, Element *element)
{
    Arena *arena = reader->arena;
    Record *record = dataset->named->records.items[0];
    const StringList names = text_split(arena, record_take(record, COLUMN_KEYS), ",; \t\r\n");
    LIST(Element) keys = {0};
    size_t unknown_count = 0;
    FOR_EACH (const char, name, names) {
        const SpecVariable *variable = name_find(arena, &dataset->variables_by_name, name);
        if (variable && !xml_has(variable->record->element, ATTR_KEY_SEQUENCE)) {
            LIST_PUSH(arena, keys, variable->record->element);
            const char *number = text_format(arena, "%zu", keys.count);
            compose_attribute(reader->composer, variable->record->element, ATTR_KEY_SEQUENCE,
                              number, column_cell(reader, record, COLUMN_KEYS));
            if (text_equal(record_peek(variable->record, COLUMN_KEY_SEQUENCE), number)) {
                record_take(variable->record, COLUMN_KEY_SEQUENCE);
            }
        } else if (dataset->variables.count) {
            report_key(reader, dataset, name, variable, unknown_count < MOST_SUGGESTIONS);
            unknown_count += !variable;
        }
    }
    // The keys that are left need not identify a row.
    for (size_t i = 0; unknown_count && i < keys.count; i++) {
        reject_last_attribute(keys.items[i]);
    }
    if (keys.count < names.count) {
        explain(reader, RULE_KEY_MISSING, element);
        explain(reader, RULE_KEY_SUBJECT, element);
    }
    if (!names.count) {
        put_numbers(reader, dataset->rows, COLUMN_KEY_SEQUENCE);
    }
}

static void put_subclass(SpecReader *reader, Element *class_element, Record *record)
{
    const char *name = take_checked(reader, record, COLUMN_SUBCLASS);
    if (!name) {
        return;
    }
    Element *element = compose_element(reader->composer, class_element, TAG_SUB_CLASS,
                                       column_cell(reader, record, COLUMN_SUBCLASS));
    put(reader, element, record, COLUMN_SUBCLASS);
    const char *stated = record_take(record, COLUMN_PARENT_CLASS);
    const char *parent =
        text_or(form_choice(&terms_classes, stated), form_choice(&terms_subclasses, stated));
    if (parent) {
        compose_attribute(reader->composer, element, ATTR_PARENT_CLASS, parent,
                          column_cell(reader, record, COLUMN_PARENT_CLASS));
    } else if (stated) {
        fault_invalid(reader, record, COLUMN_PARENT_CLASS, "it is left out")->help =
            "write a class or a subclass";
    }
}

static void put_class(SpecReader *reader, Element *element, Record *record)
{
    if (reader->version == DEFINE_2_0) {
        put(reader, element, record, COLUMN_CLASS);
        return;
    }
    const char *name = take_checked(reader, record, COLUMN_CLASS);
    if (name) {
        const CellId cell = column_cell(reader, record, COLUMN_CLASS);
        Element *child = compose_element(reader->composer, element, TAG_CLASS, cell);
        compose_attribute(reader->composer, child, ATTR_NAME, name, cell);
        FOR_EACH_REPEAT(repeat, record)
        {
            put_subclass(reader, child, repeat);
        }
    } else if (record_slot(reader, record, COLUMN_CLASS)->is_lost) {
        explain(reader, RULE_DATASET_CLASS, element);
    }
}

static void put_leaf(SpecReader *reader, const SpecDataset *dataset, Element *element,
                     const char *name)
{
    Record *record = dataset->named->records.items[0];
    if (!record_slot(reader, record, COLUMN_HREF)->says_none) {
        Named *leaf = named_new(reader, ID_OF_DOCUMENT, dataset->name);
        LIST_PUSH(reader->arena, leaf->records, record);
        map_add(reader->arena, &reader->ids[ID_OF_DOCUMENT], dataset->name, leaf);
        compose_named(reader, element, TAG_LEAF, leaf);
        put_or(reader, leaf->element, record, COLUMN_HREF, default_data_file(reader->arena, name));
        if (!put_text_child(reader, leaf->element, TAG_TITLE, record, COLUMN_TITLE, false)) {
            compose_element(reader->composer, leaf->element, TAG_TITLE, element->offset)->text =
                xml_raw_value(leaf->element, ATTR_XLINK_HREF);
        }
        if (!record_find(record, COLUMN_ARCHIVE_LOCATION)) {
            compose_attribute(reader->composer, element, ATTR_ARCHIVE_LOCATION_ID, leaf->oid,
                              element->offset);
        }
    }
}

static void compose_dataset(SpecReader *reader, const SpecDataset *dataset,
                            bool any_names_a_standard)
{
    Record *record = dataset->named->records.items[0];
    Element *element = compose_named(reader, reader->metadata, TAG_ITEM_GROUP_DEF, dataset->named);
    const char *own_name = take_checked(reader, record, COLUMN_NAME);
    const char *name = text_or(own_name, dataset->name);
    compose_attribute(reader->composer, element, ATTR_NAME, name,
                      column_cell(reader, record, own_name ? COLUMN_NAME : COLUMN_DATASET));
    const bool is_analysis =
        default_is_analysis(text_or(put_standard(reader, element, record, any_names_a_standard),
                                    record_peek(reader->study, COLUMN_STANDARD_NAME)),
                            record_peek(record, COLUMN_CLASS), name);
    put_or(reader, element, record, COLUMN_PURPOSE, is_analysis ? "Analysis" : "Tabulation");
    put_or(reader, element, record, COLUMN_DOMAIN,
           is_analysis ? NULL : default_domain(reader->arena, name));
    put_or(reader, element, record, COLUMN_SAS_DATASET_NAME, default_sas_name(name));
    put_or(reader, element, record, COLUMN_STRUCTURE, "");
    put_each(reader, element, record,
             (const Column[]){COLUMN_REPEATING, COLUMN_REFERENCE_DATA, COLUMN_HAS_NO_DATA,
                              COLUMN_COMMENT, COLUMN_ODM_ORIGIN, COLUMN_ODM_COMMENT,
                              COLUMN_DATASET_ROLE, NO_COLUMN});
    put_translated(reader, element, TAG_DESCRIPTION, record, COLUMN_LABEL, false);
    put_aliases(reader, element, record, COLUMN_DOMAIN_DESCRIPTION, COLUMN_ALIAS_CONTEXT,
                COLUMN_ALIAS_NAME);
    put_class(reader, element, record);
    put_leaf(reader, dataset, element, name);
    element->is_rejected = reader->sheets[SHEET_VARIABLES].is_unread;
}

static void compose_variables(SpecReader *reader, const SpecDataset *dataset)
{
    static const Tag order[] = {TAG_DESCRIPTION, TAG_ITEM_REF, TAG_ALIAS, TAG_CLASS, TAG_LEAF};
    Element *element = dataset->named->element;
    Map siblings = {0};
    put(reader, element, dataset->named->records.items[0], COLUMN_ARCHIVE_LOCATION);
    sort_by_order(reader, dataset->rows);
    FOR_EACH (Record, row, dataset->rows) {
        SpecVariable *variable = row->variable;
        variable->item = compose_item(
            reader, row, text_format(reader->arena, "%s.%s", dataset->name, variable->name),
            variable->value_list, &siblings);
        compose_item_ref(reader, element, row, variable->item);
    }
    put_numbers(reader, dataset->rows, COLUMN_ORDER);
    put_keys(reader, dataset, element);
    compose_sort_children(element, order, COUNT_OF(order));
}

// An origin may cite a dataset's file, so those come first.
void compose_datasets(SpecReader *reader)
{
    const bool any_names_a_standard = sheet_uses(&reader->sheets[SHEET_DATASETS], COLUMN_STANDARD);
    FOR_EACH (const SpecDataset, dataset, reader->datasets) {
        compose_dataset(reader, dataset, any_names_a_standard);
    }
    FOR_EACH (const SpecDataset, dataset, reader->datasets) {
        compose_variables(reader, dataset);
    }
    FOR_EACH (SpecVariable, variable, reader->variables) {
        if (!variable->dataset) {
            variable->item = compose_item(reader, variable->record, variable->name,
                                          variable->value_list, &(Map){0});
        }
    }
    if (reader->sheets[SHEET_DATASETS].is_unread) {
        explain(reader, RULE_HEADER_NO_DATASETS, composer_document(reader->composer)->root);
    }
}
