#include "view/pen.h"

#include <stdint.h>
#include <string.h>

#include "base/text.h"

enum {
    FACT_HEADING_WIDTH = 1,
    FACT_VALUE_WIDTH = 6,
};

static void add_run(Pen *pen, ViewRun run)
{
    if (!pen->line) {
        pen->line = ARENA_NEW(pen->arena, ViewParagraph);
        LIST_PUSH(pen->arena, pen->cell->paragraphs, pen->line);
    }
    ViewRun *kept = ARENA_NEW(pen->arena, ViewRun);
    *kept = run;
    LIST_PUSH(pen->arena, pen->line->runs, kept);
}

void pen_link(Pen *pen, const char *text, ViewStyle style, ViewLink link)
{
    if (text && *text) {
        add_run(pen, (ViewRun){text_copy(pen->arena, text), style, link});
    }
}

void pen_write(Pen *pen, const char *text, ViewStyle style)
{
    pen_link(pen, text, style, (ViewLink){0});
}

void pen_refer(Pen *pen, const char *text, ViewStyle style, const char *anchor)
{
    pen_link(pen, text, style, (ViewLink){anchor ? LINK_ANCHOR : LINK_NONE, anchor});
}

void pen_captioned(Pen *pen, const char *caption, const char *text)
{
    if (!text_is_blank(text)) {
        pen_break(pen);
        pen_write(pen, caption, STYLE_QUIET);
        pen_write(pen, text, STYLE_PLAIN);
        pen_break(pen);
    }
}

// The least indentation of the lines after the first that are not blank.
static size_t common_indentation(const char *text)
{
    size_t least = SIZE_MAX;
    for (const char *end = strchr(text, '\n'); end; end = strchr(end + 1, '\n')) {
        const size_t size = strspn(end + 1, " \t");
        if (size < least && end[1 + size] && !char_is_blank(end[1 + size])) {
            least = size;
        }
    }
    return least;
}

// Each line after the first loses up to `indentation` blanks, and the whole its empty lines at
// either end.
static const char *outdented(Arena *arena, const char *text, size_t indentation)
{
    char *copy = arena_bytes(arena, strlen(text) + 1);
    size_t size = 0;
    size_t to_skip = SIZE_MAX;
    for (; *text; text++) {
        if (to_skip && (*text == ' ' || *text == '\t')) {
            to_skip--;
        } else if (*text != '\r') {
            to_skip = *text == '\n' ? indentation : 0;
            copy[size] = *text;
            size += size || *text != '\n';
        }
    }
    while (size && char_is_blank(copy[size - 1])) {
        size--;
    }
    copy[size] = '\0';
    return copy;
}

static void add_block(Pen *pen, const char *text, bool is_code)
{
    if (text_is_blank(text)) {
        return;
    }
    // Code that starts right after its tag is indented as its author meant.
    const bool keeps_indentation = is_code && !char_is_blank(*text);
    const size_t indentation = keeps_indentation ? 0 : common_indentation(text);
    pen_break(pen);
    add_run(pen, (ViewRun){outdented(pen->arena, text, indentation)});
    pen->line->is_code = is_code;
}

void pen_prose(Pen *pen, const char *text)
{
    add_block(pen, text, false);
}

void pen_code(Pen *pen, const char *text)
{
    add_block(pen, text, true);
    pen_break(pen);
}

void pen_continue(Pen *pen, const ViewParagraph *paragraph)
{
    FOR_EACH (const ViewRun, run, paragraph->runs) {
        add_run(pen, *run);
    }
}

void pen_badge(Pen *pen, const char *text)
{
    pen_separate(pen, " ");
    pen_write(pen, text, STYLE_BADGE);
}

void pen_separate(Pen *pen, const char *separator)
{
    if (pen->line) {
        pen_write(pen, separator, STYLE_PLAIN);
    }
}

void pen_break(Pen *pen)
{
    pen->line = NULL;
}

ViewSection *section_add(Arena *arena, ViewSectionList *sections, const char *anchor,
                         const char *title, const char *subtitle)
{
    ViewSection *section = ARENA_NEW(arena, ViewSection);
    section->anchor = anchor;
    section->title = outdented(arena, title, SIZE_MAX);
    section->subtitle = text_is_blank(subtitle) ? NULL : outdented(arena, subtitle, SIZE_MAX);
    LIST_PUSH(arena, *sections, section);
    return section;
}

ViewTable *section_add_table(Arena *arena, ViewSection *section, const ViewColumn *columns,
                             size_t count)
{
    ViewTable *table = ARENA_NEW(arena, ViewTable);
    ViewColumn *kept = ARENA_ARRAY(arena, ViewColumn, count);
    for (size_t i = 0; i < count; i++) {
        kept[i] = columns[i];
        LIST_PUSH(arena, table->columns, &kept[i]);
    }
    LIST_PUSH(arena, section->tables, table);
    return table;
}

ViewTable *section_add_facts(Arena *arena, ViewSection *section)
{
    static const ViewColumn columns[] = {{"", FACT_HEADING_WIDTH}, {"", FACT_VALUE_WIDTH}};
    ViewTable *facts = section_add_table(arena, section, columns, COUNT_OF(columns));
    facts->is_facts = true;
    return facts;
}

ViewRow *rows_add(Arena *arena, const ViewTable *table, ViewRowList *rows, const char *anchor)
{
    ViewRow *row = ARENA_NEW(arena, ViewRow);
    row->anchor = anchor;
    row->cells = ARENA_ARRAY(arena, ViewCell, table->columns.count);
    LIST_PUSH(arena, *rows, row);
    return row;
}

Pen fact_start(Arena *arena, ViewTable *facts, const char *heading)
{
    const ViewRow *row = rows_add(arena, facts, &facts->rows, NULL);
    Pen pen = pen_in(arena, row, 0);
    pen_write(&pen, heading, STYLE_PLAIN);
    return pen_in(arena, row, 1);
}
