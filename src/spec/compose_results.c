// Analysis results.
#include <string.h>

#include "spec/spec_reader.h"
#include "spec/where_syntax.h"

typedef struct {
    SpecReader *reader;
    Record *record;
    Element *datasets;
    Map by_name; // its arm:AnalysisDatasets, within one repeat of the columns
    const SpecDataset *first;
    const char *parameter; // the OID of the first PARAMCD that is tested
} Result;

static const SpecDataset *dataset_named(const SpecReader *reader, const char *name)
{
    return name_find(reader->arena, &reader->datasets_by_name, name);
}

static Element *analysis_dataset(Result *result, Record *record, Column column, const char *name)
{
    SpecReader *reader = result->reader;
    const SpecDataset *dataset = dataset_named(reader, name);
    const char *oid = (dataset ? dataset->named : id_refer(reader, ID_OF_DATASET, name))->oid;
    Element *element = map_get(&result->by_name, oid);
    if (!element) {
        const CellId cell = part_cell(reader, record, column, name);
        element = compose_element(reader->composer, result->datasets, TAG_ANALYSIS_DATASET, cell);
        compose_attribute(reader->composer, element, ATTR_ITEM_GROUP_OID, oid, cell);
        map_add(reader->arena, &result->by_name, oid, element);
        result->first = result->first ? result->first : dataset;
    }
    return element;
}

static void report_criteria(SpecReader *reader, Record *record, Column column, const char *cause)
{
    Field *field = record_slot(reader, record, column);
    fault_in(reader, RULE_SPEC_WHERE_SYNTAX, record, field, "the %s of %s cannot be read: %s",
             field->heading->text, record_subject(reader, record), cause)
        ->help = "write each dataset once, with its tests, as in ADSL[SAFFL EQ Y] ADAE[AESER EQ Y "
                 "and TRTEMFL EQ Y]";
    field->is_lost = true;
}

static void put_selection(Result *result, Record *record, Column column, const char *name,
                          const char *text)
{
    SpecReader *reader = result->reader;
    const SpecDataset *dataset = dataset_named(reader, name);
    Element *element =
        analysis_dataset(result, record, column == COLUMN_WHERE ? COLUMN_DATASET : column, name);
    const NamedList clauses = where_clauses_of(reader, record, column, text, dataset);
    if (clauses.count > 1 || (clauses.count && element->first_child)) {
        report_criteria(reader, record, column,
                        "a dataset of a result has one clause, without \"or\"");
        FOR_EACH (const Named, clause, clauses) {
            explain(reader, RULE_UNUSED_WHERECLAUSE, clause->element);
        }
        return;
    }
    put_where_clauses(reader, element, record, column, clauses);
    const SpecVariable *parameter =
        dataset ? name_find(reader->arena, &dataset->variables_by_name, "PARAMCD") : NULL;
    FOR_EACH_CHILD (check, clauses.count && parameter ? clauses.items[0]->element : NULL,
                    TAG_RANGE_CHECK) {
        if (!result->parameter && parameter &&
            text_equal(xml_raw_value(check, ATTR_DEF_ITEM_OID), parameter->item->oid)) {
            result->parameter = parameter->item->oid;
        }
    }
}

// The bracket that closes the one before `at`, or the end of the text.
static const char *closing_bracket(const char *at)
{
    for (size_t depth = 1; *at;) {
        depth += (size_t)(*at == '[');
        depth -= (size_t)(*at == ']');
        if (!depth) {
            break;
        }
        at = where_step(at);
    }
    return at;
}

// ADSL[SAFFL EQ Y] ADAE[AESER EQ Y]
static void put_criteria(Result *result, Record *record)
{
    static const char separators[] = ",; \t\r\n";
    Arena *arena = result->reader->arena;
    const char *at = text_or(record_take(record, COLUMN_CRITERIA), "");
    while (*(at += strspn(at, separators))) {
        at += text_starts_with_any_case(at, "and ") ? strlen("and ") : 0;
        const char *open = at + strcspn(at, "[");
        const char *close = *open ? closing_bracket(open + 1) : open;
        const char *name = text_trim(arena, text_copy_bytes(arena, at, (size_t)(open - at)));
        if (!*close || !*name) {
            report_criteria(result->reader, record, COLUMN_CRITERIA,
                            *open && *name ? "a bracket is not closed"
                                           : "the tests must follow their dataset, in brackets");
            return;
        }
        put_selection(
            result, record, COLUMN_CRITERIA, name,
            text_trim(arena, text_copy_bytes(arena, open + 1, (size_t)(close - open - 1))));
        at = close + 1;
    }
}

