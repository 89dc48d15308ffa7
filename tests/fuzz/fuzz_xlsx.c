// An input that starts with "<" is a workbook's parts, with a form feed after each. They are zipped
// here, since no mutation of an archive keeps its checksums right. Any other is read as it is.
#include "sheet/xlsx_reader.h"
#include "sheet_reader.h"
#include "stored_zip.h"

static Bytes zipped(Arena *arena, Bytes rest)
{
    Bytes parts[PART_COUNT] = {{0}};
    for (size_t i = 0; i < PART_COUNT && rest.size; i++) {
        const char *end = memchr(rest.data, '\f', rest.size);
        parts[i] = (Bytes){rest.data, end ? (size_t)(end - rest.data) : rest.size};
        rest = end ? (Bytes){end + 1, rest.size - parts[i].size - 1} : (Bytes){0};
    }
    return stored_workbook(arena, parts);
}

static SheetList read_sheets(Arena *arena, Bytes bytes)
{
    const bool is_parts = *bytes.data == '<';
    const Bytes workbook = is_parts ? zipped(arena, bytes) : bytes;
    if (!xlsx_is_workbook(workbook) && is_parts) {
        abort();
    }
    SheetList sheets;
    return xlsx_read(arena, workbook, &sheets) ? (SheetList){0} : sheets;
}
