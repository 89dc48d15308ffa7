// What the kinds of export share. Each function returns NULL on success, else the error.
#ifndef DL_API_EXPORT_JOB_H
#define DL_API_EXPORT_JOB_H

#include "api/linter.h"
#include "export/export.h"

typedef struct {
    dl_linter *linter; // it has one path
    Arena *arena;      // freed when the export is done
    FILE *stream;      // for an export without DL_OPTION_OUTPUT
} ExportJob;

// Builds the model of the one input, and warns of what is broken in it.
const char *export_job_load(const ExportJob *job, Export *export);

// These write the output, whole or not at all, and then the warnings.
const char *export_job_write(const ExportJob *job, const Export *export, const Buffer *bytes);
const char *export_job_write_tables(const ExportJob *job, const Export *export, TableList tables);
const char *export_job_write_folder(const ExportJob *job, const Export *export, TableList tables);
void export_job_warn(const ExportJob *job, const Export *export);

// The define for people to read, with links that work from where the output is.
NEVER_NULL const View *export_job_view(const ExportJob *job, const Export *export);

const char *run_export_define(const ExportJob *job);
const char *run_export_spec(const ExportJob *job);
const char *run_export_draft(const ExportJob *job);
const char *run_export_html(const ExportJob *job);
const char *run_export_pdf(const ExportJob *job);

#endif
