// Reads the rows and cells of one worksheet.
#ifndef DL_SHEET_XLSX_CELLS_H
#define DL_SHEET_XLSX_CELLS_H

#include "sheet/sheet_builder.h"
#include "sheet/xlsx_shared.h"

// NULL on success, else the cause. `most_rows` is as for xlsx_read_sheet().
const char *xlsx_read_cells(const Archive *archive, const char *path, const XlsxShared *shared,
                            size_t most_rows, SheetBuilder *builder);

#endif