// ADAE.AEDECOD, or a variable of `usual` alone.
static void put_variables(Result *result, Record *record, const char *usual)
{
    SpecReader *reader = result->reader;
    const StringList names =
        text_split(reader->arena, record_take(record, COLUMN_VARIABLES), ",; \t\r\n");
    FOR_EACH (const char, name, names) {
        const char *dot = strchr(name, '.');
        const char *dataset =
            dot ? text_copy_bytes(reader->arena, name, (size_t)(dot - name)) : usual;
        if (!dataset) {
            fault_invalid(reader, record, COLUMN_VARIABLES,
                          "a variable without its dataset is left out")
                ->help = "write each with its dataset, as in ADAE.AEDECOD";
            explain(reader, RULE_ARM_VARIABLE, result->datasets);
            continue;
        }
        const CellId cell = part_cell(reader, record, COLUMN_VARIABLES, name);
        Element *parent = analysis_dataset(result, record, COLUMN_VARIABLES, dataset);
        Element *element = compose_element(reader->composer, parent, TAG_ANALYSIS_VARIABLE, cell);
        const SpecDataset *known = dataset_named(reader, dataset);
        compose_attribute(reader->composer, element, ATTR_ITEM_OID,
                          item_called(reader, known, dot && known ? dot + 1 : name)->oid, cell);
        if (!known) {
            reject_last_attribute(element);
        }
    }
}

static void put_datasets(Result *result, RecordList criteria)
{
    FOR_EACH_REPEAT(repeat, result->record)
    {
        map_clear(&result->by_name);
        put_criteria(result, repeat);
        put_variables(result, repeat, result->first ? result->first->name : NULL);
    }
    FOR_EACH (Record, row, criteria) {
        const char *name = record_take(row, COLUMN_DATASET);
        record_take(row, COLUMN_DISPLAY);
        record_take(row, COLUMN_RESULT);
        if (text_is_blank(name)) {
            fault_missing(result->reader, row, COLUMN_DATASET, "the row is left out");
            record_drop(result->reader, row);
        } else {
            map_clear(&result->by_name);
            put_selection(result, row, COLUMN_WHERE, name, record_take(row, COLUMN_WHERE));
            put_variables(result, row, name);
        }
    }
}

static void put_documentation_and_code(SpecReader *reader, Element *element, Record *record)
{
    if (has_translated(record, COLUMN_DOCUMENTATION) ||
        record_peek(record, COLUMN_DOCUMENTATION_REFS)) {
        Element *child = compose_element(reader->composer, element, TAG_DOCUMENTATION,
                                         column_cell(reader, record, COLUMN_DOCUMENTATION));
        put_translated(reader, child, TAG_DESCRIPTION, record, COLUMN_DOCUMENTATION, true);
        put_documents(reader, child, record, COLUMN_DOCUMENTATION_REFS,
                      record_peek(record, COLUMN_PROGRAMMING_DOCUMENT) ? NO_COLUMN : COLUMN_PAGES);
    }
    if (record_peek(record, COLUMN_PROGRAMMING_CONTEXT) ||
        record_peek(record, COLUMN_PROGRAMMING_CODE) ||
        record_peek(record, COLUMN_PROGRAMMING_DOCUMENT)) {
        Element *child = compose_element(reader->composer, element, TAG_PROGRAMMING_CODE,
                                         column_cell(reader, record, COLUMN_PROGRAMMING_CODE));
        put(reader, child, record, COLUMN_PROGRAMMING_CONTEXT);
        put_text_child(reader, child, TAG_CODE, record, COLUMN_PROGRAMMING_CODE, false);
        put_documents(reader, child, record, COLUMN_PROGRAMMING_DOCUMENT, COLUMN_PAGES);
    }
}

static void compose_result(SpecReader *reader, Element *display, Named *named)
{
    Record *record = named->records.items[0];
    Result result = {reader, record,
                     compose_detached(reader->composer, TAG_ANALYSIS_DATASETS,
                                      column_cell(reader, record, COLUMN_VARIABLES))};
    put_datasets(&result, (RecordList){named->records.items + 1, named->records.count - 1});
    if (!result.datasets->first_child) {
        fault_missing(reader, record, COLUMN_VARIABLES, "the result is left out");
        record_drop(reader, record);
        return;
    }
    Element *element = compose_named(reader, display, TAG_ANALYSIS_RESULT, named);
    const char *parameter = record_take(record, COLUMN_PARAMETER);
    if (parameter) {
        compose_attribute(reader->composer, element, ATTR_PARAMETER_OID,
                          item_called(reader, result.first, parameter)->oid,
                          column_cell(reader, record, COLUMN_PARAMETER));
    } else if (!record_slot(reader, record, COLUMN_PARAMETER)->says_none) {
        compose_attribute(reader->composer, element, ATTR_PARAMETER_OID, result.parameter,
                          element->offset);
    }
    if (record_slot(reader, record, COLUMN_CRITERIA)->is_lost) {
        explain(reader, RULE_ARM_PARAMETER, element);
        explain(reader, RULE_ARM_SELECTION, element);
    }
    put_or(reader, element, record, COLUMN_REASON, "");
    put_or(reader, element, record, COLUMN_RESULT_PURPOSE, "");
    put_translated(reader, element, TAG_DESCRIPTION, record, COLUMN_DESCRIPTION, true);
    put(reader, result.datasets, record, COLUMN_JOIN_COMMENT);
    compose_attach(element, result.datasets);
    put_documentation_and_code(reader, element, record);
}

