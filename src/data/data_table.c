#include "data/data_table.h"

#include "base/text.h"

const Column *data_table_column(Arena *arena, const DataTable *table, const char *name)
{
    return name ? map_get(&table->columns_by_name, text_upper(arena, text_trim(arena, name)))
                : NULL;
}

Column *data_table_add_column(Arena *arena, DataTable *table, const char *name, ColumnType type)
{
    Column *column = ARENA_NEW(arena, Column);
    *column = (Column){.index = table->columns.count, .name = text_copy(arena, name), .type = type};
    LIST_PUSH(arena, table->columns, column);
    map_add(arena, &table->columns_by_name, text_upper(arena, name), column);
    return column;
}
