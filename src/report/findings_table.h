// The findings as a table, for CSV and for the workbook.
#ifndef DL_REPORT_FINDINGS_TABLE_H
#define DL_REPORT_FINDINGS_TABLE_H

#include "findings/result.h"
#include "sheet/table.h"

// A row for each finding, open or accepted, and for each notice; its Status says which it is.
NEVER_NULL const Table *findings_table(Arena *arena, FileResultList files);

// Those of its cross-references that are Pinnacle 21's: "DD0040, SD1152".
NEVER_NULL const char *pinnacle_ids(Arena *arena, const Rule *rule);

#endif
