// The rows follow the headers, all of one size, and padding fills the last record. Nothing says how
// many there are.
#include "data/xpt.h"

#include <errno.h>
#include <string.h>

#include "base/text.h"
#include "data/xpt_header.h"

static const Reading second_dataset = {READ_FAULTY, "holds more than one dataset",
                                       "write each dataset to a transport file of its own"};

// `bytes` are the file's from the range's start on, and go XPT_TITLE_SIZE past its end.
static bool has_second_dataset(const char *bytes, ByteRange range)
{
    const size_t size = (size_t)(range.end - range.start);
    size_t at = (XPT_RECORD_SIZE - range.start % XPT_RECORD_SIZE) % XPT_RECORD_SIZE;
    for (; at < size; at += XPT_RECORD_SIZE) {
        if (memcmp(bytes + at, "HEADER R", 8) == 0 && xpt_starts_dataset(bytes + at)) {
            return true;
        }
    }
    return false;
}

// Fills `bytes` with the range and XPT_TITLE_SIZE more, zeros past the end of the file.
static Reading read_range(Arena *arena, FILE *file, ByteRange range, char *bytes)
{
    const size_t size = (size_t)(range.end - range.start);
    errno = EIO; // if the file has shrunk
    const size_t got =
        os_seek(file, range.start) ? fread(bytes, 1, size + XPT_TITLE_SIZE, file) : 0;
    if (got < size) {
        return reading_failed(arena, errno);
    }
    memset(bytes + got, 0, size + XPT_TITLE_SIZE - got);
    return has_second_dataset(bytes, range) ? second_dataset : (Reading){0};
}

Reading xpt_read_part(DataPart *part, Arena *scope, FILE *file)
{
    _Static_assert((int)XPT_TITLE_SIZE >= (int)FIELD_SLACK, "the last field has its slack");
    const size_t row_size = part->reader->table.row_size;
    const size_t fitting = BLOCK_USUAL_SIZE / row_size + 1;
    const size_t block_size = (fitting < BLOCK_MOST_ROWS ? fitting : BLOCK_MOST_ROWS) * row_size;
    char *rows = arena_bytes(scope, block_size + XPT_TITLE_SIZE);
    for (uint64_t at = part->range.start; at < part->range.end; at += block_size) {
        const size_t size =
            part->range.end - at < block_size ? (size_t)(part->range.end - at) : block_size;
        const RowBlock block = {&part->reader->table, size / row_size, {at, at + size}, rows};
        const Reading reading = read_range(part->sink.arena, file, block.range, rows);
        if (reading.status != READ_WHOLE) {
            return reading;
        }
        part->sink.take(part->sink.context, &block);
        progress_add(part->reader->progress, size);
    }
    return (Reading){0};
}

static bool is_all(const char *bytes, size_t size, char byte)
{
    return !size || (bytes[0] == byte && memcmp(bytes, bytes + 1, size - 1) == 0);
}

static bool has_column_of(const DataTable *table, ColumnType type)
{
    FOR_EACH (const Column, column, table->columns) {
        if (column->type == type) {
            return true;
        }
    }
    return false;
}

// Padding is shorter than a record, so only a row that starts within the last can be some. But no
// number is written as blanks, and where there is no text, NULs are zeros.
static bool is_padding(const DataTable *table, const char *row, uint64_t bytes_from_there)
{
    const bool is_in_last_record = bytes_from_there < XPT_RECORD_SIZE;
    return is_all(row, table->row_size, ' ')
               ? is_in_last_record || has_column_of(table, COLUMN_NUMBERS)
               : is_in_last_record && is_all(row, (size_t)bytes_from_there, '\0') &&
                     has_column_of(table, COLUMN_TEXT);
}

// Counts the rows, and finds out whether more than padding follows the last.
static Reading measure(DataReader *reader, Arena *scope, FILE *file, ByteRange data, bool *is_cut)
{
    DataTable *table = &reader->table;
    char *bytes = arena_bytes(scope, table->row_size + XPT_RECORD_SIZE + XPT_TITLE_SIZE);
    table->row_count = (size_t)((data.end - data.start) / table->row_size);
    const ByteRange rest = {data.start + (uint64_t)table->row_count * table->row_size, data.end};
    const size_t rest_size = (size_t)(rest.end - rest.start);
    Reading reading = read_range(reader->arena, file, rest, bytes);
    *is_cut = data.end % XPT_RECORD_SIZE || rest_size > XPT_RECORD_SIZE;
    for (size_t i = 0; i < rest_size && reading.status == READ_WHOLE; i++) {
        *is_cut = *is_cut || (bytes[i] != ' ' && bytes[i] != '\0');
    }
    while (table->row_count && !*is_cut && reading.status == READ_WHOLE) {
        const uint64_t start = data.start + (uint64_t)(table->row_count - 1) * table->row_size;
        const uint64_t end =
            data.end - start < XPT_RECORD_SIZE ? data.end : start + table->row_size;
        reading = read_range(reader->arena, file, (ByteRange){start, end}, bytes);
        if (reading.status != READ_WHOLE || !is_padding(table, bytes, data.end - start)) {
            break;
        }
        table->row_count--;
    }
    return reading;
}

static Reading read_rows(DataReader *reader, Arena *scope, uint64_t start)
{
    const uint64_t rows = reader->table.row_count;
    const size_t row_size = reader->table.row_size;
    const size_t count = parts_worth(reader, rows * row_size);
    DataPart *parts = ARENA_ARRAY(scope, DataPart, count);
    for (size_t i = 0; i < count; i++) {
        parts[i].range = (ByteRange){start + rows * i / count * row_size,
                                     start + rows * (i + 1) / count * row_size};
    }
    parts_read(reader, parts, count, xpt_read_part);
    for (size_t i = 0; i < count; i++) {
        if (parts[i].reading.status != READ_WHOLE) {
            parts[i].reading.cause = text_copy(reader->arena, parts[i].reading.cause);
            return parts[i].reading;
        }
    }
    return (Reading){0};
}

// A file that is cut off is read too: it may look so because a second dataset follows the first.
static Reading read_data(DataReader *reader, Arena *scope, FILE *file, uint64_t start)
{
    ByteRange data = {start};
    if (!os_stream_size(file, &data.end) || data.end < start) {
        return reading_failed(reader->arena, EIO);
    }
    bool is_cut = false;
    Reading reading = measure(reader, scope, file, data, &is_cut);
    if (reading.status == READ_WHOLE) {
        reader->start(reader->context);
        reading = read_rows(reader, scope, start);
    }
    return reading.status == READ_WHOLE && is_cut
               ? reading_faulty(reader->arena, "is cut off after row %zu", reader->table.row_count)
               : reading;
}

Reading xpt_read(DataReader *reader, FILE *file, Bytes head)
{
    if (!text_starts_with(head.data, "HEADER RECORD*******LIB")) {
        return reading_mislabelled(reader->arena, head, "a SAS transport file");
    }
    uint64_t start = 0;
    Reading reading = xpt_read_headers(reader, file, &start);
    if (reading.status == READ_WHOLE) {
        Arena *scope = arena_new_child(reader->arena);
        reading = read_data(reader, scope, file, start);
        arena_free(scope);
    }
    return reading;
}
