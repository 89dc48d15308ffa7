// `export html`.

#include "api/export_job.h"
#include "view/build_view.h"
#include "view/view_html.h"

const char *run_export_html(const ExportJob *job)
{
    Export export;
    const char *error = export_job_load(job, &export);
    if (error) {
        return error;
    }
    const char *folder = view_folder(job->arena, input_first_file(job->linter->inputs.items[0]),
                                     options_value(&job->linter->given, DL_OPTION_OUTPUT));
    Buffer page = {.arena = job->arena};
    view_write_page(&page, view_build(job->arena, export.define, folder));
    return export_job_write(job, &export, &page);
}
