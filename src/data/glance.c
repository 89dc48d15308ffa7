#include "data/glance.h"

// Sure only if every field starts as no missing value does.
static Glance glance_at_xpt(const RowBlock *block, const Column *column)
{
    const bool is_text = column->type == COLUMN_TEXT;
    bool is_sure = column->width > 0;
    for (size_t row = 0; is_sure && row < block->row_count; row++) {
        const char *bytes = block_field(block, row, column).bytes;
        is_sure = is_text ? bytes[0] & ~' ' : bytes[1] || !bytes[0];
    }
    return (Glance){is_sure, block->row_count, is_text ? column->width : 0, is_text};
}

static Glance glance_at_json(const RowBlock *block, const Column *column)
{
    Glance glance = {.is_sure = true};
    const size_t width = block->table->columns.count;
    for (size_t at = column->index; glance.is_sure && at < block->row_count * width; at += width) {
        const Field field = block->fields[at];
        const char first = field.bytes[0];
        if (first == '"' && field.size > 2) {
            glance.is_sure = field.bytes[1] != ' ' && field.bytes[1] != '\\';
            glance.has_text = true;
            glance.longest = field.size - 2 > glance.longest ? field.size - 2 : glance.longest;
            glance.filled++;
        } else if (first != '"' && first != 'n') {
            glance.is_sure = first != 't' && first != 'f';
            glance.filled++;
        }
    }
    return glance;
}

Glance block_glance(const RowBlock *block, const Column *column)
{
    return block->fields ? glance_at_json(block, column) : glance_at_xpt(block, column);
}
