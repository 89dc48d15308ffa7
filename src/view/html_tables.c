// The tables of a view as HTML. The rows under a row, however deep, are a <tbody> of their own.
#include <string.h>

#include "base/escape.h"
#include "base/text.h"
#include "view/html_writer.h"

enum {
    LONGEST_SHORT_FACT = 90, // in bytes
    LONGEST_OWNER = 32,
    SMALL_LETTER = 10,
    CAPITAL_LETTER = 12,
    MOST_SLIM_COLUMNS = 7, // a column is slim if more than this many like it would fit
};

static bool is_short(const ViewCell *cell)
{
    size_t size = 0;
    FOR_EACH (const ViewParagraph, paragraph, cell->paragraphs) {
        FOR_EACH (const ViewRun, run, paragraph->runs) {
            size += strlen(run->text);
        }
    }
    return size <= LONGEST_SHORT_FACT;
}

static void add_facts(const HtmlWriter *writer, const ViewTable *facts)
{
    Buffer *out = writer->out;
    buffer_add(out, "<dl>\n");
    FOR_EACH (const ViewRow, row, facts->rows) {
        buffer_add(out, is_short(&row->cells[1]) ? "<div><dt>" : "<div class=\"wide\"><dt>");
        html_add_cell(writer, &row->cells[0]);
        buffer_add(out, "</dt><dd>");
        html_add_cell(writer, &row->cells[1]);
        buffer_add(out, "</dd></div>\n");
    }
    buffer_add(out, "</dl>\n");
}

static void add_row(const HtmlWriter *writer, const ViewTable *table, const ViewRow *row,
                    size_t depth)
{
    Buffer *out = writer->out;
    const ViewMarkList *marks = html_marks_at(writer, row->anchor);
    buffer_add(out, "<tr");
    html_add_id(writer, row->anchor);
    if (depth > 1) {
        buffer_format(out, " style=\"--depth:%zu\"", depth);
    }
    if (marks) {
        buffer_format(out, " data-tone=\"%s\"", marks->items[0]->tone);
    }
    buffer_add_char(out, '>');
    for (size_t i = 0; i < table->columns.count; i++) {
        buffer_add(out, i ? "<td>" : "<th scope=\"row\">");
        html_add_cell(writer, &row->cells[i]);
        buffer_add(out, i ? "</td>" : "</th>");
    }
    buffer_add(out, "</tr>\n");
    if (marks) {
        buffer_format(out, "<tr class=\"marks\" data-tone=\"%s\"><td colspan=\"%zu\">",
                      marks->items[0]->tone, table->columns.count);
        html_add_marks(writer, marks);
        buffer_add(out, "</td></tr>\n");
    }
}

static void add_rows(const HtmlWriter *writer, const ViewTable *table, ViewRowList rows,
                     size_t depth)
{
    FOR_EACH (const ViewRow, row, rows) {
        add_row(writer, table, row, depth);
        add_rows(writer, table, row->rows, depth + 1);
    }
}

// In tenths of a letter's width.
static size_t widest_word(const char *text, size_t widest)
{
    size_t width = 0;
    for (; *text; text++) {
        const bool is_small = *text >= 'a' && *text <= 'z';
        width = char_is_blank(*text) ? 0 : width + (is_small ? SMALL_LETTER : CAPITAL_LETTER);
        widest = width > widest ? width : widest;
    }
    return widest;
}

static size_t widest_word_in_rows(ViewRowList rows, size_t column, size_t widest)
{
    FOR_EACH (const ViewRow, row, rows) {
        FOR_EACH (const ViewParagraph, paragraph, row->cells[column].paragraphs) {
            FOR_EACH (const ViewRun, run, paragraph->runs) {
                widest = widest_word(run->text, widest);
            }
        }
        widest = widest_word_in_rows(row->rows, column, widest);
    }
    return widest;
}

// Tables have a fixed layout, for speed. A slim column is as wide as its words, so that they do not
// break in a small window, and the others share the rest.
static void add_width(Buffer *out, const ViewTable *table, size_t index)
{
    unsigned whole = 0;
    unsigned of_wide = 0;
    FOR_EACH (const ViewColumn, column, table->columns) {
        whole += column->width;
    }
    FOR_EACH (const ViewColumn, column, table->columns) {
        of_wide += column->width * MOST_SLIM_COLUMNS >= whole ? column->width : 0;
    }
    const ViewColumn *column = table->columns.items[index];
    if (of_wide && column->width * MOST_SLIM_COLUMNS >= whole) {
        buffer_format(out, " style=\"width:%u%%\"", column->width * 100 / of_wide);
        return;
    }
    const size_t widest = widest_word_in_rows(table->rows, index, widest_word(column->heading, 0));
    buffer_format(out, " class=\"slim\" style=\"--word:%zu\"", widest);
}

// On a narrow screen each cell takes its column's heading from a variable of the style.
static void add_head(Buffer *out, const ViewTable *table, const char *owner)
{
    buffer_add(out, "<table style=\"");
    for (size_t i = 0; i < table->columns.count; i++) {
        buffer_format(out, "--column-%zu:'%s';", i + 1, table->columns.items[i]->heading);
    }
    buffer_format(out, "\" data-columns=\"%zu\">\n<thead><tr>", table->columns.count);
    for (size_t i = 0; i < table->columns.count; i++) {
        buffer_add(out, "<th scope=\"col\"");
        add_width(out, table, i);
        if (owner && i == 0) {
            buffer_format(out, " data-owner=\"%s\"",
                          escape_xml(out->arena, text_clip(out->arena, owner, LONGEST_OWNER)));
        }
        buffer_format(out, ">%s</th>", escape_xml(out->arena, table->columns.items[i]->heading));
    }
    buffer_add(out, "</tr></thead>\n");
}

void html_add_table(const HtmlWriter *writer, const ViewTable *table, const char *owner)
{
    Buffer *out = writer->out;
    if (table->is_facts) {
        add_facts(writer, table);
        return;
    }
    add_head(out, table, owner);
    bool is_in_body = false;
    FOR_EACH (const ViewRow, row, table->rows) {
        buffer_add(out, is_in_body ? "" : "<tbody>\n");
        add_row(writer, table, row, 0);
        is_in_body = !row->rows.count;
        if (row->rows.count) {
            buffer_format(out, "</tbody>\n<tbody class=\"values%s\">\n",
                          html_count_marks(writer, row->rows) ? " open" : "");
            add_rows(writer, table, row->rows, 1);
            buffer_add(out, "</tbody>\n");
        }
    }
    buffer_add(out, is_in_body ? "</tbody>\n</table>\n" : "</table>\n");
}
