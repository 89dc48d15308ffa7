// Holds the scanner of rows to jansson: it must accept the same text, and find the same values.
#include <jansson.h>
#include <string.h>

#include "base/buffer.h"
#include "base/text.h"
#include "data/json_cell.h"
#include "data/json_scanner.h"
#include "harness.h"
#include "random.h"

enum {
    MOST_VALUES = 6,
    TURNS = 200000,
};

// Each list is separated by bars.
static const char sound_values[] =
    "null|true|false|0|-0|7|-12|3.25|1e3|1E+2|2.5e-7|1e308|1e-999|0.1|"
    "123456789012345678901234567890|"
    "\"\"|\" \"|\"A\"|\"trailing  \"|\"just eight\"|\"a text that is longer than two "
    "words\"|\"],[\"|"
    "\"\\\"\\\\\\/"
    "\\b\\f\\n\\r\\t\"|\"\\u00e9\\u20AC\"|\"\\ud83d\\ude00\"|\"a\\u0000b\"|\"\xC2\xB5g\"|"
    "\"\xE8\xBB\xBD\xE5\xBA\xA6\"|\"\xF0\x9F\x98\x80\"|\"\x7F\"";
static const char splinters[] = "\"|\\|\\u|\\ud800|\\udc00|\\u12|,|[|]|{|}|:|-|+|.|e|E|0|9|e999|n|"
                                "nul|NaN|x|\x01|\x1F|\x80|\xC0\x80|"
                                "\xC3|\xED\xA0\x80|\xF4\x90\x80\x80|\xFF|\f|[]|{}";

static const char *pick(Random *random, StringList words)
{
    return words.items[random_below(random, words.count)];
}

static void add_blanks(Buffer *text, Random *random)
{
    while (!random_below(random, 3)) {
        buffer_add_char(text, "  \n\r\t"[random_below(random, 5)]);
    }
}

static void write_row(Buffer *text, Random *random, StringList values)
{
    buffer_add_char(text, '[');
    for (size_t left = random_below(random, MOST_VALUES + 1); left; left--) {
        add_blanks(text, random);
        buffer_add(text, pick(random, values));
        add_blanks(text, random);
        buffer_add(text, left > 1 ? "," : "");
    }
    buffer_add_char(text, ']');
}

// Puts the splinter in place of no byte, of one, or of all the rest.
static const char *spoilt(Arena *arena, Random *random, const char *text, const char *splinter)
{
    const size_t at = random_below(random, strlen(text) + 1);
    const size_t choice = random_below(random, 8);
    const char *rest = choice == 0 ? "" : text + at + (choice < 4 && text[at]);
    return text_format(arena, "%.*s%s%s", (int)at, text, choice == 1 ? "" : splinter, rest);
}

static bool is_flat(const json_t *row)
{
    for (size_t i = 0; i < json_array_size(row); i++) {
        if (json_is_array(json_array_get(row, i)) || json_is_object(json_array_get(row, i))) {
            return false;
        }
    }
    return json_is_array(row);
}

static Cell cell_by_jansson(Arena *arena, const json_t *value)
{
    return json_is_number(value)  ? cell_of_number(json_number_value(value))
           : json_is_true(value)  ? cell_of_text(arena, "true")
           : json_is_false(value) ? cell_of_text(arena, "false")
                                  : cell_of_text(arena, text_or(json_string_value(value), ""));
}

// Returns whether the text starts with a row.
static bool compare_with_jansson(Arena *arena, const char *text)
{
    char *padded = ARENA_ARRAY(arena, char, strlen(text) + FIELD_SLACK);
    memcpy(padded, text, strlen(text) + 1);
    Field fields[MOST_VALUES];
    const ScannedRow row = json_scan_row(padded, fields, MOST_VALUES);
    json_error_t error;
    json_t *judged =
        json_loads(text, JSON_DECODE_INT_AS_REAL | JSON_ALLOW_NUL | JSON_DISABLE_EOF_CHECK, &error);
    const bool is_row = is_flat(judged) && *text == '[';
    ASSERT_THAT(is_row == (row.end != NULL), "%s", text);
    if (is_row && row.end) {
        size_t lines = 0;
        for (const char *at = padded; at < row.end; at++) {
            lines += *at == '\n';
        }
        ASSERT_THAT(row.end - padded == error.position &&
                        row.value_count == json_array_size(judged) && row.line_count == lines,
                    "%s", text);
        for (size_t i = 0; i < row.value_count && i < MOST_VALUES; i++) {
            const Cell ours = json_cell(arena, &(Column){.type = COLUMN_TEXT}, fields[i]);
            const Cell theirs = cell_by_jansson(arena, json_array_get(judged, i));
            ASSERT_THAT(cell_compare(&ours, &theirs) == 0, "value %zu of %s", i + 1, text);
        }
    }
    json_decref(judged);
    return is_row;
}

TEST(the_scanner_agrees_with_jansson_on_sound_and_spoilt_rows)
{
    const StringList values = text_split(arena, sound_values, "|");
    const StringList pieces = text_split(arena, splinters, "|");
    Random random = {1};
    size_t accepted = 0;
    for (size_t turn = 0; turn < TURNS; turn++) {
        Arena *scope = arena_new_child(arena);
        Buffer row = {.arena = scope};
        write_row(&row, &random, values);
        const char *text = buffer_text(&row);
        for (size_t faults = turn % 3; faults; faults--) {
            text = spoilt(scope, &random, text, pick(&random, pieces));
        }
        accepted += compare_with_jansson(scope, text);
        arena_free(scope);
    }
    CU_ASSERT(accepted > TURNS / 3 && accepted < TURNS * 2 / 3);
}
