#include <string.h>

#include "base/text.h"
#include "harness.h"
#include "sheet/csv.h"
#include "sheet/workbook.h"

static const char *as_csv(Arena *arena, const Table *table, CsvStart start)
{
    char *bytes = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&bytes, &size);
    csv_write(stream, table, start);
    fclose(stream);
    return arena_defer(arena, free, bytes);
}

static const char *as_field(Arena *arena, const char *text)
{
    Table *table = table_new(arena, "t", "only");
    table->is_bare = true;
    row_add_text(table_add_row(table), text);
    const char *line = as_csv(arena, table, CSV_PLAIN);
    return text_copy_bytes(arena, line, strlen(line) - strlen("\r\n"));
}

static Table *small_table(Arena *arena)
{
    Table *table = table_new(arena, "small", "name, count, note");
    Row *row = table_add_row(table);
    row_add_text(row, "AE")->style = CELL_BAD;
    row_add_number(row, -3);
    row_cell(table_add_row(table), "note")->text = "last";
    return table;
}

TEST(csv_has_a_header_and_a_mark_only_on_request)
{
    const Table *table = small_table(arena);
    ASSERT_TEXT(as_csv(arena, table, CSV_PLAIN), "name,count,note\r\nAE,-3,\r\n,,last\r\n");
    CU_ASSERT(text_starts_with(as_csv(arena, table, CSV_WITH_MARK), "\xEF\xBB\xBFname,"));
}

TEST(csv_quotes_and_mends_text)
{
    ASSERT_TEXT(as_field(arena, "a,\"b\"\nc"), "\"a,\"\"b\"\"\nc\"");
    ASSERT_TEXT(as_field(arena, "a;=1"), "\"a;=1\"");
    ASSERT_TEXT(as_field(arena, "\xC2\xB5 \xFF \x1B"), "\xC2\xB5 \xEF\xBF\xBD \\x1B");
}

TEST(csv_disarms_formulas_but_not_numbers)
{
    const char *formulas[] = {"=1", "+A1", "-1+2", "@SUM(A1)", " =1", "--SEQ", "'=1", "-INF"};
    for (size_t i = 0; i < COUNT_OF(formulas); i++) {
        ASSERT_TEXT(as_field(arena, formulas[i]), text_format(arena, "'%s", formulas[i]));
    }
    const char *plain[] = {"-1", "-1.50", "+2", "-1e3", "-", "a=1", "'a'", ""};
    for (size_t i = 0; i < COUNT_OF(plain); i++) {
        ASSERT_TEXT(as_field(arena, plain[i]), plain[i]);
    }
}

TEST(a_workbook_is_a_zip_file_or_a_clear_error)
{
    TableList tables = {0};
    LIST_PUSH(arena, tables, small_table(arena));
    char *bytes = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&bytes, &size);
    const char *cause = workbook_write(arena, stream, tables);
    fclose(stream);
#ifdef HAVE_XLSXWRITER
    ASSERT_TEXT(cause, NULL);
    CU_ASSERT(text_starts_with(bytes, "PK\3\4"));
#else
    CU_ASSERT(size == 0 && text_starts_with(cause, "a workbook needs libxlsxwriter"));
#endif
    free(bytes);
}
