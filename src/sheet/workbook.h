// Tables as an Excel workbook, a sheet each, with a frozen header, filters and a print setup.
//
// Text is stored as text, so none becomes a formula or a number. What is too long for a cell goes
// on in the cells below it, and rows that a sheet cannot hold go on in a sheet "NAME (2)". The same
// tables give the same bytes.
#ifndef DL_SHEET_WORKBOOK_H
#define DL_SHEET_WORKBOOK_H

#include <stdio.h>

#include "sheet/table.h"

// NULL on success, else the cause. Nothing is written unless the workbook could be made.
const char *workbook_write(Arena *arena, FILE *stream, TableList tables);

#endif
