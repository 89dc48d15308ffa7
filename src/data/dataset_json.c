#include "data/dataset_json.h"

#include "base/encoding.h"
#include "base/file_kind.h"
#include "base/limits.h"
#include "base/text.h"
#include "data/json_rows.h"

enum {
    // Past "records", that many rows are still counted, so that the message can give their number.
    MOST_EXTRA_ROWS = 100000,
};

typedef struct {
    DataReader *reader;
    Arena *scope;
    JsonStream *stream;
    bool has_rows;
    bool has_skipped_rows; // which came before the columns
    bool is_old_version;
    Cell records; // the number of rows that the file announces
} Json;

static const char *text_member(const json_t *object, const char *key)
{
    return json_string_value(json_object_get(object, key));
}

static bool is_among(const char *word, const char *first, const char *second, const char *third)
{
    return text_equal(word, first) || text_equal(word, second) || text_equal(word, third);
}

static Spelling spelling_of(const char *type)
{
    return text_equal(type, "decimal")    ? SPELT_DECIMAL
           : text_equal(type, "date")     ? SPELT_DATE
           : text_equal(type, "datetime") ? SPELT_DATETIME
           : text_equal(type, "time")     ? SPELT_TIME
                                          : SPELT_PLAIN;
}

static void take_column(Json *json, const json_t *description)
{
    const char *name = text_member(description, "name");
    const char *type = text_member(description, "dataType");
    if (!name || !type) {
        json_stream_fail(json->stream, "has no \"%s\" for column %zu", name ? "dataType" : "name",
                         json->reader->table.columns.count + 1);
        return;
    }
    const bool is_date = is_among(type, "date", "datetime", "time");
    const bool is_date_number = is_date && text_member(description, "targetDataType");
    const bool is_number = is_date_number || text_equal(type, "integer") ||
                           is_among(type, "decimal", "float", "double");
    const bool is_text = is_date || is_among(type, "string", "URI", NULL);
    Column *column = data_table_add_column(json->reader->arena, &json->reader->table, name,
                                           is_number ? COLUMN_NUMBERS
                                           : is_text ? COLUMN_TEXT
                                                     : COLUMN_OTHER);
    const double length = json_number_value(json_object_get(description, "length"));
    column->label = text_copy(json->reader->arena, text_member(description, "label"));
    column->width = !is_number && length >= 1 && length <= LIMIT_FILE_SIZE ? (size_t)length : 0;
    column->format = text_copy(json->reader->arena, text_member(description, "displayFormat"));
    column->spelling = spelling_of(type);
    column->item_oid = text_copy(json->reader->arena, text_member(description, "itemOID"));
    column->key_sequence = json_number_value(json_object_get(description, "keySequence"));
}

static void take_columns(Json *json, const json_t *columns)
{
    const size_t count = json_array_size(columns);
    for (size_t i = 0; i < count && !json_stream_fault(json->stream); i++) {
        take_column(json, json_array_get(columns, i));
    }
    if (count && !json_stream_fault(json->stream)) {
        json->reader->start(json->reader->context);
    }
}

static void read_rows(Json *json)
{
    const double announced = json->records.kind == CELL_NUMBER ? json->records.number : -1;
    const size_t most =
        announced >= 0 && announced < INT32_MAX ? (size_t)announced + MOST_EXTRA_ROWS : SIZE_MAX;
    if (json->has_rows) {
        json_stream_fail(json->stream, "has \"rows\" twice");
    }
    if (json_stream_fault(json->stream)) {
        return;
    }
    json->has_rows = true;
    json->has_skipped_rows = !json->reader->table.columns.count;
    json->reader->table.row_count = json_rows_read(json->reader, json->stream, most);
    if (json->reader->table.row_count > most) {
        json_stream_fail(json->stream, "has over %zu rows, but \"records\" says %s", most,
                         cell_describe(json->scope, &json->records));
    }
}

static void read_list_of_rows(Json *json)
{
    if (!json_stream_expect(json->stream, '[') || json_stream_accept(json->stream, ']')) {
        return;
    }
    if (json->reader->table.format != DATA_JSON) {
        json_stream_fail(json->stream, "has its rows in one list, as a .json file has");
    }
    read_rows(json);
    json_stream_expect(json->stream, ']');
}

