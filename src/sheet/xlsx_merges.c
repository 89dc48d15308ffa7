#include "sheet/xlsx_merges.h"

#include "base/limits.h"

typedef struct {
    uint32_t row;
    const SheetCell *cell;
} Copy;

typedef LIST(const Copy) CopyList;

// The index of the first row that has this number or a higher one.
static size_t row_from(const Sheet *sheet, uint32_t number)
{
    size_t low = 0;
    for (size_t high = sheet->rows.count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (sheet->rows.items[middle]->number < number) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

static void add_copies(Arena *arena, const Sheet *sheet, const Merge *merge, CopyList *copies)
{
    size_t i = row_from(sheet, merge->first_row);
    const SheetCell *cell =
        i < sheet->rows.count && sheet->rows.items[i]->number == merge->first_row
            ? sheet_cell(sheet->rows.items[i], merge->column)
            : NULL;
    while (cell && ++i < sheet->rows.count && sheet->rows.items[i]->number <= merge->last_row &&
           copies->count <= LIMIT_WORKBOOK_CELLS) {
        Copy *copy = ARENA_NEW(arena, Copy);
        *copy = (Copy){sheet->rows.items[i]->number, cell};
        LIST_PUSH(arena, *copies, copy);
    }
}

static int compare_copies(const void *left_slot, const void *right_slot)
{
    const Copy *left = *(const Copy *const *)left_slot;
    const Copy *right = *(const Copy *const *)right_slot;
    if (left->row != right->row) {
        return left->row < right->row ? -1 : 1;
    }
    return (left->cell->column > right->cell->column) - (left->cell->column < right->cell->column);
}

// What a merge covers is not seen, so the copy takes its place. `next` moves past the row's copies.
static const char *add_row(SheetBuilder *builder, const SheetRow *row, CopyList copies,
                           size_t *next)
{
    const char *refusal = NULL;
    for (uint32_t own = 0; !refusal;) {
        const SheetCell *cell = *next < copies.count && copies.items[*next]->row == row->number
                                    ? copies.items[*next]->cell
                                    : NULL;
        if (own < row->count && (!cell || row->cells[own].column < cell->column)) {
            cell = &row->cells[own++];
        } else if (cell) {
            ++*next;
        } else {
            break;
        }
        if (!builder->count || builder->cells[builder->count - 1].column < cell->column) {
            refusal = sheet_add_cell(builder, *cell);
        }
    }
    sheet_end_row(builder, row->number);
    return refusal;
}

const char *xlsx_fill_merges(SheetBuilder *builder, SheetLoad before, MergeList merges)
{
    const Sheet *stored = builder->sheet;
    CopyList copies = {0};
    FOR_EACH (const Merge, merge, merges) {
        add_copies(builder->arena, stored, merge, &copies);
    }
    if (!copies.count) {
        return NULL;
    }
    LIST_SORT(copies, compare_copies);
    *builder = sheet_start(builder->arena, stored->name, before);
    const char *refusal = NULL;
    for (size_t i = 0, next = 0; !refusal && i < stored->rows.count; i++) {
        refusal = add_row(builder, stored->rows.items[i], copies, &next);
    }
    return refusal;
}
