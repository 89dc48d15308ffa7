#include "api/export_job.h"

#include "api/export_folder.h"
#include "api/load.h"
#include "base/text.h"
#include "sheet/workbook.h"
#include "view/build_view.h"

// The model has a stand-in for such a cell, or lacks its row.
static void warn_of_cells(Export *export, const Spec *spec)
{
    FOR_EACH (const SpecFault, fault, spec->faults) {
        if (rule_builtin(fault->rule)->severity != DL_NOTE) {
            const Position cell = source_position(spec->document->source, fault->cell);
            export_warn(export, NULL, "%s: %s", position_words(export->arena, cell),
                        fault->message);
        }
    }
}

const char *export_job_load(const ExportJob *job, Export *export)
{
    const dl_linter *linter = job->linter;
    *export = (Export){.arena = job->arena};
    if (linter->inputs.count != 1) {
        return text_format(job->arena, "an export takes one define, not %zu", linter->inputs.count);
    }
    const Spec *spec = NULL;
    const char *error =
        load_define(job->arena, linter->inputs.items[0], &linter->given, &export->define, &spec);
    if (spec) {
        warn_of_cells(export, spec);
    }
    if (!error) {
        export_warn_of_input(export);
    }
    return error;
}

void export_job_warn(const ExportJob *job, const Export *export)
{
    if (job->linter->log) {
        export_print_warnings(export, job->linter->inputs.items[0]->path, job->linter->log);
    }
}

static const char *write_and_warn(const ExportJob *job, const Export *export,
                                  const char *(*write)(FILE *stream, const void *context),
                                  const void *context)
{
    const char *error = linter_write_output(job->linter, job->stream, write, context);
    if (!error) {
        export_job_warn(job, export);
    }
    return error;
}

static const char *write_bytes(FILE *stream, const void *context)
{
    const Buffer *buffer = context;
    fwrite(buffer->bytes, 1, buffer->size, stream);
    return NULL;
}

const char *export_job_write(const ExportJob *job, const Export *export, const Buffer *bytes)
{
    return write_and_warn(job, export, write_bytes, bytes);
}

typedef struct {
    Arena *arena;
    TableList tables;
} Workbook;

static const char *write_workbook(FILE *stream, const void *context)
{
    const Workbook *workbook = context;
    return workbook_write(workbook->arena, stream, workbook->tables);
}

const char *export_job_write_tables(const ExportJob *job, const Export *export, TableList tables)
{
    return write_and_warn(job, export, write_workbook, &(Workbook){job->arena, tables});
}

const char *export_job_write_folder(const ExportJob *job, const Export *export, TableList tables)
{
    const char *error =
        folder_write(job->linter, options_value(&job->linter->given, DL_OPTION_OUTPUT), tables);
    if (!error) {
        export_job_warn(job, export);
    }
    return error;
}

const View *export_job_view(const ExportJob *job, const Export *export)
{
    const char *folder = view_folder(job->arena, input_first_file(job->linter->inputs.items[0]),
                                     options_value(&job->linter->given, DL_OPTION_OUTPUT));
    return view_build(job->arena, export->define, folder);
}
