// Value lists.
#include <string.h>

#include "spec/spec_reader.h"

static SpecVariable *variable_of(SpecReader *reader, Record *record, bool is_needed)
{
    const char *dataset_name = record_take(record, COLUMN_DATASET);
    const char *name = record_take(record, COLUMN_VARIABLE);
    const SpecDataset *dataset = name_find(reader->arena, &reader->datasets_by_name, dataset_name);
    SpecVariable *variable =
        dataset ? name_find(reader->arena, &dataset->variables_by_name, name) : NULL;
    if (dataset_name && !dataset) {
        fault_unknown(reader, record, COLUMN_DATASET, SHEET_DATASETS, dataset_name);
    } else if (dataset && name && !variable) {
        fault_unknown(reader, record, COLUMN_VARIABLE, SHEET_VARIABLES, name);
    } else if (!variable && (is_needed || name)) {
        fault_missing(reader, record, dataset ? COLUMN_VARIABLE : COLUMN_DATASET, "it is left out");
        record_drop(reader, record);
    }
    return variable;
}

// A row is in the list that it names, else in the one that its variable names or has.
static void index_value(SpecReader *reader, Record *record)
{
    const char *id = take_checked(reader, record, COLUMN_IN_VALUE_LIST);
    const size_t dropped_before = reader->dropped.count;
    SpecVariable *variable = record->variable = variable_of(reader, record, !id);
    if (reader->dropped.count > dropped_before) {
        return;
    }
    id = id || !variable ? id : record_peek(variable->record, COLUMN_VALUE_LIST);
    Named *list = variable ? variable->value_list : NULL;
    if (id && *id) {
        list = id_declare(reader, ID_OF_VALUE_LIST, id, record);
    } else if (list) {
        LIST_PUSH(reader->arena, list->records, record);
    } else if (variable) {
        list =
            named_new(reader, ID_OF_VALUE_LIST,
                      text_format(reader->arena, "%s.%s", variable->dataset->name, variable->name));
        LIST_PUSH(reader->arena, list->records, record);
        LIST_PUSH(reader->arena, reader->named[ID_OF_VALUE_LIST], list);
    }
    if (variable && !variable->value_list) {
        variable->value_list = list;
    }
}

static void declare_items(SpecReader *reader, RecordList records, Column column)
{
    FOR_EACH (Record, record, records) {
        const char *id = record_peek(record, column);
        if (id && *id) {
            id_declare(reader, ID_OF_ITEM, id, record);
        }
    }
}

void index_value_lists(SpecReader *reader)
{
    FOR_EACH (Record, record, reader->sheets[SHEET_VALUES].records) {
        index_value(reader, record);
    }
    declare_items(reader, reader->sheets[SHEET_VARIABLES].records, COLUMN_VARIABLE_OID);
    declare_items(reader, reader->sheets[SHEET_VALUES].records, COLUMN_VALUE_OID);
}

// VS.VSORRES.VSTESTCD.EQ.HEIGHT, from the list's OID and the first clause's.
static const char *value_id(const SpecReader *reader, const Named *list, const SpecDataset *dataset,
                            NamedList clauses)
{
    const char *clause = clauses.count
                             ? clauses.items[0]->oid + strlen(spec_oid_prefix(ID_OF_WHERE_CLAUSE))
                             : "VALUE";
    if (dataset && text_starts_with(clause, dataset->name) &&
        clause[strlen(dataset->name)] == '.') {
        clause += strlen(dataset->name) + 1;
    }
    return text_format(reader->arena, "%s.%s",
                       list->oid + strlen(spec_oid_prefix(ID_OF_VALUE_LIST)), clause);
}

static void compose_value_list(SpecReader *reader, Named *list)
{
    sort_by_order(reader, list->records);
    records_agree(reader, list->records);
    Element *element = compose_named(reader, reader->metadata, TAG_VALUE_LIST_DEF, list);
    put_translated(reader, element, TAG_DESCRIPTION, list->records.items[0],
                   COLUMN_LIST_DESCRIPTION, false);
    Map siblings = {0};
    FOR_EACH (Record, record, list->records) {
        const SpecDataset *dataset = name_find(reader->arena, &reader->datasets_by_name,
                                               record_peek(record, COLUMN_DATASET));
        const NamedList clauses = where_clauses_of(reader, record, COLUMN_WHERE,
                                                   record_take(record, COLUMN_WHERE), dataset);
        const Named *item =
            compose_item(reader, record, value_id(reader, list, dataset, clauses), NULL, &siblings);
        compose_item_ref(reader, element, record, item);
        put_where_clauses(reader, record->element, record, COLUMN_WHERE, clauses);
    }
    put_numbers(reader, list->records, COLUMN_ORDER);
    put_numbers(reader, list->records, COLUMN_KEY_SEQUENCE);
}

void compose_value_lists(SpecReader *reader)
{
    FOR_EACH (Named, list, reader->named[ID_OF_VALUE_LIST]) {
        compose_value_list(reader, list);
    }
    // A variable should have none, and where-misplaced says so.
    FOR_EACH (const SpecVariable, variable, reader->variables) {
        Record *record = variable->record;
        if (record->element) {
            put_where_clauses(reader, record->element, record, COLUMN_WHERE,
                              where_clauses_of(reader, record, COLUMN_WHERE,
                                               record_take(record, COLUMN_WHERE),
                                               variable->dataset));
        }
    }
}
