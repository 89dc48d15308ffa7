// A few hundred rows as they lie in the file. A field becomes a cell only when somebody asks.
#ifndef DL_DATA_ROW_BLOCK_H
#define DL_DATA_ROW_BLOCK_H

#include "data/cell.h"
#include "data/data_table.h"

enum {
    BLOCK_MOST_ROWS = 1024,
    BLOCK_USUAL_SIZE = 256 * 1024, // in bytes: it stays in a core's cache while it is looked at
    FIELD_SLACK = 16,              // bytes that may be read from the start of any field
};

// Of a file; for a compressed one, of what it unpacks to.
typedef struct {
    uint64_t start;
    uint64_t end;
} ByteRange;

// In XPT a column's bytes, and in Dataset-JSON a value with its quotes. Within a column, equal
// fields are equal cells.
typedef struct {
    const char *bytes;
    size_t size;
} Field;

typedef struct {
    const DataTable *table;
    size_t row_count;
    ByteRange range;     // in which its rows start
    const char *rows;    // XPT's
    const Field *fields; // or Dataset-JSON's, row after row
} RowBlock;

// Who takes the blocks. A block lasts only for the call.
typedef struct {
    Arena *arena;
    void (*take)(void *context, const RowBlock *block);
    void *context;
} RowSink;

static inline Field block_field(const RowBlock *block, size_t row, const Column *column)
{
    return block->fields ? block->fields[row * block->table->columns.count + column->index]
                         : (Field){block->rows + row * block->table->row_size + column->offset,
                                   column->width};
}

#endif
