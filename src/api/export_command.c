// dl_linter_export(): reading the define, and putting each kind of export where it belongs.

#include "api/export_folder.h"
#include "api/linter.h"
#include "base/suggest.h"
#include "base/text.h"
#include "export/export.h"
#include "platform/console.h"
#include "sheet/workbook.h"

typedef enum {
    INTO_FOLDER,
    INTO_WORKBOOK,
    INTO_TEXT,
} Destination;

typedef struct {
    const char *name;
    Destination destination;
    void (*compose)(Export *export, Buffer *text); // for INTO_TEXT
} ExportKind;

static const ExportKind kinds[] = {
    {"tables", INTO_FOLDER},
    {"xlsx", INTO_WORKBOOK},
    {"sas-formats", INTO_TEXT, export_sas_formats},
    {"sas-templates", INTO_TEXT, export_sas_templates},
    {"fdf", INTO_TEXT, export_fdf},
};

typedef struct {
    const char *kind;
    FILE *stream;
} Request;

static const ExportKind *kind_named(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        if (text_equal(kinds[i].name, name)) {
            return &kinds[i];
        }
    }
    return NULL;
}

static const char *unknown_kind_message(Arena *arena, const char *wrong)
{
    StringList names = {0};
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        LIST_PUSH(arena, names, kinds[i].name);
    }
    const char *near = suggest_word(wrong, names);
    const char *advice = near ? text_format(arena, "did you mean %s?", near)
                              : text_format(arena, "the kinds are %s",
                                            text_enumerate(arena, names, "and", names.count));
    return text_format(arena, "%s is no kind of export; %s", text_quote(arena, wrong), advice);
}

// There is no default name: define.xlsx may well be the specification that the define came from.
static const char *destination_fault(const ExportKind *kind, const char *path, FILE *stream)
{
    const bool is_stream = text_equal(path, "-");
    if (kind->destination == INTO_FOLDER && (!path || is_stream)) {
        return "export tables writes a folder of CSV files: name it with -o FOLDER";
    }
    if (kind->destination == INTO_WORKBOOK && (!path || (is_stream && os_is_terminal(stream)))) {
        return "export xlsx writes a workbook: name it with -o FILE.xlsx";
    }
    return NULL;
}

static const char *read_define(Export *export, const Input *input)
{
    Bytes bytes = {0};
    const char *cause = input_read(export->arena, input, &bytes);
    if (cause) {
        return cause;
    }
    Document *document = document_read(export->arena, bytes);
    const DefineVersion version =
        document->root && !document->refusal ? document_identify(document) : DEFINE_UNKNOWN;
    if (!version) {
        return document_failure(document);
    }
    export->define = define_build(document, version);
    return NULL;
}

static const char *write_text(FILE *stream, const void *context)
{
    const Buffer *text = context;
    fwrite(text->bytes, 1, text->size, stream);
    return NULL;
}

typedef struct {
    Arena *arena;
    TableList tables;
} Workbook;

static const char *write_workbook(FILE *stream, const void *context)
{
    const Workbook *workbook = context;
    TableList sheets = {0};
    FOR_EACH (const Table, table, workbook->tables) {
        if (!export_omits(table)) {
            LIST_PUSH(workbook->arena, sheets, table);
        }
    }
    return workbook_write(workbook->arena, stream, sheets);
}

static const char *write_export(dl_linter *linter, Export *export, const ExportKind *kind,
                                FILE *stream)
{
    if (kind->destination == INTO_TEXT) {
        Buffer text = {.arena = export->arena};
        kind->compose(export, &text);
        return linter_write_output(linter, stream, write_text, &text);
    }
    const TableList tables = export_tables(export);
    return kind->destination == INTO_FOLDER
               ? folder_write(linter, options_value(&linter->given, DL_OPTION_OUTPUT), tables)
               : linter_write_output(linter, stream, write_workbook,
                                     &(Workbook){export->arena, tables});
}

static const char *export_input(dl_linter *linter, Arena *arena, const ExportKind *kind,
                                FILE *stream)
{
    const Input *input = linter->inputs.items[0];
    Export export = {.arena = arena};
    const char *cause = read_define(&export, input);
    if (cause) {
        return text_format(arena, "%s: %s", input->path, cause);
    }
    export_warn_of_input(&export);
    const char *error = write_export(linter, &export, kind, stream);
    if (!error && linter->log) {
        export_print_warnings(&export, input->path, linter->log);
    }
    return error;
}

static const char *run_export(dl_linter *linter, const void *argument)
{
    const Request *request = argument;
    const ExportKind *kind = kind_named(request->kind);
    if (!kind) {
        return unknown_kind_message(linter->arena, text_or(request->kind, ""));
    }
    if (linter->inputs.count != 1) {
        return text_format(linter->arena, "an export takes one define, not %zu",
                           linter->inputs.count);
    }
    const char *fault =
        destination_fault(kind, options_value(&linter->given, DL_OPTION_OUTPUT), request->stream);
    if (fault) {
        return fault;
    }
    Arena *scope = arena_new_child(linter->arena);
    const char *error =
        text_copy(linter->arena, export_input(linter, scope, kind, request->stream));
    arena_free(scope);
    return error;
}

bool dl_linter_export(dl_linter *linter, const char *kind, FILE *stream)
{
    return linter_attempt(linter, run_export, &(Request){kind, stream});
}
