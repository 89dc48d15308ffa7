#include "data/dataset_json.h"

#include "base/encoding.h"
#include "base/file_kind.h"
#include "base/iso8601.h"
#include "base/limits.h"
#include "base/text.h"
#include "data/json_stream.h"

typedef enum {
    FORM_OBJECT,
    FORM_LINES,
    FORM_COMPRESSED,
} Form;

typedef struct {
    DataReader *reader;
    Arena *scope;
    Form form;
    JsonStream *stream;
    Cell *cells;           // NULL until the columns are known
    bool *is_date_number;  // per column: ISO 8601 in the file, but a number to SAS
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
    Column *column = data_table_add_column(json->reader, name,
                                           is_number ? COLUMN_NUMBERS
                                           : is_text ? COLUMN_TEXT
                                                     : COLUMN_OTHER);
    const double length = json_number_value(json_object_get(description, "length"));
    column->label = text_copy(json->reader->arena, text_member(description, "label"));
    column->width = !is_number && length >= 1 && length <= LIMIT_FILE_SIZE ? (size_t)length : 0;
    json->is_date_number[column->index] = is_date_number;
}

static void take_columns(Json *json, const json_t *columns)
{
    const size_t count = json_array_size(columns);
    json->is_date_number = ARENA_ARRAY(json->scope, bool, count);
    for (size_t i = 0; i < count && !json_stream_fault(json->stream); i++) {
        take_column(json, json_array_get(columns, i));
    }
    if (count && !json_stream_fault(json->stream)) {
        json->cells = ARENA_ARRAY(json->scope, Cell, count);
        json->reader->start(json->reader->context);
    }
}

static Cell cell_for(const Json *json, Arena *arena, const Column *column, const json_t *value)
{
    if (json_is_number(value)) {
        return cell_of_number(json_number_value(value));
    }
    const char *text = json_is_true(value)    ? "true"
                       : json_is_false(value) ? "false"
                                              : text_or(json_string_value(value), "");
    // Decimals are sent as text, so that no digit is lost.
    double number = 0;
    const bool is_number = json->is_date_number[column->index]
                               ? iso8601_to_sas_number(text, &number)
                               : column->type == COLUMN_NUMBERS && text_to_double(text, &number);
    return is_number ? cell_of_number(number) : cell_of_text(arena, text);
}

static void read_row(Json *json)
{
    const DataTable *table = &json->reader->table;
    const json_t *row = json_stream_value(json->stream);
    if (!json->cells) {
        json->has_skipped_rows = true;
        return;
    }
    if (json_array_size(row) != table->columns.count) {
        json_stream_fail(json->stream, "has %zu value%s in row %zu, but %zu columns",
                         json_array_size(row), text_plural(json_array_size(row)),
                         table->row_count + 1, table->columns.count);
        return;
    }
    Arena *scope = arena_new_child(json->scope);
    FOR_EACH (const Column, column, table->columns) {
        const json_t *value = json_array_get(row, column->index);
        if (json_is_array(value) || json_is_object(value)) {
            json_stream_fail(json->stream, "has a list or an object for %s in row %zu",
                             column->name, table->row_count + 1);
        }
        json->cells[column->index] = cell_for(json, scope, column, value);
    }
    data_table_add_row(json->reader, json->cells);
    arena_free(scope);
}

static void read_rows(Json *json)
{
    if (!json_stream_expect(json->stream, '[') || json_stream_accept(json->stream, ']')) {
        return;
    }
    if (json->form == FORM_LINES) {
        json_stream_fail(json->stream, "has its rows in one list, as a .json file has");
    }
    do {
        read_row(json);
    } while (json_stream_accept(json->stream, ','));
    json_stream_expect(json->stream, ']');
}

static void read_member(Json *json, const char *key)
{
    DataTable *table = &json->reader->table;
    if (text_equal(key, "rows") && json_stream_peek(json->stream) != 'n') {
        read_rows(json);
        return;
    }
    if (is_among(key, "clinicalData", "referenceData", NULL)) {
        json->is_old_version = true;
        json_stream_fail(json->stream, "is Dataset-JSON 1.0, and definelint reads only 1.1");
    }
    const json_t *value = json_stream_value(json->stream);
    if (text_equal(key, "columns") && !json->cells) {
        take_columns(json, value);
    } else if (text_equal(key, "name")) {
        table->name = text_copy(json->reader->arena, json_string_value(value));
    } else if (text_equal(key, "label")) {
        table->label = text_copy(json->reader->arena, json_string_value(value));
    } else if (text_equal(key, "records") && json_is_number(value)) {
        json->records = cell_of_number(json_number_value(value));
    }
}

static void read_pass(Json *json, FILE *file)
{
    JsonStream *stream = json->stream =
        json_stream_open(json->scope, file, json->form == FORM_COMPRESSED, json->reader->progress);
    if (!json_stream_accept(stream, '{')) {
        json_stream_fail(stream, "is not Dataset-JSON: it does not start with {");
    }
    for (bool has_more = json_stream_peek(stream) != '}'; has_more;
         has_more = json_stream_accept(stream, ',')) {
        Arena *scope = arena_new_child(json->scope);
        const char *key = text_copy(scope, json_string_value(json_stream_value(stream)));
        if (json_stream_expect(stream, ':')) {
            read_member(json, key);
        }
        arena_free(scope);
    }
    json_stream_expect(stream, '}');
    if (!json->cells) {
        json_stream_fail(stream, "is not Dataset-JSON: it has no \"columns\"");
    }
    while (json_stream_peek(stream) != EOF) {
        if (json->form == FORM_OBJECT) {
            json_stream_fail(stream, "goes on after its closing }, as an .ndjson file does");
        }
        read_row(json);
    }
}

static Reading read_form(DataReader *reader, FILE *file, Form form)
{
    Json json = {.reader = reader, .scope = arena_new_child(reader->arena), .form = form};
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

static Reading read_text(DataReader *reader, FILE *stream, Bytes head, Form form)
{
    if (file_kind_of(head.data, head.size)) {
        return reading_mislabelled(reader->arena, head, "Dataset-JSON");
    }
    const char *encoding = encoding_detect_unicode(&head);
    if (encoding && !text_equal(encoding, "UTF-8")) {
        Reading reading = reading_faulty(reader->arena, "is in %s", encoding);
        reading.mend = "save it as UTF-8, which Dataset-JSON demands";
        return reading;
    }
    return read_form(reader, stream, form);
}

Reading dataset_json_read(DataReader *reader, FILE *stream, Bytes head)
{
    return read_text(reader, stream, head, FORM_OBJECT);
}

Reading dataset_json_read_lines(DataReader *reader, FILE *stream, Bytes head)
{
    return read_text(reader, stream, head, FORM_LINES);
}

Reading dataset_json_read_compressed(DataReader *reader, FILE *stream, Bytes head)
{
    const bool is_gzip = text_starts_with(head.data, "\x1F\x8B");
    const bool is_zlib = (head.data[0] & 0x8F) == 0x08; // deflate, with a window of at most 32 KB
    return is_gzip || is_zlib ? read_form(reader, stream, FORM_COMPRESSED)
                              : reading_mislabelled(reader->arena, head, "compressed Dataset-JSON");
}
