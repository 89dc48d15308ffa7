// Codelists and dictionaries.
#include <string.h>

#include "spec/spec_reader.h"

typedef struct {
    SpecReader *reader;
    Element *element;
    bool has_code;
    bool has_decodes;
    Map values;

} List;

static void report_repeated_term(SpecReader *reader, Record *record, Record *first)
{
    SpecFault *fault = fault_in(reader, RULE_CODELIST_DUPLICATE_VALUE, record,
                                record_slot(reader, record, COLUMN_TERM),
                                "%s repeats the Term of row %u, so this row is left out",
                                record_subject(reader, record), (unsigned)first->row);
    fault->help = "remove one of the rows";
    fault->related_cell = column_cell(reader, first, COLUMN_TERM);
    fault->related_message = "it is first listed";
}

static void compose_term(List *list, Record *record)
{
    SpecReader *reader = list->reader;
    const char *value = record_peek(record, COLUMN_TERM);
    Record *first = value ? map_add(reader->arena, &list->values, value, record) : NULL;
    if (!value || first) {
        if (first) {
            report_repeated_term(reader, record, first);
        } else {
            fault_missing(reader, record, COLUMN_TERM, "the row is left out");
        }
        record_drop(reader, record);
        return;
    }
    Element *term = compose_element(reader->composer, list->element,
                                    list->has_decodes ? TAG_CODE_LIST_ITEM : TAG_ENUMERATED_ITEM,
                                    column_cell(reader, record, COLUMN_TERM));
    put(reader, term, record, COLUMN_TERM);
    record->element = term;
    put(reader, term, record, COLUMN_RANK);
    put_or(reader, term, record, COLUMN_EXTENDED,
           list->has_code && !record_peek(record, COLUMN_TERM_CODE) ? "Yes" : NULL);
    put_translated(reader, term, TAG_DECODE, record, COLUMN_DECODE, list->has_decodes);
    put_aliases(reader, term, record, COLUMN_TERM_CODE, COLUMN_ALIAS_CONTEXT, COLUMN_ALIAS_NAME);
    put_translated(reader, term, TAG_DESCRIPTION, record, COLUMN_TERM_DESCRIPTION, false);
}

static void compose_terms(SpecReader *reader, const Named *codelist, bool has_code)
{
    List list = {.reader = reader, .element = codelist->element, .has_code = has_code};
    FOR_EACH (const Record, record, codelist->records) {
        list.has_decodes = list.has_decodes || (record_peek(record, COLUMN_TERM) &&
                                                has_translated(record, COLUMN_DECODE));
    }
    sort_by_order(reader, codelist->records);
    FOR_EACH (Record, record, codelist->records) {
        compose_term(&list, record);
    }
    put_numbers(reader, codelist->records, COLUMN_ORDER);
    // The schema wants a term.
    if (!list.values.count) {
        Record *record = codelist->records.items[0];
        Element *term = compose_element(reader->composer, list.element, TAG_ENUMERATED_ITEM,
                                        column_cell(reader, record, COLUMN_TERM));
        put_stand_in(reader, term, record, COLUMN_TERM, "");
        explain(reader, RULE_CODELIST_NCI_CODE, term);
    }
}

// For a list whose type is missing or "Num": what its users and its terms allow.
static const char *likely_type(const Named *codelist)
{
    const bool is_number = terms_spelling(
        &terms_spec_number_types, record_peek(codelist->records.items[0], COLUMN_LIST_TYPE));
    for (size_t i = 0; is_number && i < codelist->records.count; i++) {
        if (strchr(text_or(record_peek(codelist->records.items[i], COLUMN_TERM), ""), '.')) {
            return "float";
        }
    }
    return codelist->user_type;
}

static void compose_codelist(SpecReader *reader, Named *codelist, bool any_names_a_standard)
{
    static const Tag order[] = {TAG_DESCRIPTION, TAG_CODE_LIST_ITEM, TAG_ENUMERATED_ITEM,
                                TAG_EXTERNAL_CODE_LIST, TAG_ALIAS};
    Record *record = codelist->records.items[0];
    records_agree(reader, codelist->records);
    Element *element = compose_named(reader, reader->metadata, TAG_CODE_LIST, codelist);
    put_or(reader, element, record, COLUMN_LIST_NAME, record_peek(record, COLUMN_ID));
    put_type(reader, element, record, COLUMN_LIST_TYPE, likely_type(codelist));
    put_each(reader, element, record,
             (const Column[]){COLUMN_SAS_FORMAT_NAME, COLUMN_LIST_COMMENT, NO_COLUMN});
    put_standard(reader, element, record, any_names_a_standard);
    put_translated(reader, element, TAG_DESCRIPTION, record, COLUMN_CODELIST_DESCRIPTION, false);
    put_aliases(reader, element, record, COLUMN_LIST_CODE, COLUMN_LIST_ALIAS_CONTEXT,
                COLUMN_LIST_ALIAS_NAME);
    if (record->sheet->kind == SHEET_DICTIONARIES) {
        put_each(
            reader,
            compose_element(reader->composer, element, TAG_EXTERNAL_CODE_LIST, element->offset),
            record,
            (const Column[]){COLUMN_DICTIONARY, COLUMN_VERSION, COLUMN_DICTIONARY_HREF,
                             COLUMN_DICTIONARY_REF, NO_COLUMN});
    } else {
        compose_terms(reader, codelist, record_peek(record, COLUMN_LIST_CODE));
    }
    compose_sort_children(element, order, COUNT_OF(order));
}

void compose_codelists(SpecReader *reader)
{
    const bool any_names_a_standard =
        sheet_uses(&reader->sheets[SHEET_CODELISTS], COLUMN_TERMINOLOGY);
    FOR_EACH (Named, codelist, reader->named[ID_OF_CODELIST]) {
        compose_codelist(reader, codelist, any_names_a_standard);
    }
}
