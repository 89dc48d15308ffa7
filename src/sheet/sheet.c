#include "sheet/sheet.h"

#include <string.h>

#include "base/text.h"
#include "base/unicode.h"

enum {
    MOST_TITLE_ROWS = 20,
};

const SheetCell *sheet_cell(const SheetRow *row, uint32_t column)
{
    // A cell stands at its column's index, or before it by the number of empty ones.
    uint32_t low = 0;
    uint32_t high = column < row->count ? column : row->count;
    if (high && row->cells[high - 1].column == column) {
        return &row->cells[high - 1];
    }
    while (low < high) {
        const uint32_t middle = low + (high - low) / 2;
        if (row->cells[middle].column < column) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low < row->count && row->cells[low].column == column ? &row->cells[low] : NULL;
}

// The size of the blank that the text starts with, or 0.
static size_t blank_size(const char *text)
{
    static const char *const wide_blanks[] = {"\u00A0", "\u2007", "\u202F", "\u3000"};
    for (size_t i = 0; (*text & 0x80) && i < COUNT_OF(wide_blanks); i++) {
        if (text_starts_with(text, wide_blanks[i])) {
            return strlen(wide_blanks[i]);
        }
    }
    return char_is_blank(*text);
}

const char *sheet_text(Arena *arena, const SheetRow *row, uint32_t column)
{
    const SheetCell *cell = sheet_cell(row, column);
    const char *start = cell ? cell->text : "";
    while (blank_size(start)) {
        start += blank_size(start);
    }
    if (!*start) {
        return NULL;
    }
    const char *end = start + strlen(start);
    for (const char *at = end - 1; at > start && (utf8_is_continuation(*at) || blank_size(at));
         at--) {
        end = blank_size(at) ? at : end;
    }
    return *end ? text_copy_bytes(arena, start, (size_t)(end - start)) : start;
}

const char *sheet_key(Arena *arena, const char *name)
{
    char *key = arena_bytes(arena, strlen(name) + 1);
    size_t size = 0;
    for (; *name; name++) {
        if (char_is_letter(*name) || char_is_digit(*name)) {
            key[size++] = char_lower(*name);
        }
    }
    key[size] = '\0';
    return key;
}

static bool has_key(const char *name, const char *key)
{
    for (; *name; name++) {
        if ((char_is_letter(*name) || char_is_digit(*name)) && char_lower(*name) != *key++) {
            return false;
        }
    }
    return !*key;
}

uint32_t sheet_column(Arena *arena, const SheetRow *headings, const char *key)
{
    (void)arena;
    for (uint32_t i = 0; i < headings->count; i++) {
        if (has_key(headings->cells[i].text, key)) {
            return headings->cells[i].column;
        }
    }
    return 0;
}

size_t sheet_find_headings(Arena *arena, const Sheet *sheet, StringList keys, size_t least)
{
    size_t best = sheet->rows.count;
    for (size_t i = 0; i < sheet->rows.count && i <= MOST_TITLE_ROWS; i++) {
        size_t count = 0;
        FOR_EACH (const char, key, keys) {
            count += sheet_column(arena, sheet->rows.items[i], key) != 0;
        }
        if (count >= least) {
            best = i;
            least = count + 1;
        }
    }
    return best;
}
