#include "scan/tally.h"

#include "base/buffer.h"
#include "base/text.h"

enum {
    VALUES_SHOWN = 5,
};

static void add_value(Arena *arena, Tally *tally, const Cell *cell, uint64_t hash)
{
    if (tally->values.count > TALLY_VALUES ||
        map_get_bytes(&tally->values_by_hash, &hash, sizeof hash)) {
        return;
    }
    uint64_t *key = ARENA_NEW(arena, uint64_t);
    Cell *kept = ARENA_NEW(arena, Cell);
    *key = hash;
    *kept = cell_keep(arena, cell);
    map_add_bytes(arena, &tally->values_by_hash, key, sizeof *key, kept);
    LIST_PUSH(arena, tally->values, kept);
}

void tally_add(Arena *arena, Tally *tally, size_t row, const Cell *cell)
{
    if (tally->count < TALLY_ROWS) {
        tally->first_rows[tally->count] = row;
    }
    tally->count++;
    if (cell) {
        const uint64_t hash = cell_hash(cell);
        tally->digest += hash;
        add_value(arena, tally, cell, hash);
    }
}

void tally_add_run(Tally *tally, size_t first_row, size_t count)
{
    for (size_t i = 0; i < count && tally->count + i < TALLY_ROWS; i++) {
        tally->first_rows[tally->count + i] = first_row + i;
    }
    tally->count += count;
}

void tally_include(Arena *arena, Tally *tally, const Tally *rows, const Cell *cell)
{
    const Tally before = *tally;
    tally->count += rows->count;
    for (size_t own = 0, other = 0; own + other < TALLY_ROWS && own + other < tally->count;) {
        const bool takes_own =
            own < before.count &&
            (other == rows->count || before.first_rows[own] < rows->first_rows[other]);
        const size_t place = own + other;
        tally->first_rows[place] = takes_own ? before.first_rows[own++] : rows->first_rows[other++];
    }
    tally->digest += cell_hash(cell) * rows->count;
    add_value(arena, tally, cell, cell_hash(cell));
}

void tally_merge(Arena *arena, Tally *tally, const Tally *later, size_t rows_before)
{
    for (size_t i = 0; i < later->count && tally->count + i < TALLY_ROWS; i++) {
        tally->first_rows[tally->count + i] = rows_before + later->first_rows[i];
    }
    tally->count += later->count;
    tally->digest += later->digest;
    FOR_EACH (const Cell, cell, later->values) {
        add_value(arena, tally, cell, cell_hash(cell));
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
    for (size_t i = 0; i < tally->values.count && i < VALUES_SHOWN; i++) {
        LIST_PUSH(arena, values, cell_describe(arena, tally->values.items[i]));
    }
    if (tally->values.count > VALUES_SHOWN) {
        LIST_PUSH(arena, values, "others");
    }
    return text_enumerate(arena, values, "and", values.count);
}