static void read_member(Json *json, const char *key)
{
    DataTable *table = &json->reader->table;
    if (text_equal(key, "rows") && json_stream_peek(json->stream) != 'n') {
        read_list_of_rows(json);
        return;
    }
    if (is_among(key, "clinicalData", "referenceData", NULL)) {
        json->is_old_version = true;
        json_stream_fail(json->stream, "is Dataset-JSON 1.0, and definelint reads only 1.1");
    }
    const json_t *value = json_stream_value(json->stream);
    if (text_equal(key, "columns") && !table->columns.count) {
        take_columns(json, value);
    } else if (text_equal(key, "name")) {
        table->name = text_copy(json->reader->arena, json_string_value(value));
    } else if (text_equal(key, "label")) {
        table->label = text_copy(json->reader->arena, json_string_value(value));
    } else if (text_equal(key, "itemGroupOID")) {
        table->item_group_oid = text_copy(json->reader->arena, json_string_value(value));
    } else if (text_equal(key, "studyOID")) {
        table->study_oid = text_copy(json->reader->arena, json_string_value(value));
    } else if (text_equal(key, "metaDataVersionOID")) {
        table->metadata_oid = text_copy(json->reader->arena, json_string_value(value));
    } else if (text_equal(key, "records") && json_is_number(value)) {
        json->records = cell_of_number(json_number_value(value));
    }
}

static void read_pass(Json *json, FILE *file)
{
    const DataTable *table = &json->reader->table;
    json->has_rows = false;
    JsonStream *stream = json->stream =
        json_stream_open(json->scope, file, table->format == DATA_DSJC, json->reader->progress);
    if (!json_stream_accept(stream, '{')) {
        json_stream_fail(stream, "is not Dataset-JSON: it does not start with {");
    }
    for (bool has_more = json_stream_peek(stream) != '}'; has_more;
         has_more = json_stream_accept(stream, ',')) {
        Arena *scope = arena_new_child(json->scope);
        const char *key = text_copy(scope, json_string_value(json_stream_value(stream)));
        if (json_stream_expect(stream, ':') && !key) {
            json_stream_fail(stream, "is not valid JSON at line %zu: a name in quotes expected",
                             json_stream_line(stream));
        } else if (!json_stream_fault(stream)) {
            read_member(json, key);
        }
        arena_free(scope);
    }
    json_stream_expect(stream, '}');
    if (!table->columns.count) {
        json_stream_fail(stream, "is not Dataset-JSON: it has no \"columns\"");
    }
    if (json_stream_peek(stream) != EOF) {
        if (table->format == DATA_JSON) {
            json_stream_fail(stream, "goes on after its closing }, as an .ndjson file does");
        }
        read_rows(json);
    }
}

static Reading read_json(DataReader *reader, FILE *file)
{
    Json json = {.reader = reader, .scope = arena_new_child(reader->arena)};
    read_pass(&json, file);
    // The members of an object may come in any order.
    if (json.has_skipped_rows && !json_stream_fault(json.stream)) {
        read_pass(&json, file);
    }
    const size_t rows = reader->table.row_count;
    if (json.records.kind == CELL_NUMBER && json.records.number != (double)rows) {
        json_stream_fail(json.stream, "has %zu row%s, but \"records\" says %s", rows,
                         text_plural(rows), cell_describe(json.scope, &json.records));
    }
    const char *fault = text_copy(reader->arena, json_stream_fault(json.stream));
    arena_free(json.scope);
    return (Reading){!fault                ? READ_WHOLE
                     : json.is_old_version ? READ_UNSUPPORTED
                                           : READ_FAULTY,
                     fault};
}

static bool is_compressed(Bytes head)
{
    const bool is_gzip = text_starts_with(head.data, "\x1F\x8B");
    const bool is_zlib = (head.data[0] & 0x8F) == 0x08; // deflate, with a window of at most 32 KB
    return is_gzip || is_zlib;
}

Reading dataset_json_read(DataReader *reader, FILE *file, Bytes head)
{
    if (reader->table.format == DATA_DSJC) {
        return is_compressed(head)
                   ? read_json(reader, file)
                   : reading_mislabelled(reader->arena, head, "compressed Dataset-JSON");
    }
    if (file_kind_of(head.data, head.size)) {
        return reading_mislabelled(reader->arena, head, "Dataset-JSON");
    }
    const char *encoding = encoding_detect_unicode(&head);
    if (encoding && !text_equal(encoding, "UTF-8")) {
        Reading reading = reading_faulty(reader->arena, "is in %s", encoding);
        reading.mend = "save it as UTF-8, which Dataset-JSON demands";
        return reading;
    }
    return read_json(reader, file);
}
