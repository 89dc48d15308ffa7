#include "sheet/sheet_builder.h"

#include <string.h>

#include "base/limits.h"
#include "base/text.h"

enum {
    USUAL_COLUMNS = 32,
};

SheetBuilder sheet_start(Arena *arena, const char *name, SheetLoad load)
{
    Sheet *sheet = ARENA_NEW(arena, Sheet);
    sheet->name = name;
    return (SheetBuilder){arena, sheet,        load, ARENA_ARRAY(arena, SheetCell, USUAL_COLUMNS),
                          0,     USUAL_COLUMNS};
}

static SheetCell *copy_cells(const SheetBuilder *builder, uint32_t capacity)
{
    return memcpy(ARENA_ARRAY(builder->arena, SheetCell, capacity), builder->cells,
                  builder->count * sizeof(SheetCell));
}

const char *sheet_add_cell(SheetBuilder *builder, SheetCell cell)
{
    const size_t size = strlen(cell.text);
    builder->load.text_size += size;
    if (size > LIMIT_VALUE_SIZE) {
        return text_format(builder->arena, "a value is longer than the limit of %d MB",
                           LIMIT_VALUE_SIZE / MEGABYTE);
    }
    if (builder->load.text_size > LIMIT_WORKBOOK_TEXT) {
        return text_format(builder->arena, "the cells hold more text than the limit of %d MB",
                           LIMIT_WORKBOOK_TEXT / MEGABYTE);
    }
    if (++builder->load.cell_count > LIMIT_WORKBOOK_CELLS) {
        return text_format(builder->arena, "there are more cells than the limit of %d",
                           LIMIT_WORKBOOK_CELLS);
    }
    if (builder->count == builder->capacity) {
        builder->capacity *= 2;
        builder->cells = copy_cells(builder, builder->capacity);
    }
    builder->cells[builder->count++] = cell;
    return NULL;
}

void sheet_end_row(SheetBuilder *builder, uint32_t number)
{
    if (builder->count) {
        SheetRow *row = ARENA_NEW(builder->arena, SheetRow);
        *row = (SheetRow){copy_cells(builder, builder->count), builder->count, number};
        LIST_PUSH(builder->arena, builder->sheet->rows, row);
        builder->count = 0;
    }
}
