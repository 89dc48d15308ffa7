#include "data/json_cell.h"

#include <string.h>

#include "base/decimal.h"
#include "base/iso8601.h"
#include "base/text.h"
#include "base/unicode.h"
#include "data/json_scanner.h"

enum {
    SECONDS_PER_DAY = 24 * 60 * 60,
};

static const char *unquoted(Arena *arena, Field field)
{
    const char *at = field.bytes + 1;
    const char *end = field.bytes + field.size - 1;
    if (!memchr(at, '\\', (size_t)(end - at))) {
        return text_copy_bytes(arena, at, (size_t)(end - at));
    }
    Buffer text = {.arena = arena};
    while (at < end) {
        uint32_t character = 0;
        if (*at == '\\') {
            at = json_read_escape(at, &character);
            utf8_add(&text, character);
        } else {
            buffer_add_char(&text, *at++);
        }
    }
    return buffer_text(&text);
}

// "1,234.50" as "1234.50". Other commas stay: "1,5" is no number here, and must not become 15.
static const char *without_thousands(Arena *arena, const char *text)
{
    static const char digits[] = "0123456789";
    const char *first = text + (*text == '-' || *text == '+');
    const char *at = first + strspn(first, digits);
    if (*at != ',' || at == first || at - first > 3 || *first == '0') {
        return text;
    }
    Buffer plain = {.arena = arena};
    buffer_add_bytes(&plain, text, (size_t)(at - text));
    for (; *at == ',' && strspn(at + 1, digits) == 3; at += 4) {
        buffer_add_bytes(&plain, at + 1, 3);
    }
    buffer_add(&plain, at);
    return buffer_text(&plain);
}

// The column's type gives the unit, so a date among datetimes is its midnight.
static bool spelt_number(Arena *arena, Spelling spelling, const char *text, double *number)
{
    switch (spelling) {
    case SPELT_PLAIN:
        return text_to_double(text, number);
    case SPELT_DECIMAL:
        return text_to_double(without_thousands(arena, text), number);
    case SPELT_TIME:
        return iso8601_time_to_seconds(text, number);
    default:
        if (!iso8601_date_to_seconds(text, number)) {
            return false;
        }
        *number /= spelling == SPELT_DATE ? SECONDS_PER_DAY : 1;
        return true;
    }
}

Cell json_cell(Arena *arena, const Column *column, Field field)
{
    switch (*field.bytes) {
    case 'n':
        return (Cell){0};
    case 't':
        return cell_of_text(arena, "true");
    case 'f':
        return cell_of_text(arena, "false");
    case '"':
        break;
    default:
        return cell_of_number(decimal_value(field.bytes, field.size));
    }
    Cell cell = cell_of_text(arena, unquoted(arena, field));
    double number = 0;
    if (cell.text && column->type == COLUMN_NUMBERS &&
        spelt_number(arena, column->spelling, cell.text, &number)) {
        cell.kind = CELL_NUMBER;
        cell.number = cell_of_number(number).number;
    }
    return cell;
}
