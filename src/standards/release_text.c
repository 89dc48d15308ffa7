// Terminology as tab-separated text, and as a spreadsheet saves it again: with quotes, other
// separators, a title above the headings, or the rows and columns in another order.
#include <string.h>

#include "base/buffer.h"
#include "base/limits.h"
#include "base/text.h"
#include "standards/release_rows.h"

enum {
    MOST_TITLE_ROWS = 20,
};

typedef struct {
    const char *at;
    char separator;
    size_t line; // of `at`
    TermRows rows;
} TextTable;

// A field as it stands in the text, without its quotes. Only the few that we need are copied.
typedef struct {
    const char *start;
    const char *end;
    bool is_quoted;
} Cell;

static bool ends_field(const TextTable *table, char c)
{
    return c == table->separator || c == '\n' || c == '\r' || c == '\0';
}

// NULL unless the field is quoted from end to end. NCI's own files quote nothing, so there a
// quotation mark is text.
static const char *closing_quote(const TextTable *table)
{
    const char *quote = *table->at == '"' ? strchr(table->at + 1, '"') : NULL;
    while (quote && quote[1] == '"') {
        quote = strchr(quote + 2, '"');
    }
    const bool is_near = quote && quote - table->at <= LIMIT_TERMINOLOGY_LINE_SIZE;
    return is_near && ends_field(table, quote[1]) ? quote : NULL;
}

static const char *text_of(Arena *arena, Cell cell)
{
    if (cell.start == cell.end) {
        return "";
    }
    Buffer field = {.arena = arena};
    for (const char *at = cell.start; at < cell.end; at += cell.is_quoted && *at == '"' ? 2 : 1) {
        buffer_add_char(&field, *at);
    }
    return term_field_trimmed(arena, buffer_text(&field));
}

// False after the row's last.
static bool read_cell(TextTable *table, Cell *cell)
{
    const char *quote = closing_quote(table);
    const char *start = table->at + (quote != NULL);
    const char *end = start;
    for (; quote ? end < quote : !ends_field(table, *end); end++) {
        table->line += *end == '\n';
    }
    *cell = (Cell){start, end, quote != NULL};
    end += cell->is_quoted;
    const bool has_more = *end == table->separator;
    table->at = end + (end[0] == '\r' && end[1] == '\n' ? 2 : *end != '\0');
    table->line += !has_more;
    return has_more;
}

static void read_row(Arena *arena, TextTable *table, const char *fields[FIELD_COUNT])
{
    Cell wanted[FIELD_COUNT] = {{0}};
    size_t column = 1;
    for (bool has_more = true; has_more; column++) {
        Cell cell;
        has_more = read_cell(table, &cell);
        for (TermField field = 0; field < FIELD_COUNT && cell.start != cell.end; field++) {
            wanted[field] = table->rows.columns[field] == column ? cell : wanted[field];
        }
    }
    for (TermField field = 0; field < FIELD_COUNT; field++) {
        fields[field] = text_of(arena, wanted[field]);
    }
}

static bool read_headings(TextTable *table)
{
    table->rows = (TermRows){0};
    size_t column = 1;
    for (bool has_more = true; has_more; column++) {
        Cell cell;
        has_more = read_cell(table, &cell);
        term_rows_take_heading(&table->rows, (Bytes){cell.start, (size_t)(cell.end - cell.start)},
                               column);
    }
    return term_rows_have_headings(&table->rows);
}

static bool find_headings(TextTable *table, const char *text)
{
    for (const char *separator = "\t,;|"; *separator; separator++) {
        *table = (TextTable){.at = text, .separator = *separator, .line = 1};
        for (size_t i = 0; i <= MOST_TITLE_ROWS && *table->at; i++) {
            if (read_headings(table)) {
                return true;
            }
        }
    }
    return false;
}

// The limit that the lines pass, or NULL.
static const char *measure_lines(Arena *arena, const char *text)
{
    for (size_t line = 1; *text; line++) {
        const size_t size = strcspn(text, "\r\n");
        if (line > LIMIT_TERMINOLOGY_LINES) {
            return text_format(arena, "it has more lines than the limit of %d",
                               LIMIT_TERMINOLOGY_LINES);
        }
        if (size > LIMIT_TERMINOLOGY_LINE_SIZE) {
            return text_format(arena, "line %zu is longer than the limit of %d bytes", line,
                               LIMIT_TERMINOLOGY_LINE_SIZE);
        }
        text += size;
        text += text_starts_with(text, "\r\n") ? 2 : *text != '\0';
    }
    return NULL;
}

const char *release_read_text(const ReleaseBuilder *builder, Bytes text)
{
    TextTable table;
    if (strlen(text.data) != text.size) {
        return text_format(builder->scratch, "it is damaged: byte %zu of its text is NUL",
                           strlen(text.data) + 1);
    }
    const char *refusal = measure_lines(builder->scratch, text.data);
    if (refusal) {
        return refusal;
    }
    if (!find_headings(&table, text.data)) {
        return "it is neither ODM-XML nor text with " TERM_HEADINGS;
    }
    while (*table.at) {
        Arena *scope = arena_new_child(builder->scratch);
        const size_t line = table.line;
        const char *fields[FIELD_COUNT];
        read_row(scope, &table, fields);
        const char *fault = term_rows_take(builder, scope, &table.rows, fields);
        arena_free(scope);
        if (fault) {
            return text_format(builder->scratch, "line %zu: %s", line, fault);
        }
    }
    return term_rows_finish(builder, &table.rows);
}
