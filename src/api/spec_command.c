// export spec: a specification of a define, or a draft of one from a folder of datasets.
#include "api/spec_command.h"

#include "base/text.h"
#include "draft/draft.h"
#include "rewrite/upgrade.h"

const char *export_job_write_spec(const ExportJob *job, Export *export, SpecTablesKind kind)
{
    const TableList tables = export_spec_tables(export, kind);
    const char *output = options_value(&job->linter->given, DL_OPTION_OUTPUT);
    if (text_equal(output, "-") || (!text_ends_with(output, "/") && !file_is_folder(output))) {
        return export_job_write_tables(job, export, tables);
    }
    return export_job_write_folder(job, export, tables);
}

static void change_version(Export *export, DefineVersion version)
{
    const Rewritten rewritten = rewrite_define(export->define, version);
    export->define = define_build(rewritten.document, version);
    FOR_EACH (const char, note, rewritten.notes) {
        LIST_PUSH(export->arena, export->warnings, note);
    }
}

const char *run_export_spec(const ExportJob *job)
{
    if (draft_has_datasets(job->arena, job->linter->paths.items[0])) {
        return run_export_draft(job);
    }
    Export export;
    const char *error = export_job_load(job, &export);
    if (error) {
        return error;
    }
    const DefineVersion own = export.define->version;
    const char *asked = options_value(&job->linter->given, DL_OPTION_DEFINE_VERSION);
    const DefineVersion version = asked               ? version_named(asked)
                                  : own == DEFINE_1_0 ? DEFINE_2_1
                                                      : own;
    if (!export.define->document->text.size) {
        export_warn(&export, NULL,
                    "only what reaches its define is written; lint it to see which cells do not");
    } else if (version != own) {
        change_version(&export, version);
    }
    return export_job_write_spec(job, &export, SPEC_OF_DEFINE);
}
