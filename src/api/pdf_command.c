// `export pdf`.

#include "api/export_job.h"
#include "base/creation_time.h"
#include "print/print_pdf.h"

const char *run_export_pdf(const ExportJob *job)
{
    const char *moment = NULL;
    Export export;
    const char *error = creation_time(job->arena, &moment);
    if (!error) {
        error = export_job_load(job, &export);
    }
    if (error) {
        return error;
    }
    PrintedPdf pdf;
    error = print_pdf(job->arena, export_job_view(job, &export), moment, &pdf);
    if (error) {
        return error;
    }
    if (pdf.warning) {
        export_warn(&export, NULL, "%s", pdf.warning);
    }
    return export_job_write(job, &export, &pdf.file);
}
