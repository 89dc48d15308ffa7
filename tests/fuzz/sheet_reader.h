// What the targets for workbooks and for CSV share. Each defines read_sheets().
#ifndef DL_TESTS_FUZZ_SHEET_READER_H
#define DL_TESTS_FUZZ_SHEET_READER_H

#include <string.h>

#include "base/file.h"
#include "base/text.h"
#include "base/unicode.h"
#include "sheet/sheet.h"

// None if the bytes are refused.
static SheetList read_sheets(Arena *arena, Bytes bytes);

typedef struct {
    Arena *arena;
    Bytes bytes;
} Input;

// All that sheet.h promises.
static void check_sheet(Arena *arena, const Sheet *sheet)
{
    uint32_t last_row = 0;
    FOR_EACH (const SheetRow, row, sheet->rows) {
        if (row->number <= last_row || !row->count) {
            abort();
        }
        last_row = row->number;
        for (const SheetCell *cell = row->cells; cell < row->cells + row->count; cell++) {
            const size_t size = strlen(cell->text);
            const char *trimmed = sheet_text(arena, row, cell->column);
            if (sheet_cell(row, cell->column) != cell || (!size && !cell->formula) ||
                utf8_valid_size(cell->text, size) != size || (trimmed && text_is_blank(trimmed))) {
                abort();
            }
        }
    }
}

static void read_and_check(void *context)
{
    const Input *input = context;
    const size_t size = input->bytes.size;
    const SheetList sheets = read_sheets(
        input->arena, (Bytes){text_copy_bytes(input->arena, input->bytes.data, size), size});
    FOR_EACH (const Sheet, sheet, sheets) {
        check_sheet(input->arena, sheet);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Input input = {arena_new(), {(const char *)data, size}};
    if (input.arena) {
        arena_try(input.arena, read_and_check, &input);
        arena_free(input.arena);
    }
    return 0;
}

#endif
