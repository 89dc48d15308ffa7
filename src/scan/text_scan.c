#include "scan/text_scan.h"

#include <string.h>

enum {
    // The loops over so many bytes have no branch, so a compiler makes vector instructions of them.
    STRIPE = FIELD_SLACK,
    ROWS_AT_ONCE = 4,
};

static inline uint8_t higher(uint8_t left, uint8_t right)
{
    return left > right ? left : right;
}

static inline uint8_t lower(uint8_t left, uint8_t right)
{
    return left < right ? left : right;
}

// Among the bytes that lie one below the other in the block's rows.
static void find_extremes(TextScan *text, const RowBlock *block)
{
    const size_t step = block->table->row_size;
    for (size_t at = 0; at < step; at += STRIPE) {
        const uint8_t *bytes = (const uint8_t *)block->rows + at;
        uint8_t highest[STRIPE];
        uint8_t lowest[STRIPE];
        memcpy(highest, bytes, STRIPE);
        memcpy(lowest, bytes, STRIPE);
        size_t left = block->row_count;
        for (; left > ROWS_AT_ONCE; left -= ROWS_AT_ONCE, bytes += ROWS_AT_ONCE * step) {
            for (size_t i = 0; i < STRIPE; i++) {
                const uint8_t a = bytes[i];
                const uint8_t b = bytes[step + i];
                const uint8_t c = bytes[2 * step + i];
                const uint8_t d = bytes[3 * step + i];
                highest[i] = higher(higher(higher(higher(highest[i], a), b), c), d);
                lowest[i] = lower(lower(lower(lower(lowest[i], a), b), c), d);
            }
        }
        for (size_t row = 0; row < left; row++) {
            for (size_t i = 0; i < STRIPE; i++) {
                highest[i] = higher(highest[i], bytes[row * step + i]);
                lowest[i] = lower(lowest[i], bytes[row * step + i]);
            }
        }
        memcpy(text->highest + at, highest, STRIPE);
        memcpy(text->lowest + at, lowest, STRIPE);
    }
}

// JSON has its control characters as escapes.
static bool is_plain_json(const RowBlock *block)
{
    const Field last = block->fields[block->row_count * block->table->columns.count - 1];
    const uint8_t *bytes = (const uint8_t *)block->fields[0].bytes;
    const size_t size = (size_t)(last.bytes + last.size - block->fields[0].bytes);
    uint8_t odd[STRIPE] = {0};
    size_t at = 0;
    for (; at + STRIPE <= size; at += STRIPE) {
        for (size_t i = 0; i < STRIPE; i++) {
            odd[i] |= (uint8_t)((bytes[at + i] > '~') | (bytes[at + i] == '\\'));
        }
    }
    for (; at < size; at++) {
        odd[0] |= (uint8_t)((bytes[at] > '~') | (bytes[at] == '\\'));
    }
    return !memchr(odd, 1, STRIPE);
}

void text_scan_start_block(TextScan *text, const RowBlock *block)
{
    if (block->fields) {
        text->is_plain = !text->measures || is_plain_json(block);
        return;
    }
    if (!text->highest) {
        text->highest = ARENA_ARRAY(text->arena, uint8_t, block->table->row_size + STRIPE);
        text->lowest = ARENA_ARRAY(text->arena, uint8_t, block->table->row_size + STRIPE);
    }
    find_extremes(text, block);
}

static void note_size(ItemScan *scan, size_t size)
{
    scan->longest_stored = size > scan->longest_stored ? size : scan->longest_stored;
}

// These two are false if the cells themselves must be looked at.
static bool sweep_xpt(const TextScan *text, ItemScan *scan, CellCache *cells)
{
    const Column *column = scan->column;
    size_t used = column->width;
    while (used && text->highest[column->offset + used - 1] == ' ' &&
           text->lowest[column->offset + used - 1] == ' ') {
        used--;
    }
    cell_cache_note_padding(cells, column, column->width - used);
    size_t size = 0;
    for (size_t i = 0; i < used; i++) {
        const uint8_t highest = text->highest[column->offset + i];
        if (highest > '~' || (text->measures && text->lowest[column->offset + i] < ' ')) {
            return false;
        }
        size = highest > ' ' ? i + 1 : size;
    }
    note_size(scan, text->measures ? size : 0);
    return true;
}

static bool sweep_json(const TextScan *text, ItemScan *scan, const RowBlock *block)
{
    if (!text->measures || !text->is_plain) {
        return text->is_plain;
    }
    const size_t width = block->table->columns.count;
    const size_t end = block->row_count * width;
    const size_t longest_field = scan->longest_stored + strlen("\"\"");
    for (size_t at = scan->column->index; at < end; at += width) {
        if (block->fields[at].size > longest_field && block->fields[at].bytes[0] == '"') {
            return false;
        }
    }
    return true;
}

static bool is_printable_ascii(const char *text)
{
    while (*text >= ' ' && *text <= '~') {
        text++;
    }
    return !*text;
}

void text_scan_column(const TextScan *text, ItemScan *scan, size_t first_row, const RowBlock *block,
                      CellCache *cells)
{
    if (!scan->column || scan->column->type != COLUMN_TEXT ||
        (block->fields ? sweep_json(text, scan, block) : sweep_xpt(text, scan, cells))) {
        return;
    }
    KnownCell *const *column = cell_cache_column(cells, scan->column);
    for (size_t i = 0; i < block->row_count; i++) {
        const Cell *cell = &column[i]->cell;
        if (cell->garbling) {
            tally_add(text->arena, &scan->garbled, first_row + i, cell);
        }
        if (text->measures && cell->kind == CELL_TEXT) {
            note_size(scan, cell->stored ? strlen(cell->stored) : cell->size);
            if (!is_printable_ascii(cell->text)) {
                tally_add(text->arena, &scan->unprintable, first_row + i, cell);
            }
        }
    }
}
