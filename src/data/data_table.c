#include "data/data_table.h"

#include "base/text.h"
#include "data/dataset_json.h"
#include "data/xpt.h"

static Reading read_dataset_xml(DataReader *reader, FILE *stream, Bytes head)
{
    (void)stream;
    return head.size && bytes_contain(head, "<")
               ? reading_unsupported(reader->arena,
                                     "is Dataset-XML, which definelint does not read")
               : reading_mislabelled(reader->arena, head, "Dataset-XML");
}

static const struct {
    const char *ending;
    Reading (*read)(DataReader *reader, FILE *stream, Bytes head);
} formats[] = {
    {".xpt", xpt_read},
    {".json", dataset_json_read},
    {".ndjson", dataset_json_read_lines},
    {".dsjc", dataset_json_read_compressed},
    {".xml", read_dataset_xml},
};

Reading data_table_read_stream(DataReader *reader, const char *name, FILE *stream, Bytes head)
{
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        if (text_ends_with_any_case(name, formats[i].ending)) {
            return formats[i].read(reader, stream, head);
        }
    }
    return reading_unsupported(reader->arena, "is in no format that definelint reads");
}

Reading data_table_read(DataReader *reader, const char *path)
{
    Arena *scope = arena_new_child(reader->arena);
    FILE *stream = NULL;
    Bytes head;
    Reading reading = reading_open(scope, path, &stream, &head);
    reading.cause = text_copy(reader->arena, reading.cause);
    if (reading.status == READ_WHOLE) {
        reading = data_table_read_stream(reader, path, stream, head);
    }
    arena_free(scope);
    return reading;
}

const Column *data_table_column(Arena *arena, const DataTable *table, const char *name)
{
    return name ? map_get(&table->columns_by_name, text_upper(arena, text_trim(arena, name)))
                : NULL;
}

bool data_table_is_dataset_file(Arena *arena, const char *path)
{
    bool has_ending = false;
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        has_ending = has_ending || text_ends_with_any_case(path, formats[i].ending);
    }
    if (!has_ending || !file_is_regular(path)) {
        return false;
    }
    const bool is_json = text_ends_with_any_case(path, ".json");
    if (!is_json && !text_ends_with_any_case(path, ".xml")) {
        return true;
    }
    Arena *scope = arena_new_child(arena);
    FILE *stream = NULL;
    Bytes head;
    reading_open(scope, path, &stream, &head);
    const bool is_dataset =
        is_json ? bytes_contain(head, "\"datasetJSONVersion\"") ||
                      (bytes_contain(head, "\"columns\"") && bytes_contain(head, "\"dataType\""))
                : bytes_contain(head, "DatasetXMLVersion=");
    arena_free(scope);
    return is_dataset;
}

Column *data_table_add_column(DataReader *reader, const char *name, ColumnType type)
{
    Arena *arena = reader->arena;
    DataTable *table = &reader->table;
    Column *column = ARENA_NEW(arena, Column);
    *column = (Column){.index = table->columns.count, .name = text_copy(arena, name), .type = type};
    LIST_PUSH(arena, table->columns, column);
    map_add(arena, &table->columns_by_name, text_upper(arena, name), column);
    return column;
}

void data_table_add_row(DataReader *reader, const Cell *cells)
{
    reader->table.row_count++;
    reader->take_row(reader->context, cells);
}
