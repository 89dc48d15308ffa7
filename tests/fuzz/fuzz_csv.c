#include "sheet/csv_reader.h"
#include "sheet_reader.h"

static SheetList read_sheets(Arena *arena, Bytes bytes)
{
    SheetList sheets = {0};
    const Sheet *sheet = NULL;
    if (!csv_read(arena, bytes, "fuzz", &sheet)) {
        LIST_PUSH(arena, sheets, sheet);
    }
    return sheets;
}
