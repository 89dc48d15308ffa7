// `export html`.

#include "api/export_job.h"
#include "view/view_html.h"

const char *run_export_html(const ExportJob *job)
{
    Export export;
    const char *error = export_job_load(job, &export);
    if (error) {
        return error;
    }
    Buffer page = {.arena = job->arena};
    view_write_page(&page, export_job_view(job, &export));
    return export_job_write(job, &export, &page);
}
