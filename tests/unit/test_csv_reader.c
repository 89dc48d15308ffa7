#include <string.h>

#include "base/buffer.h"
#include "base/text.h"
#include "harness.h"
#include "random.h"
#include "sheet/csv.h"
#include "sheet/csv_reader.h"

static const Sheet *sheet_of(Arena *arena, const char *text)
{
    const Sheet *sheet = NULL;
    ASSERT_TEXT(csv_read(arena, (Bytes){text, strlen(text)}, "name", &sheet), NULL);
    return sheet;
}

// Each cell as "row,column:text"; or the cause.
static const char *bytes_shown(Arena *arena, Bytes bytes)
{
    const Sheet *sheet = NULL;
    const char *cause = csv_read(arena, bytes, "name", &sheet);
    StringList cells = {0};
    for (size_t i = 0; !cause && i < sheet->rows.count; i++) {
        const SheetRow *row = sheet->rows.items[i];
        for (uint32_t k = 0; k < row->count; k++) {
            LIST_PUSH(arena, cells,
                      text_format(arena, "%u,%u:%s", row->number, row->cells[k].column,
                                  row->cells[k].text));
        }
    }
    return cause ? cause : text_join(arena, cells, " ");
}

#define ASSERT_READ(text, expected) \
    ASSERT_TEXT(bytes_shown(arena, (Bytes){text, sizeof(text) - 1}), expected)

TEST(rows_are_numbered_as_in_excel)
{
    ASSERT_READ("a,,b\r\n\r\n\"c\n\"\"d\"\",\",\"\",e\rf", "1,1:a 1,3:b 3,1:c\n\"d\", 3,3:e 4,1:f");
    ASSERT_READ("5\" disk,\"a\" b\n\x1A", "1,1:5\" disk 1,2:a b");
    ASSERT_READ("", "");
}

TEST(the_separator_is_that_of_the_headings)
{
    ASSERT_READ("a;b\n1,5,7,9;c\n", "1,1:a 1,2:b 2,1:1,5,7,9 2,2:c");
    ASSERT_READ("a\tb\nc; d, e\tf\n", "1,1:a 1,2:b 2,1:c; d, e 2,2:f");
    ASSERT_READ("\"a;b;c\",d\n", "1,1:a;b;c 1,2:d");
    ASSERT_READ("One, two\na;b;c\n", "1,1:One, two 2,1:a 2,2:b 2,3:c");
    ASSERT_READ("\xEF\xBB\xBFsep=;\r\na,b,c;d", "1,1:a,b,c 1,2:d");
}

TEST(any_usual_encoding_becomes_utf8)
{
    ASSERT_READ("\xB5g,\x93", "1,1:\u00B5g 1,2:\u201C");
    ASSERT_READ("\xFF\xFE\xB5\0\t\0z\0", "1,1:\u00B5 1,2:z");
    ASSERT_READ("\xD0\xD4\xB1\xF0,\xC4\xEA\xC1\xE4",
                "it is neither Unicode nor Windows-1252, and CSV cannot say which encoding it has; "
                "save it as \"CSV UTF-8\"");
    ASSERT_READ("\xEF\xBB\xBF\xC2\xB5,\xEB", "1,1:\u00B5 1,2:\u00EB");
    ASSERT_READ("\0a\0,\0z", "1,1:a 1,2:z");
}

TEST(what_is_no_csv_says_why)
{
    ASSERT_READ("a\nb,\"c\nd", "row 2: a quotation mark opens a cell and is never closed");
    ASSERT_READ("abcd\0", "it is not CSV: byte 5 of its text is NUL");
    ASSERT_READ("%PDF-1.7", "it is a PDF document, not CSV");
}

TEST(what_guards_text_from_excel_is_taken_off)
{
    ASSERT_READ("'-P1Y,''=a,=\"001\",'a,'-1,'--SEQ' is",
                "1,1:-P1Y 1,2:'=a 1,3:001 1,4:'a 1,5:'-1 1,6:'--SEQ' is");
    const SheetRow *row = sheet_of(arena, "#NAME?,#1")->rows.items[0];
    CU_ASSERT(row->cells[0].kind == SHEET_ERROR && row->cells[1].kind == SHEET_TEXT);
}

// But for text such as +', which is written as a person would quote a plus.
TEST(what_we_write_is_read_back)
{
    static const char *const pieces[] = {"a", "1", "-",  "=",  "+",  "@", "'a", "\"",
                                         ",", ";", "\t", "\n", "\r", " ", "|",  "\u00B5"};
    Random random = {15};
    Table *table = table_new(arena, "t", "one, two");
    for (int i = 0; i < 3000; i++) {
        Buffer text = {.arena = arena};
        buffer_add(&text, i % 4 ? "" : "'");
        for (size_t size = random_below(&random, 5) + 1; size; size--) {
            buffer_add(&text, pieces[random_below(&random, COUNT_OF(pieces))]);
        }
        row_add_text(table_add_row(table), buffer_text(&text));
    }
    char *bytes = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&bytes, &size);
    csv_write(stream, table, CSV_WITH_MARK);
    fclose(stream);
    const Sheet *sheet = sheet_of(arena, arena_defer(arena, free, bytes));
    CU_ASSERT_FATAL(sheet->rows.count == table->rows.count + 1);
    for (size_t i = 0; i < table->rows.count; i++) {
        ASSERT_TEXT(sheet->rows.items[i + 1]->cells[0].text, table->rows.items[i]->cells[0].text);
    }
}

TEST(cells_are_found_and_trimmed)
{
    const SheetRow *row = sheet_of(arena, ",\u00A0 a\u00A0b\u00E0 \u3000,,\u00A0,c")->rows.items[0];
    CU_ASSERT(!sheet_cell(row, 0) && !sheet_cell(row, 1) && !sheet_cell(row, 3) &&
              !sheet_cell(row, 6));
    ASSERT_TEXT(sheet_text(arena, row, 2), "a\u00A0b\u00E0");
    ASSERT_TEXT(sheet_text(arena, row, 4), NULL);
    ASSERT_TEXT(sheet_text(arena, row, 5), "c");
}

TEST(headings_stand_below_a_title_in_any_spelling)
{
    const Sheet *sheet =
        sheet_of(arena, "Label\n\nnotes,DATA_TYPE, label ,Label\nLabel,Data Type\n");
    const StringList keys = text_split(arena, "label datatype length", " ");
    CU_ASSERT(sheet_find_headings(arena, sheet, keys, 1) == 1);
    CU_ASSERT(sheet_find_headings(arena, sheet, keys, 3) == sheet->rows.count);
    CU_ASSERT(sheet_column(arena, sheet->rows.items[1], "label") == 3);
    CU_ASSERT(sheet_column(arena, sheet->rows.items[1], "data") == 0);
    ASSERT_TEXT(sheet_key(arena, "Key, Variables 2"), "keyvariables2");
}