// Results may be numbered anew in each display. Its rows of Analysis Criteria follow a result's
// own.
static void index_result(SpecReader *reader, Record *record, Map *results_by_display)
{
    Arena *arena = reader->arena;
    const bool is_criterion = record->sheet->kind == SHEET_CRITERIA;
    const Column id_column = is_criterion ? COLUMN_RESULT : COLUMN_ID;
    const char *display_id = record_take(record, COLUMN_DISPLAY);
    const char *id = record_take(record, id_column);
    const Named *display = id_find(reader, ID_OF_DISPLAY, display_id);
    if (text_is_blank(display_id) || text_is_blank(id)) {
        fault_missing(reader, record, text_is_blank(id) ? id_column : COLUMN_DISPLAY,
                      "it is left out");
        record_drop(reader, record);
        return;
    }
    if (!display) {
        fault_unknown(reader, record, COLUMN_DISPLAY, SHEET_DISPLAYS, display_id);
        return;
    }
    const char *key = text_format(arena, "%s %s", display->oid, id);
    Named *result = map_get(&reader->ids[ID_OF_RESULT], key);
    if (is_criterion && !result) {
        fault_unknown(reader, record, COLUMN_RESULT, SHEET_RESULTS, id);
        return;
    }
    if (!is_criterion && result) {
        fault_duplicate_id(reader, record, result->records.items[0]);
        return;
    }
    if (!result) {
        result = named_new(reader, ID_OF_RESULT, id);
        map_add(arena, &reader->ids[ID_OF_RESULT], key, result);
        map_add(arena, results_by_display, display->oid, ARENA_NEW(arena, NamedList));
        NamedList *results = map_get(results_by_display, display->oid);
        LIST_PUSH(arena, *results, result);
    }
    LIST_PUSH(arena, result->records, record);
}

static void compose_display(SpecReader *reader, Element *displays, const Named *display,
                            const NamedList *results)
{
    static const Tag order[] = {TAG_DESCRIPTION, TAG_DOCUMENT_REF, TAG_ANALYSIS_RESULT};
    Record *record = display->records.items[0];
    Element *element =
        compose_detached(reader->composer, TAG_RESULT_DISPLAY, row_cell_of(reader, record));
    for (size_t i = 0; results && i < results->count; i++) {
        compose_result(reader, element, results->items[i]);
    }
    if (!element->first_child) {
        fault_in(reader, RULE_SPEC_LEFT_OUT, record, record_slot(reader, record, COLUMN_ID),
                 "%s is left out: it has no result", record_subject(reader, record))
            ->help = "add its results to Analysis Results";
        record_drop(reader, record);
        return;
    }
    compose_attribute(reader->composer, element, ATTR_OID, display->oid,
                      column_cell(reader, record, COLUMN_ID));
    put_or(reader, element, record, COLUMN_DISPLAY_NAME, record_peek(record, COLUMN_ID));
    put_translated(reader, element, TAG_DESCRIPTION, record, COLUMN_DISPLAY_TITLE, true);
    put_documents(reader, element, record, COLUMN_DOCUMENT, COLUMN_PAGES);
    compose_sort_children(element, order, COUNT_OF(order));
    compose_attach(displays, element);
}

void compose_results(SpecReader *reader)
{
    Map results_by_display = {0};
    for (SheetKind kind = SHEET_RESULTS; kind <= SHEET_CRITERIA; kind++) {
        FOR_EACH (Record, record, reader->sheets[kind].records) {
            index_result(reader, record, &results_by_display);
        }
    }
    Element *displays = compose_detached(reader->composer, TAG_ANALYSIS_RESULT_DISPLAYS, NO_CELL);
    FOR_EACH (const Named, display, reader->named[ID_OF_DISPLAY]) {
        compose_display(reader, displays, display, map_get(&results_by_display, display->oid));
    }
    if (displays->first_child) {
        displays->offset = displays->first_child->offset;
        compose_attach(reader->metadata, displays);
    }
}
