#include "sheet/table.h"

#include <assert.h>

#include "base/text.h"

Table *table_new(Arena *arena, const char *name, const char *columns)
{
    Table *table = ARENA_NEW(arena, Table);
    *table = (Table){.arena = arena, .name = name, .columns = text_split(arena, columns, ",")};
    for (size_t i = 0; i < table->columns.count; i++) {
        const char **slot = &table->columns.items[i];
        map_add(arena, &table->column_slots, *slot, (const void *)slot);
    }
    return table;
}

bool table_is_needless(const Table *table)
{
    return table->is_optional && !table->rows.count;
}

Row *table_add_row(Table *table)
{
    Row *row = ARENA_NEW(table->arena, Row);
    *row =
        (Row){.table = table, .cells = ARENA_ARRAY(table->arena, TableCell, table->columns.count)};
    LIST_PUSH(table->arena, table->rows, row);
    return row;
}

TableCell *row_add_text(Row *row, const char *text)
{
    assert(row->next < row->table->columns.count);
    TableCell *cell = &row->cells[row->next++];
    cell->text = text;
    return cell;
}

TableCell *row_add_number(Row *row, long long number)
{
    TableCell *cell = row_add_text(row, text_format(row->table->arena, "%lld", number));
    cell->is_number = true;
    return cell;
}

TableCell *row_cell(const Row *row, const char *column)
{
    const char **slot = map_get(&row->table->column_slots, column);
    assert(slot);
    return &row->cells[slot - row->table->columns.items];
}
