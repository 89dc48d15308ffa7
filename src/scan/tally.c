#include "scan/tally.h"

#include "base/buffer.h"
#include "base/text.h"

void tally_add(Arena *arena, Tally *tally, size_t row, const Cell *cell)
{
    if (tally->count < TALLY_ROWS) {
        tally->first_rows[tally->count] = row;
    }
    tally->count++;
    if (!cell || tally->has_more_values) {
        return;
    }
    if (!tally->values) {
        tally->values = ARENA_ARRAY(arena, Cell, TALLY_VALUES);
    }
    for (size_t i = 0; i < tally->value_count; i++) {
        if (cell_compare(&tally->values[i], cell) == 0) {
            return;
        }
    }
    if (tally->value_count == TALLY_VALUES) {
        tally->has_more_values = true;
    } else {
        tally->values[tally->value_count++] = cell_keep(arena, cell);
    }
}

const char *tally_rows(Arena *arena, const Tally *tally, const char *file)
{
    if (tally->count == 1) {
        return text_format(arena, "row %zu of %s", tally->first_rows[0], file);
    }
    Buffer rows = {.arena = arena};
    for (size_t i = 0; i < tally->count && i < TALLY_ROWS; i++) {
        buffer_format(&rows, i ? ", %zu" : "%zu", tally->first_rows[i]);
    }
    return text_format(arena, "%zu rows of %s (%s%s)", tally->count, file, buffer_text(&rows),
                       tally->count > TALLY_ROWS ? ", …" : "");
}

const char *tally_values(Arena *arena, const Tally *tally)
{
    StringList values = {0};
    for (size_t i = 0; i < tally->value_count; i++) {
        LIST_PUSH(arena, values, cell_describe(arena, &tally->values[i]));
    }
    if (tally->has_more_values) {
        LIST_PUSH(arena, values, "others");
    }
    return text_enumerate(arena, values, "and", values.count);
}
