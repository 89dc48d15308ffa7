// What the fuzzers of the datasets' readers share.
#ifndef DL_FUZZ_DATA_READER_H
#define DL_FUZZ_DATA_READER_H

#include <string.h>
#include <unistd.h>

#include "base/iso8601.h"
#include "base/text.h"
#include "base/unicode.h"
#include "data/data_reader.h"
#include "data/glance.h"
#include "scan/cell_cache.h"

typedef struct {
    DataReader reader;
    const char *ending; // which chooses the format
    Bytes bytes;
    RowSink sink;
    CellCache *cells;
    size_t row_count;
    ByteRange last_range;
    size_t last_row_count;
} DataInput;

static inline void require(bool holds)
{
    if (!holds) {
        abort();
    }
}

static inline void ignore_start(void *context)
{
    (void)context;
}

// Holds each cell to what cell.h promises, and each glance to the cells.
static inline void inspect_column(const DataInput *input, const RowBlock *block,
                                  const Column *column)
{
    const Glance glance = block_glance(block, column);
    size_t filled = 0;
    for (size_t row = 0; row < block->row_count; row++) {
        const Cell *cell = &cell_cache_column(input->cells, column)[row]->cell;
        filled += cell->kind != CELL_MISSING;
        if (cell->kind == CELL_TEXT) {
            require(cell->size && strlen(cell->text) == cell->size &&
                    utf8_valid_size(cell->text, cell->size) == cell->size);
            require(!glance.is_sure ||
                    (glance.has_text && utf8_length(cell->text) <= glance.longest));
            iso8601_is_valid(cell->text);
        }
    }
    require(!glance.is_sure || glance.filled == filled);
}

static inline void inspect_block(void *context, const RowBlock *block)
{
    DataInput *input = context;
    cell_cache_start_block(input->cells, block);
    FOR_EACH (const Column, column, block->table->columns) {
        inspect_column(input, block, column);
    }
    input->row_count += block->row_count;
    input->last_range = block->range;
    input->last_row_count = block->row_count;
}

static inline const RowSink *open_one_part(void *context, size_t count)
{
    DataInput *input = context;
    require(count == 1);
    input->cells = cell_cache_new(input->reader.arena, &input->reader);
    input->sink = (RowSink){input->reader.arena, inspect_block, input};
    return &input->sink;
}

static inline void read_input(void *context)
{
    DataInput *input = context;
    input->reader.path = text_format(input->reader.arena, "%s/definelint-fuzz-%d%s",
                                     os_temporary_folder(), (int)getpid(), input->ending);
    FILE *file = fopen(input->reader.path, "wbx");
    require(file && fwrite(input->bytes.data, 1, input->bytes.size, file) == input->bytes.size &&
            fclose(file) == 0);
    const Reading reading = data_read(&input->reader);
    require((reading.status == READ_WHOLE) == (reading.cause == NULL));
    if (reading.status == READ_WHOLE && input->row_count) {
        require(input->row_count == input->reader.table.row_count);
        const size_t expected = input->last_row_count;
        input->row_count = 0;
        data_read_again(&input->reader, input->last_range, input->sink);
        require(input->row_count == expected);
    }
    remove(input->reader.path);
}

static inline void fuzz_data_reader(const char *ending, const uint8_t *data, size_t size)
{
    DataInput input = {.reader = {.arena = arena_new(),
                                  .start = ignore_start,
                                  .open_parts = open_one_part,
                                  .context = &input},
                       .ending = ending,
                       .bytes = {(const char *)data, size}};
    if (input.reader.arena) {
        arena_try(input.reader.arena, read_input, &input);
        arena_free(input.reader.arena);
    }
}

#endif
