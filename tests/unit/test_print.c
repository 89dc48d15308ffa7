// The layout of the PDF, with letters that are all one point wide.
#include <math.h>
#include <string.h>

#include "base/buffer.h"
#include "base/text.h"
#include "harness.h"
#include "print/column_widths.h"
#include "print/printout.h"

static Clusters shape_evenly(void *arena, Face face, const char *text)
{
    (void)face;
    const size_t count = strlen(text);
    Cluster *clusters = ARENA_ARRAY(arena, Cluster, count);
    for (size_t i = 0; i < count; i++) {
        clusters[i] = (Cluster){text + i, .width = 1, .size = 1};
    }
    return (Clusters){clusters, count};
}

static void add_line(Buffer *buffer, const Line *line)
{
    FOR_EACH (const Piece, piece, line->pieces) {
        buffer_add_bytes(buffer, piece->clusters.items[0].text, piece->clusters.count);
    }
    buffer_add_char(buffer, '|');
}

static const char *broken(Arena *arena, const char *text, double width)
{
    Typesetter setter = {arena, {shape_evenly, arena}};
    const LineList lines =
        lines_break(arena, lines_of_run(&setter, (ViewRun){text}, FACE_TEXT), width);
    Buffer buffer = {.arena = arena};
    FOR_EACH (const Line, line, lines) {
        add_line(&buffer, line);
    }
    return buffer_text(&buffer);
}

TEST(lines_break_between_words_then_at_punctuation_then_anywhere)
{
    ASSERT_TEXT(broken(arena, "one two   three", 7), "one two|three|");
    ASSERT_TEXT(broken(arena, "a NON-STUDY", 9), "a|NON-STUDY|");
    ASSERT_TEXT(broken(arena, "NON-STUDY", 7), "NON|-STUDY|");
    ASSERT_TEXT(broken(arena, "abc,defg", 6), "abc,|defg|");
    ASSERT_TEXT(broken(arena, "abcdefg", 3), "abc|def|g|");
    ASSERT_TEXT(broken(arena, "ab", 0), "a|b|");
    ASSERT_TEXT(broken(arena, "a\r\n\n  b\rc", 9), "a||  b|c|");
}

static const char *widths(Arena *arena, ColumnWidth first, ColumnWidth second)
{
    ColumnWidth columns[] = {first, second};
    column_widths_fit(columns, COUNT_OF(columns), 100);
    return text_format(arena, "%ld %ld", lround(columns[0].width), lround(columns[1].width));
}

TEST(columns_keep_to_their_shares_unless_their_text_needs_otherwise)
{
    ASSERT_TEXT(widths(arena, (ColumnWidth){1, 5, 10}, (ColumnWidth){3, 5, 10}), "25 75");
    ASSERT_TEXT(widths(arena, (ColumnWidth){1, 5, 40}, (ColumnWidth){3, 5, 10}), "40 60");
    ASSERT_TEXT(widths(arena, (ColumnWidth){1, 5, 500}, (ColumnWidth){3, 5, 500}), "25 75");
    ASSERT_TEXT(widths(arena, (ColumnWidth){1, 5, 10}, (ColumnWidth){1, 5, 500}), "10 90");
    ASSERT_TEXT(widths(arena, (ColumnWidth){1, 60, 500}, (ColumnWidth){3, 5, 500}), "60 40");
    ASSERT_TEXT(widths(arena, (ColumnWidth){1, 30, 30}, (ColumnWidth){1, 300, 300}), "30 70");
}

// With one row, whose one cell has that many lines.
static ViewSection *section_of(Arena *arena, const char *name, size_t line_count)
{
    Buffer text = {.arena = arena};
    for (size_t i = 0; i < line_count; i++) {
        buffer_add_separated(&text, "\n", text_lower(arena, name));
    }
    ViewRun *run = ARENA_NEW(arena, ViewRun);
    run->text = buffer_text(&text);
    ViewParagraph *paragraph = ARENA_NEW(arena, ViewParagraph);
    LIST_PUSH(arena, paragraph->runs, run);
    ViewRow *row = ARENA_NEW(arena, ViewRow);
    row->cells = ARENA_NEW(arena, ViewCell);
    LIST_PUSH(arena, row->cells->paragraphs, paragraph);
    static ViewColumn column = {"Column", 1};
    ViewTable *table = ARENA_NEW(arena, ViewTable);
    LIST_PUSH(arena, table->columns, &column);
    LIST_PUSH(arena, table->rows, row);
    ViewSection *section = ARENA_NEW(arena, ViewSection);
    *section = (ViewSection){name, name};
    LIST_PUSH(arena, section->tables, table);
    return section;
}

TEST(headings_stay_with_their_first_row_wherever_the_page_ends)
{
    for (size_t above = 1; above < 90; above++) {
        ViewSection chapter = {"B", "B"};
        LIST_PUSH(arena, chapter.sections, section_of(arena, "C", 3));
        View view = {"Title"};
        LIST_PUSH(arena, view.sections, section_of(arena, "A", above));
        LIST_PUSH(arena, view.sections, &chapter);
        const Printout *printout = printout_make(arena, &view, (Shaper){shape_evenly, arena});
        const PagePlace *place = map_get(&printout->places, "B");
        Buffer text = {.arena = arena};
        FOR_EACH (const PlacedLine, placed, printout->pages.items[place->page]->lines) {
            if (placed->y + placed->line->height <= BODY_BOTTOM) {
                add_line(&text, placed->line);
            }
        }
        ASSERT_THAT(text_ends_with(buffer_text(&text), "B|C|Column|c|c|c|"), "below %zu lines: %s",
                    above, buffer_text(&text));
    }
}
