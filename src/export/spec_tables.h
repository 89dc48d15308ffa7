// A define of version 2.0 or 2.1 as the sheets of a specification, from which spec_read() makes the
// same define but for its OIDs. What they cannot hold gets a warning.
#ifndef DL_EXPORT_SPEC_TABLES_H
#define DL_EXPORT_SPEC_TABLES_H

#include "export/export.h"

typedef enum {
    SPEC_OF_DEFINE,
    SPEC_DRAFT, // what the model lacks is left to the workbook's defaults, not written as "(none)"
} SpecTablesKind;

// A cell that a person must still fill in is marked.
TableList export_spec_tables(Export *export, SpecTablesKind kind);

#endif
