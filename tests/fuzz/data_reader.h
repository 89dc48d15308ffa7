// What the fuzzers of the datasets' readers share.
#ifndef DL_FUZZ_DATA_READER_H
#define DL_FUZZ_DATA_READER_H

#include <string.h>

#include "base/iso8601.h"
#include "base/text.h"
#include "base/unicode.h"
#include "data/data_table.h"

typedef struct {
    DataReader reader;
    const char *name; // whose ending chooses the format
    Bytes bytes;
} DataInput;

static inline void ignore_start(void *context)
{
    (void)context;
}

// Holds each cell to what cell.h promises.
static inline void inspect_row(void *context, const Cell *cells)
{
    const DataInput *input = context;
    for (size_t i = 0; i < input->reader.table.columns.count; i++) {
        const Cell *cell = &cells[i];
        if (cell->kind != CELL_TEXT) {
            continue;
        }
        if (!cell->size || strlen(cell->text) != cell->size ||
            utf8_valid_size(cell->text, cell->size) != cell->size) {
            abort();
        }
        iso8601_is_valid(cell->text);
    }
}

static inline void close_input(void *stream)
{
    fclose(stream);
}

static inline void read_input(void *context)
{
    DataInput *input = context;
    Arena *arena = input->reader.arena;
    const size_t size = input->bytes.size;
    char *copy = text_copy_bytes(arena, input->bytes.data, size);
    FILE *stream = arena_defer(arena, close_input, tmpfile());
    if (fwrite(copy, 1, size, stream) != size || fseek(stream, 0, SEEK_SET) != 0) {
        abort();
    }
    const Reading reading =
        data_table_read_stream(&input->reader, input->name, stream, (Bytes){copy, size});
    if ((reading.status == READ_WHOLE) != (reading.cause == NULL)) {
        abort();
    }
}

static inline void fuzz_data_reader(const char *name, const uint8_t *data, size_t size)
{
    DataInput input = {.reader = {.arena = arena_new(),
                                  .start = ignore_start,
                                  .take_row = inspect_row,
                                  .context = &input},
                       .name = name,
                       .bytes = {(const char *)data, size}};
    if (input.reader.arena) {
        arena_try(input.reader.arena, read_input, &input);
        arena_free(input.reader.arena);
    }
}

#endif
