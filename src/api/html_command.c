#include "api/export_job.h"

const char *run_export_html(const ExportJob *job)
{
    (void)job;
    return "this kind of export is not built yet";
}
