#include "data/data_reader.h"

#include "base/text.h"
#include "data/dataset_json.h"
#include "data/json_cell.h"
#include "data/json_rows.h"
#include "data/xpt.h"
#include "data/xpt_cell.h"

static const char *const endings[] = {
    [DATA_XPT] = ".xpt", [DATA_JSON] = ".json", [DATA_NDJSON] = ".ndjson", [DATA_DSJC] = ".dsjc"};

static bool find_format(const char *path, DataFormat *format)
{
    for (*format = DATA_XPT; *format < COUNT_OF(endings); ++*format) {
        if (text_ends_with_any_case(path, endings[*format])) {
            return true;
        }
    }
    return false;
}

static Reading read_open_file(DataReader *reader, FILE *file, Bytes head)
{
    if (find_format(reader->path, &reader->table.format)) {
        return reader->table.format == DATA_XPT ? xpt_read(reader, file, head)
                                                : dataset_json_read(reader, file, head);
    }
    if (!text_ends_with_any_case(reader->path, ".xml")) {
        return reading_unsupported(reader->arena, "is in no format that definelint reads");
    }
    return bytes_contain(head, "<")
               ? reading_unsupported(reader->arena,
                                     "is Dataset-XML, which definelint does not read")
               : reading_mislabelled(reader->arena, head, "Dataset-XML");
}

Reading data_read(DataReader *reader)
{
    Arena *scope = arena_new_child(reader->arena);
    FILE *file = NULL;
    Bytes head;
    Reading reading = reading_open(scope, reader->path, &file, &head);
    reading.cause = text_copy(reader->arena, reading.cause);
    if (reading.status == READ_WHOLE) {
        reading = read_open_file(reader, file, head);
    }
    arena_free(scope);
    return reading;
}

Reading data_read_again(const DataReader *reader, ByteRange range, RowSink sink)
{
    DataReader quiet = *reader;
    quiet.progress = NULL;
    DataPart part = {.reader = &quiet, .range = range, .sink = sink};
    part_read(&part, reader->table.format == DATA_XPT ? xpt_read_part : json_rows_read_part);
    return part.reading;
}

Cell data_cell(Arena *arena, TextDecoder *decoder, const DataTable *table, const Column *column,
               Field field)
{
    return table->format != DATA_XPT     ? json_cell(arena, column, field)
           : column->type == COLUMN_TEXT ? xpt_text_cell(arena, decoder, field)
                                         : xpt_number_cell(field);
}

bool data_can_be_split(const DataReader *reader, uint64_t size)
{
    DataFormat format;
    return find_format(reader->path, &format) && format != DATA_DSJC &&
           parts_worth(reader, size) > 1;
}

bool data_table_is_dataset_file(Arena *arena, const char *path)
{
    DataFormat format;
    const bool has_ending = find_format(path, &format) || text_ends_with_any_case(path, ".xml");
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
