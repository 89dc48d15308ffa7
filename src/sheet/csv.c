#include "sheet/csv.h"

#include <string.h>

#include "base/text.h"
#include "base/unicode.h"

// "-1.5" and a lone "+" mean themselves to a spreadsheet.
static bool is_number_or_sign(const char *text)
{
    double number = 0;
    return (*text == '+' || *text == '-') && (!text[1] || text_to_double(text, &number));
}

// Apostrophes are skipped too, so that a reader can tell the one that we add from the text's own.
bool csv_looks_like_formula(const char *text)
{
    const char *start = text + strspn(text, "' \t\r\n");
    return *start && strchr("=+-@", *start) && !is_number_or_sign(start);
}

static void write_character(FILE *stream, const char **cursor)
{
    const char *start = *cursor;
    const uint32_t character = utf8_next(cursor);
    if (character == REPLACEMENT_CHARACTER) {
        fputs("\xEF\xBF\xBD", stream);
    } else if (character == '"') {
        fputs("\"\"", stream);
    } else if ((character < ' ' && !char_is_blank(*start)) || character == 0x7F) {
        fprintf(stream, "\\x%02X", (unsigned)character);
    } else {
        fwrite(start, 1, (size_t)(*cursor - start), stream);
    }
}

static void write_field(FILE *stream, size_t column, const char *text)
{
    // Where a semicolon or a tab is the separator, an unquoted one would start a new cell.
    const char *quote = strpbrk(text, ",;\"\t\r\n") ? "\"" : "";
    fprintf(stream, "%s%s%s", column ? "," : "", quote, csv_looks_like_formula(text) ? "'" : "");
    while (*text) {
        write_character(stream, &text);
    }
    fputs(quote, stream);
}

void csv_write(FILE *stream, const Table *table, CsvStart start)
{
    if (start == CSV_WITH_MARK) {
        fputs("\xEF\xBB\xBF", stream);
    }
    if (!table->is_bare) {
        for (size_t i = 0; i < table->columns.count; i++) {
            write_field(stream, i, table->columns.items[i]);
        }
        fputs("\r\n", stream);
    }
    FOR_EACH (const Row, row, table->rows) {
        for (size_t i = 0; i < table->columns.count; i++) {
            write_field(stream, i, text_or(row->cells[i].text, ""));
        }
        fputs("\r\n", stream);
    }
}
