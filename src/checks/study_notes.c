// What is kept of a define and its data until the study's other defines are done.
#include "catalogue/terms.h"
#include "checks/study_parts.h"
#include "model/predecessor.h"

static const Dataset *subject_dataset(const Define *define)
{
    return define_dataset_named(define, define->family == FAMILY_ADAM ? "ADSL" : "DM");
}

// ADSL can have hundreds of variables, of which few are from DM.
static bool may_be_from_dm(Arena *arena, const Item *item)
{
    FOR_EACH (const Origin, origin, item->origins) {
        Citation source;
        if (origin_predecessor(origin, &source) && text_equal(source.dataset, "DM") &&
            text_equal_any_case(source.variable, item->name)) {
            return true;
        }
    }
    return terms_contain(&terms_study_subject_variables, text_upper(arena, item->name));
}

static StringList subject_columns(const Checker *checker, const Dataset *dataset)
{
    Arena *arena = checker->arena;
    StringList names = {0};
    LIST_PUSH(arena, names, "USUBJID");
    FOR_EACH (const ItemRef, ref, dataset->variables) {
        const Item *item = ref->item;
        if (item && item->name && !text_equal_any_case(item->name, "USUBJID") &&
            map_get(&dataset->variables_by_name, item->name) == ref &&
            (checker->define->family != FAMILY_ADAM || may_be_from_dm(arena, item))) {
            LIST_PUSH(arena, names, item->name);
        }
    }
    return names;
}

static bool keeps_subjects(const Checker *checker, const Scan *scan)
{
    return checker->has_other_inputs && checker_wants(checker, RULE_STUDY_VALUES) &&
           scan->dataset == subject_dataset(checker->define);
}

void study_prepare_scan(Checker *checker, Scan *scan)
{
    if (keeps_subjects(checker, scan)) {
        const StringList names = subject_columns(checker, scan->dataset);
        FOR_EACH (const char, name, names) {
            LIST_PUSH(checker->arena, scan->kept_names, name);
        }
    }
}

// NULL if the file lacks USUBJID.
static const SubjectTable *note_subjects(const Checker *checker, const Scan *scan)
{
    Arena *arena = checker->result->arena;
    SubjectTable *table = ARENA_NEW(arena, SubjectTable);
    const StringList names = subject_columns(checker, scan->dataset);
    ColumnList columns = {0};
    FOR_EACH (const char, name, names) {
        const Column *column = data_table_column(checker->arena, &scan->reader.table, name);
        if (column) {
            LIST_PUSH(checker->arena, columns, column);
            LIST_PUSH(arena, table->columns, text_copy(arena, name));
        } else if (!columns.count) {
            return NULL;
        }
    }
    FOR_EACH (const Cell, row, scan->kept_rows) {
        Cell *cells = ARENA_ARRAY(arena, Cell, columns.count);
        for (size_t i = 0; i < columns.count; i++) {
            cells[i] = cell_keep(arena, scan_kept_cell(scan, row, columns.items[i]));
        }
        LIST_PUSH(arena, table->rows, cells);
    }
    return table;
}

static void note_width(const Checker *checker, StudyNotes *notes, const ItemRef *ref, size_t width,
                       size_t longest)
{
    Arena *arena = checker->result->arena;
    if (ref->item && ref->item->name && ref->dataset->name) {
        WidthNote *note = ARENA_NEW(arena, WidthNote);
        *note = (WidthNote){text_copy(arena, ref->dataset->name), text_copy(arena, ref->item->name),
                            width, longest};
        LIST_PUSH(arena, notes->widths, note);
    }
}

static void note_widths(Checker *checker, StudyNotes *notes, ScanList scans)
{
    Map read = {0};
    FOR_EACH (const Scan, scan, scans) {
        if (scan->reading.status != READ_WHOLE) {
            continue;
        }
        map_add_bytes(checker->arena, &read, (const void *)&scan->dataset, sizeof(Dataset *), scan);
        const DataTable *table = &scan->reader.table;
        const bool is_padded_out = table->format == DATA_XPT && table->row_count;
        FOR_EACH (const VariableScan, variable, scan->variables) {
            const ItemScan *item = &variable->item;
            if (item->column && item->column->type == COLUMN_TEXT) {
                note_width(checker, notes, item->ref, is_padded_out ? item->column->width : 0,
                           item->longest_stored);
            }
        }
    }
    FOR_EACH (const Dataset, dataset, checker->define->datasets) {
        if (!dataset->has_no_data &&
            !map_get_bytes(&read, (const void *)&dataset, sizeof(Dataset *))) {
            checker_skip_part(checker, "agency", rule_builtin(RULE_AGENCY_WIDTH),
                              dataset->base.name, "the file was not read");
            FOR_EACH (const ItemRef, ref, dataset->variables) {
                note_width(checker, notes, ref, 0, SIZE_MAX);
            }
        }
    }
}

void study_note_package(Checker *checker, Package *package, ScanList scans)
{
    Arena *arena = checker->result->arena;
    const Define *define = checker->define;
    StudyNotes *notes = ARENA_NEW(arena, StudyNotes);
    *notes = (StudyNotes){.family = define->family,
                          .with_package = package != NULL,
                          .has_subject_dataset = subject_dataset(define) != NULL};
    checker->result->study_notes = notes;
    FOR_EACH (const CodeList, codelist, define->codelists) {
        const DictionaryNote *dictionary = dictionary_note(arena, codelist);
        if (dictionary) {
            LIST_PUSH(arena, notes->dictionaries, dictionary);
        }
    }
    FOR_EACH (const Scan, scan, scans) {
        if (scan->reading.status == READ_WHOLE && keeps_subjects(checker, scan)) {
            notes->subjects = note_subjects(checker, scan);
        }
    }
    if (package && checker_wants(checker, RULE_AGENCY_WIDTH)) {
        note_widths(checker, notes, scans);
    }
}
