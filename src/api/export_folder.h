// Writing tables as a folder of CSV files.
#ifndef DL_API_EXPORT_FOLDER_H
#define DL_API_EXPORT_FOLDER_H

#include "definelint.h"
#include "sheet/table.h"

// Makes the folder if need be, and leaves its other files alone. No file takes its name until all
// are written. NULL on success, else the error.
const char *folder_write(const dl_linter *linter, const char *folder, TableList tables);

#endif
