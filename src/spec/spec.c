#include "spec/spec.h"

#include "spec/spec_forms.h"
#include "spec/spec_reader.h"

static void declare_ids(SpecReader *reader)
{
    static const struct {
        SheetKind sheet;
        IdKind kind;
        bool has_groups;
    } sheets[] = {{SHEET_CODELISTS, ID_OF_CODELIST, true},
                  {SHEET_DICTIONARIES, ID_OF_CODELIST},
                  {SHEET_WHERE_CLAUSES, ID_OF_WHERE_CLAUSE, true},
                  {SHEET_METHODS, ID_OF_METHOD},
                  {SHEET_COMMENTS, ID_OF_COMMENT},
                  {SHEET_DOCUMENTS, ID_OF_DOCUMENT},
                  {SHEET_STANDARDS, ID_OF_STANDARD},
                  {SHEET_DISPLAYS, ID_OF_DISPLAY}};
    for (size_t i = 0; i < COUNT_OF(sheets); i++) {
        ids_declare(reader, sheets[i].sheet, sheets[i].kind, sheets[i].has_groups);
    }
}

// Each part comes after those whose OIDs it needs, and the schema's order is made last.
static void compose_define(SpecReader *reader)
{
    static const Tag order[] = {TAG_STANDARDS,
                                TAG_ANNOTATED_CRF,
                                TAG_SUPPLEMENTAL_DOC,
                                TAG_VALUE_LIST_DEF,
                                TAG_WHERE_CLAUSE_DEF,
                                TAG_ITEM_GROUP_DEF,
                                TAG_ITEM_DEF,
                                TAG_CODE_LIST,
                                TAG_METHOD_DEF,
                                TAG_COMMENT_DEF,
                                TAG_LEAF,
                                TAG_ANALYSIS_RESULT_DISPLAYS};
    declare_ids(reader);
    index_datasets(reader);
    index_value_lists(reader);
    compose_study(reader);
    compose_standards(reader);
    compose_documents(reader);
    compose_datasets(reader);
    compose_where_clauses(reader);
    compose_value_lists(reader);
    compose_codelists(reader);
    compose_methods_and_comments(reader);
    compose_results(reader);
    compose_sort_children(reader->metadata, order, COUNT_OF(order));
}

static DefineVersion stated_version(const SpecReader *reader)
{
    const char *stated =
        form_define_version(reader->arena, record_peek(reader->study, COLUMN_DEFINE_VERSION));
    return text_starts_with(stated, version_name(DEFINE_2_0)) ? DEFINE_2_0 : DEFINE_2_1;
}

const char *spec_read(Arena *arena, SheetList sheets, DefineVersion version, Spec *spec)
{
    SpecReader *reader = ARENA_NEW(arena, SpecReader);
    *spec = (Spec){.reader = reader};
    reader->arena = arena;
    reader->spec = spec;
    reader->source = source_of_cells(arena);
    const char *refusal = read_sheets(reader, sheets);
    if (refusal) {
        return refusal;
    }
    spec->version = reader->version = version ? version : stated_version(reader);
    reader->composer = composer_new(arena, spec->version);
    spec->document = composer_document(reader->composer);
    spec->document->source = reader->source;
    compose_define(reader);
    report_the_rest(reader);
    reader->spec = NULL; // the caller may move it
    return NULL;
}

static CellOwner owner_of(const SpecReader *reader, CellId cell)
{
    return cell && cell < reader->owners.count ? *reader->owners.items[cell] : (CellOwner){0};
}

CellId spec_cell_beside(const Spec *spec, CellId cell, const char *heading)
{
    Record *record = owner_of(spec->reader, cell).record;
    const Column column = record ? column_headed(record->sheet->kind, heading) : NO_COLUMN;
    if (!column) {
        return NO_CELL;
    }
    // Only an origin has columns of its own in each repeat.
    const Tag tag = spec_column(column)->tag;
    const bool is_repeated =
        tag == TAG_ORIGIN || column == COLUMN_PAGES || column == COLUMN_PREDECESSOR;
    return column_cell(spec->reader, is_repeated ? record : record->main, column);
}

bool spec_has_reported(const Spec *spec, RuleId rule, const Element *element, CellId cell)
{
    const Field *field = owner_of(spec->reader, cell).field;
    return element && ((field && field->is_lost) || is_explained(spec->reader, rule, element));
}
