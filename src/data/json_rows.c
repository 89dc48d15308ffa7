#include "data/json_rows.h"

#include <string.h>

#include "base/limits.h"
#include "base/text.h"
#include "data/json_scanner.h"

enum {
    BLOCK_FIELDS_SIZE = 64 * 1024, // they share the cache with their text
    SEARCH_SIZE = 64 * 1024,       // for a row to start a part with
};

typedef struct {
    JsonStream *stream;
    const DataTable *table;
    const RowSink *sink; // NULL to pass over the rows
    uint64_t end;        // no row that starts there or later is read
    size_t most;
    size_t count;
    Field *fields;
    size_t block_capacity; // in rows
} Rows;

static bool has_commas(const Rows *rows)
{
    return rows->table->format == DATA_JSON;
}

// Where the row after this one starts, or NULL if that is not in sight.
static const char *next_row(const Rows *rows, const char *at, size_t *line_count)
{
    at = json_skip_blanks(at, line_count);
    if (has_commas(rows)) {
        at = *at == ',' ? json_skip_blanks(at + 1, line_count) : "";
    }
    return *at == '[' ? at : NULL;
}

// Takes the sound rows at the start of the window. False if there is none.
static bool take_block(Rows *rows)
{
    const size_t width = rows->table->columns.count;
    const char *start = json_stream_window(rows->stream).data;
    const uint64_t offset = json_stream_offset(rows->stream);
    RowBlock block = {rows->table, .range = {offset}, .fields = rows->fields};
    size_t size = 0;
    size_t lines = 0;
    size_t lines_between = 0;
    for (const char *at = start; at && block.row_count < rows->block_capacity &&
                                 offset + (size_t)(at - start) < rows->end;) {
        const ScannedRow row = json_scan_row(at, rows->fields + block.row_count * width, width);
        if (!row.end || (rows->sink && row.value_count != width)) {
            break;
        }
        block.row_count++;
        size = (size_t)(row.end - start);
        lines += lines_between + row.line_count;
        lines_between = 0;
        at = next_row(rows, row.end, &lines_between);
    }
    block.range.end = offset + size;
    if (block.row_count && rows->sink) {
        rows->sink->take(rows->sink->context, &block);
    }
    json_stream_take(rows->stream, size, lines);
    rows->count += block.row_count;
    return block.row_count > 0;
}

static void explain_row(const Rows *rows)
{
    const size_t line = json_stream_line(rows->stream);
    const json_t *row = json_stream_value(rows->stream);
    const size_t size = json_array_size(row);
    if (!rows->sink) {
        return; // its faults show when the columns are known
    }
    if (size != rows->table->columns.count) {
        json_stream_fail(rows->stream, "has %zu value%s in row %zu, but %zu columns", size,
                         text_plural(size), rows->count + 1, rows->table->columns.count);
    }
    FOR_EACH (const Column, column, rows->table->columns) {
        const json_t *value = json_array_get(row, column->index);
        if (json_is_array(value) || json_is_object(value)) {
            json_stream_fail(rows->stream, "has a list or an object for %s in row %zu",
                             column->name, rows->count + 1);
        }
    }
    json_stream_fail(rows->stream, "has a row or a value of over %d MB at line %zu",
                     LIMIT_VALUE_SIZE / MEGABYTE, line);
}

// True if it stopped at a row that is past the end.
static bool read_rows(Arena *arena, Rows *rows)
{
    JsonStream *stream = rows->stream;
    const size_t width = rows->table->columns.count;
    const size_t fitting = BLOCK_FIELDS_SIZE / ((width + 1) * sizeof(Field)) + 1;
    rows->block_capacity = fitting < BLOCK_MOST_ROWS ? fitting : BLOCK_MOST_ROWS;
    rows->fields = ARENA_ARRAY(arena, Field, rows->block_capacity * width + 1);
    do {
        json_stream_peek(stream);
        if (json_stream_offset(stream) >= rows->end || json_stream_fault(stream)) {
            return true;
        }
        bool is_taken = take_block(rows);
        while (!is_taken && json_stream_widen(stream)) {
            is_taken = take_block(rows);
        }
        if (!is_taken) {
            explain_row(rows);
        }
    } while (rows->count <= rows->most && (has_commas(rows) ? json_stream_accept(stream, ',')
                                                            : json_stream_peek(stream) != EOF));
    return false;
}

