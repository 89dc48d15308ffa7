// Writing a specification, of a define or as a draft.
#ifndef DL_API_SPEC_COMMAND_H
#define DL_API_SPEC_COMMAND_H

#include "api/export_job.h"
#include "export/spec_tables.h"

// As a workbook, or as CSV files if the output is a folder; then the warnings. NULL on success,
// else the error.
const char *export_job_write_spec(const ExportJob *job, Export *export, SpecTablesKind kind);

#endif
