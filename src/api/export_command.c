// dl_linter_export(): the kinds of export, and where each belongs.

#include "api/export_job.h"
#include "base/suggest.h"
#include "base/text.h"
#include "platform/console.h"

typedef enum {
    INTO_TEXT,
    INTO_FOLDER,
    INTO_WORKBOOK,
    INTO_PDF,
} Destination;

typedef struct {
    const char *name;
    Destination destination;
    const char *(*run)(const ExportJob *job);
    void (*compose)(Export *export, Buffer *text); // if there is no `run`
} ExportKind;

static const char *run_export_tables(const ExportJob *job)
{
    Export export;
    const char *error = export_job_load(job, &export);
    return error ? error : export_job_write_folder(job, &export, export_tables(&export));
}

static const char *run_export_xlsx(const ExportJob *job)
{
    Export export;
    const char *error = export_job_load(job, &export);
    if (error) {
        return error;
    }
    const TableList tables = export_tables(&export);
    TableList sheets = {0};
    FOR_EACH (const Table, table, tables) {
        if (!export_omits(table)) {
            LIST_PUSH(job->arena, sheets, table);
        }
    }
    return export_job_write_tables(job, &export, sheets);
}

static const char *run_export_text(const ExportJob *job, const ExportKind *kind)
{
    Export export;
    const char *error = export_job_load(job, &export);
    if (error) {
        return error;
    }
    Buffer text = {.arena = job->arena};
    kind->compose(&export, &text);
    return export_job_write(job, &export, &text);
}

static const ExportKind kinds[] = {
    {"tables", INTO_FOLDER, run_export_tables},
    {"xlsx", INTO_WORKBOOK, run_export_xlsx},
    {"sas-formats", INTO_TEXT, .compose = export_sas_formats},
    {"sas-templates", INTO_TEXT, .compose = export_sas_templates},
    {"fdf", INTO_TEXT, .compose = export_fdf},
    {"define", INTO_TEXT, run_export_define},
    {"spec", INTO_WORKBOOK, run_export_spec},
    {"html", INTO_TEXT, run_export_html},
    {"pdf", INTO_PDF, run_export_pdf},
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
static const char *destination_fault(Arena *arena, const ExportKind *kind, const char *path,
                                     FILE *stream)
{
    const bool is_stream = text_equal(path, "-");
    if (kind->destination == INTO_FOLDER && (!path || is_stream)) {
        return "export tables writes a folder of CSV files: name it with -o FOLDER";
    }
    if (kind->destination != INTO_TEXT && (!path || (is_stream && os_is_terminal(stream)))) {
        const bool is_pdf = kind->destination == INTO_PDF;
        return text_format(arena, "export %s writes a %s: name it with -o FILE.%s", kind->name,
                           is_pdf ? "document" : "workbook", is_pdf ? "pdf" : "xlsx");
    }
    return NULL;
}

static const char *run_export(dl_linter *linter, const void *argument)
{
    const Request *request = argument;
    const ExportKind *kind = kind_named(request->kind);
    if (!kind) {
        return unknown_kind_message(linter->arena, text_or(request->kind, ""));
    }
    if (linter->paths.count != 1) {
        return text_format(linter->arena, "an export takes one define, not %zu",
                           linter->paths.count);
    }
    const char *fault = destination_fault(
        linter->arena, kind, options_value(&linter->given, DL_OPTION_OUTPUT), request->stream);
    if (fault) {
        return fault;
    }
    const ExportJob job = {linter, arena_new_child(linter->arena), request->stream};
    const char *error =
        text_copy(linter->arena, kind->run ? kind->run(&job) : run_export_text(&job, kind));
    arena_free(job.arena);
    return error;
}

bool dl_linter_export(dl_linter *linter, const char *kind, FILE *stream)
{
    return linter_attempt(linter, run_export, &(Request){kind, stream});
}
