// Stands in for workbook.c in a build without libxlsxwriter.
#include "sheet/workbook.h"

const char *workbook_write(Arena *arena, FILE *stream, TableList tables)
{
    (void)arena;
    (void)stream;
    (void)tables;
    return "a workbook needs libxlsxwriter, and this definelint was built without it";
}
