#include "sheet/xlsx_formats.h"

#include <string.h>

#include "base/text.h"
#include "sheet/xlsx_values.h"

enum {
    LONGEST_SECTION = 40,
    DIGITS_IN_GROUP = 3,
};

typedef struct {
    size_t whole_digits;
    size_t decimals;
    bool has_groups;
    bool has_dollar;
    bool has_percent;
} Additions;

const char *xlsx_builtin_code(uint32_t id)
{
    static const char *const codes[] = {
        [2] = "0.00",   [3] = "#,##0",  [4] = "#,##0.00", [5] = "$#,##0", [6] = "$#,##0",
        [7] = "$#,##0", [8] = "$#,##0", [9] = "0%",       [10] = "0.00%"};
    return id < COUNT_OF(codes) ? codes[id] : NULL;
}

// Of the code's first section. False if that holds anything else.
static bool read_additions(const char *code, Additions *additions)
{
    bool is_after_point = false;
    for (const char *at = code; *at && *at != ';'; at++) {
        if (at - code > LONGEST_SECTION || !strchr("0#,.%$\"\\_ ", *at)) {
            return false;
        }
        additions->whole_digits += *at == '0' && !is_after_point;
        additions->decimals += *at == '0' && is_after_point;
        additions->has_groups |= *at == ',' && at[1] == '#';
        additions->has_dollar |= *at == '$';
        additions->has_percent |= *at == '%';
        is_after_point |= *at == '.';
        at += *at == '_' && at[1]; // a blank as wide as the next character
    }
    return true;
}

static void add_whole(Buffer *text, const char *digits, size_t count, const Additions *additions)
{
    for (size_t left = count > additions->whole_digits ? count : additions->whole_digits; left;
         left--) {
        buffer_add_bytes(text, left > count ? "0" : digits + count - left, 1);
        if (additions->has_groups && left > 1 && left % DIGITS_IN_GROUP == 1) {
            buffer_add_char(text, ',');
        }
    }
}

const char *xlsx_formatted(Arena *arena, const char *number, const char *code)
{
    Additions additions = {0};
    if (!code || !read_additions(code, &additions)) {
        return NULL;
    }
    number =
        additions.has_percent ? xlsx_number(arena, text_format(arena, "%se2", number)) : number;
    if (!number || strchr(number, 'E')) {
        return NULL;
    }
    Buffer text = {.arena = arena};
    buffer_add(&text, *number == '-' ? "-" : "");
    buffer_add(&text, additions.has_dollar ? "$" : "");
    number += *number == '-';
    const char *fraction = number + strcspn(number, ".");
    add_whole(&text, number, (size_t)(fraction - number), &additions);
    buffer_add(&text, *fraction ? fraction : additions.decimals ? "." : "");
    for (size_t count = *fraction ? strlen(fraction + 1) : 0; count < additions.decimals; count++) {
        buffer_add_char(&text, '0');
    }
    buffer_add(&text, additions.has_percent ? "%" : "");
    return buffer_text(&text);
}