Reading json_rows_read_part(DataPart *part, Arena *scope, FILE *file)
{
    const DataTable *table = &part->reader->table;
    JsonStream *stream =
        json_stream_open(scope, file, table->format == DATA_DSJC, part->reader->progress);
    json_stream_skip_to(stream, part->range.start, 0);
    Rows rows = {stream, table, &part->sink, part->range.end, .most = SIZE_MAX};
    part->has_next_row = read_rows(scope, &rows);
    part->row_count = rows.count;
    part->stopped_at = json_stream_offset(stream);
    part->line_count = json_stream_line(stream) - 1;
    const char *fault = text_copy(part->sink.arena, json_stream_fault(stream));
    return (Reading){fault ? READ_FAULTY : READ_WHOLE, fault};
}

// What looks like the start of a row, soon after the offset; else 0. It may be within a string.
static uint64_t guess_row_start(const Rows *rows, FILE *file, uint64_t offset, char *text)
{
    text[os_seek(file, offset) ? fread(text, 1, SEARCH_SIZE, file) : 0] = '\0';
    for (const char *at = text; (at = strchr(at, ']')); at++) {
        size_t lines = 0;
        const char *start = next_row(rows, at + 1, &lines);
        if (start) {
            return offset + (size_t)(start - text);
        }
    }
    return 0;
}

// Fills in the parts' ranges, and returns how many there are.
static size_t guess_parts(Arena *scope, const DataReader *reader, const Rows *rows,
                          DataPart **parts)
{
    const uint64_t start = json_stream_offset(rows->stream);
    const uint64_t size = file_size(reader->path);
    const size_t wanted = size > start ? parts_worth(reader, size - start) : 1;
    FILE *file = wanted > 1 ? file_open(scope, reader->path) : NULL;
    if (!file) {
        return 1;
    }
    char *text = arena_bytes(scope, SEARCH_SIZE + 1);
    DataPart *last = *parts = ARENA_ARRAY(scope, DataPart, wanted);
    last->range.start = start;
    for (size_t i = 1; i < wanted; i++) {
        const uint64_t border =
            guess_row_start(rows, file, start + (size - start) / wanted * i, text);
        if (border) {
            last->range.end = border;
            (++last)->range.start = border;
        }
    }
    last->range.end = UINT64_MAX;
    return (size_t)(last - *parts) + 1;
}

// A guess was right if the part before it ended just there. False if one was wrong, or if the file
// has a fault, which only a reading from the start can place.
static bool read_in_parts(Arena *scope, const DataReader *reader, Rows *rows)
{
    DataPart *parts = NULL;
    const size_t count = guess_parts(scope, reader, rows, &parts);
    if (count == 1) {
        return false;
    }
    parts_read(reader, parts, count, json_rows_read_part);
    size_t row_count = 0;
    size_t line_count = 0;
    for (size_t i = 0; i < count; i++) {
        if (parts[i].reading.status != READ_WHOLE ||
            (i + 1 < count &&
             (!parts[i].has_next_row || parts[i].stopped_at != parts[i].range.end))) {
            return false;
        }
        row_count += parts[i].row_count;
        line_count += parts[i].line_count;
    }
    rows->count = row_count;
    json_stream_skip_to(rows->stream, parts[count - 1].stopped_at, line_count);
    return true;
}

size_t json_rows_read(const DataReader *reader, JsonStream *stream, size_t most)
{
    Arena *scope = arena_new_child(reader->arena);
    Rows rows = {stream, &reader->table, .end = UINT64_MAX, .most = most};
    json_stream_peek(stream);
    if (!reader->table.columns.count) {
        read_rows(scope, &rows);
    } else if (reader->table.format == DATA_DSJC || !read_in_parts(scope, reader, &rows)) {
        rows.sink = reader->open_parts(reader->context, 1);
        read_rows(scope, &rows);
    }
    arena_free(scope);
    return rows.count;
}
