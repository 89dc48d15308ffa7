#include "api/load.h"

#include "base/path.h"
#include "base/text.h"
#include "sheet/csv_reader.h"
#include "sheet/xlsx_kinds.h"
#include "sheet/xlsx_reader.h"

// As with XML that is no define, this is a finding.
static Document *no_specification(Arena *arena, SheetList sheets, ProblemKind kind, const char *why,
                                  const char *help)
{
    Document *document = ARENA_NEW(arena, Document);
    *document = (Document){.arena = arena, .text = {""}, .source = source_of_cells(arena)};
    const CellId first =
        sheets.count
            ? source_add_cell(document->source,
                              (SourceCell){.sheet = sheets.items[0]->name, .row = 1, .column = 1})
            : NO_CELL;
    document_add_problem(document, kind, (Span){first}, why, help);
    return document;
}

static void load_sheets(Arena *arena, SheetList sheets, const Options *options, Loaded *loaded)
{
    const char *wanted = options_value(options, DL_OPTION_DEFINE_VERSION);
    Spec *spec = ARENA_NEW(arena, Spec);
    const char *why_not =
        spec_read(arena, sheets, wanted ? version_named(wanted) : DEFINE_UNKNOWN, spec);
    loaded->is_workbook = true;
    if (why_not) {
        loaded->document = no_specification(
            arena, sheets, PROBLEM_NOT_DEFINE, why_not,
            "check that this is the right file; `definelint export spec` writes a "
            "specification in the right layout, from a define or from the datasets");
        return;
    }
    loaded->document = spec->document;
    loaded->version = spec->version;
    loaded->spec = spec;
}

static const char *load_workbook(Arena *arena, Bytes bytes, const Options *options, Loaded *loaded)
{
    SheetList sheets = {0};
    const char *other_kind = xlsx_refusal(arena, bytes);
    if (other_kind) {
        // Like a PDF or any other file of the wrong kind.
        loaded->is_workbook = true;
        loaded->document = no_specification(arena, sheets, PROBLEM_SYNTAX, other_kind,
                                            "only .xlsx workbooks and CSV files are read");
        return NULL;
    }
    const char *cause = xlsx_read(arena, bytes, &sheets);
    if (!cause) {
        load_sheets(arena, sheets, options, loaded);
    }
    return cause;
}

static const char *load_bytes(Arena *arena, Bytes bytes, const Options *options, Loaded *loaded)
{
    *loaded = (Loaded){.bytes = bytes};
    if (xlsx_is_workbook(bytes)) {
        return load_workbook(arena, bytes, options, loaded);
    }
    Document *document = loaded->document = document_read(arena, bytes);
    if (document->root && !document->refusal) {
        loaded->version = document_identify(document);
    }
    return document->refusal;
}

static const char *load_folder(Arena *arena, const Input *input, const Options *options,
                               Loaded *loaded)
{
    *loaded = (Loaded){.bytes = {""}};
    SheetList sheets = {0};
    FOR_EACH (const char, path, input->sheet_files) {
        Bytes bytes = {0};
        const Sheet *sheet = NULL;
        const char *cause = file_read(arena, path, &bytes);
        cause = cause ? cause : csv_read(arena, bytes, sheet_name_of_file(arena, path), &sheet);
        if (cause) {
            return text_format(arena, "%s: %s", path_name(path), cause);
        }
        LIST_PUSH(arena, sheets, sheet);
    }
    load_sheets(arena, sheets, options, loaded);
    return NULL;
}

const char *load_input(Arena *arena, const Input *input, const Options *options, Loaded *loaded)
{
    if (input->kind == INPUT_SHEETS && !input->error) {
        return load_folder(arena, input, options, loaded);
    }
    Bytes bytes = {0};
    const char *cause = input_read(arena, input, &bytes);
    return cause ? cause : load_bytes(arena, bytes, options, loaded);
}

const char *load_input_again(Arena *arena, const Input *input, const Options *options,
                             Loaded *loaded)
{
    return input->kind == INPUT_SHEETS
               ? load_folder(arena, input, options, loaded)
               : load_bytes(arena, input_read_again(arena, input), options, loaded);
}

StringList loaded_links(Arena *arena, const Loaded *loaded)
{
    StringList links = {0};
    const Element *root = loaded->document->root;
    for (const Element *element = root; element; element = xml_following(element, root, true)) {
        const char *href = xml_raw_value(element, ATTR_XLINK_HREF);
        if (href) {
            LIST_PUSH(arena, links, text_copy(arena, href));
        }
    }
    return links;
}

static const char *load_failure(const Loaded *loaded)
{
    Document *document = loaded->document;
    if (!loaded->is_workbook) {
        return document_failure(document);
    }
    const Problem *problem = document->problems.items[0];
    return text_format(document->arena, "%s; %s", problem->message, problem->help);
}

const char *load_define(Arena *arena, const Input *input, const Options *options,
                        const Define **define, const Spec **spec)
{
    Loaded loaded = {0};
    const char *cause = load_input(arena, input, options, &loaded);
    if (cause || !loaded.version) {
        return text_format(arena, "%s: %s", input->path, cause ? cause : load_failure(&loaded));
    }
    *define = define_build(loaded.document, loaded.version);
    if (spec) {
        *spec = loaded.spec;
    }
    return NULL;
}
