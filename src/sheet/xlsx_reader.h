// Reads an Excel workbook.
#ifndef DL_SHEET_XLSX_READER_H
#define DL_SHEET_XLSX_READER_H

#include "base/file.h"
#include "sheet/sheet.h"

// By the first bytes: a ZIP archive that holds a workbook, or an older or encrypted file of
// Excel's, which xlsx_read() refuses by name.
bool xlsx_is_workbook(Bytes bytes);

typedef struct XlsxFile XlsxFile;

// These return NULL on success, else the cause. The bytes must last as long as the file.
const char *xlsx_open(Arena *arena, Bytes bytes, XlsxFile **file);

// In the workbook's order.
StringList xlsx_sheet_names(const XlsxFile *file);

// Stops after `most_rows` rows that hold something; 0 reads them all.
const char *xlsx_read_sheet(XlsxFile *file, size_t index, size_t most_rows, const Sheet **sheet);

// Opens it, and reads every sheet.
const char *xlsx_read(Arena *arena, Bytes bytes, SheetList *sheets);

#endif
