// export spec, from a folder of datasets.
#include "api/spec_command.h"
#include "base/path.h"
#include "base/text.h"
#include "base/unicode.h"
#include "draft/draft.h"

static const char *protect_datasets(const ExportJob *job, const char *folder)
{
    const char *output = options_value(&job->linter->given, DL_OPTION_OUTPUT);
    const StringList paths = draft_dataset_paths(job->arena, folder);
    FOR_EACH (const char, path, paths) {
        if (output && file_is_same(output, path)) {
            return text_format(job->arena, "cannot write %s: it is an input of this run", output);
        }
    }
    return NULL;
}

// Of what the user may have meant to count.
static void warn_of_unused(const ExportJob *job, const char *folder, Draft *draft)
{
    Arena *arena = job->arena;
    if (file_is_regular(path_join(arena, folder, "define.xml"))) {
        LIST_PUSH(arena, draft->warnings,
                  "a draft is made from the data alone; for the specification of define.xml, name "
                  "that file");
    }
    if (text_equal(options_value(&job->linter->given, DL_OPTION_DEFINE_VERSION), "2.0")) {
        LIST_PUSH(arena, draft->warnings,
                  "a draft is of version 2.1; give --define-version 2.0 to export define");
    }
}

static void tell(const ExportJob *job, const char *folder, const Draft *draft)
{
    Arena *arena = job->arena;
    FILE *log = job->linter->log;
    FOR_EACH (const char, warning, draft->warnings) {
        fprintf(log, "definelint: warning: %s: %s\n", unicode_printable(arena, folder),
                unicode_printable(arena, warning));
    }
    fprintf(log, "Drafted %s. Still to fill in:\n", draft->contents);
    FOR_EACH (const char, gap, draft->gaps) {
        fprintf(log, "  %s\n", gap);
    }
}

const char *run_export_draft(const ExportJob *job)
{
    const char *folder = job->linter->paths.items[0];
    const Profile *profile = linter_profile(job->linter, folder);
    const DraftSources sources = {folder, options_value(&profile->options, DL_OPTION_DATA_ENCODING),
                                  profile->guides, profile->releases};
    Draft draft = {0};
    const char *error = profile->error ? profile->error : protect_datasets(job, folder);
    error = error ? error : draft_make(job->arena, &sources, &draft);
    Export export = {job->arena, draft.define};
    error = error ? error : export_job_write_spec(job, &export, SPEC_DRAFT);
    if (!error && job->linter->log) {
        warn_of_unused(job, folder, &draft);
        tell(job, folder, &draft);
    }
    return error;
}
