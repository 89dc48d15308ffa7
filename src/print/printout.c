#include "print/printout.h"

#include "base/text.h"
#include "base/unicode.h"
#include "print/contents.h"
#include "print/table_layout.h"

enum {
    LONGEST_FOOTER = 100,
    FOOTER_WIDTH = BODY_WIDTH - 120, // the rest is the page number's
};

const char *printout_heading(Arena *arena, const ViewSection *section)
{
    return section->subtitle ? text_format(arena, "%s: %s", section->title, section->subtitle)
                             : section->title;
}

const char *printout_reminder(Arena *arena, const char *text, size_t most)
{
    Buffer line = {.arena = arena};
    bool is_after_blank = false;
    for (const char *at = text_clip(arena, text, most); *at;) {
        const uint32_t character = utf8_next(&at);
        if (character == ' ' || unicode_is_unprintable(character)) {
            is_after_blank = line.size > 0;
            continue;
        }
        buffer_add(&line, is_after_blank ? " " : "");
        utf8_add(&line, character);
        is_after_blank = false;
    }
    return buffer_text(&line);
}

const char *printout_title(Arena *arena, const View *view, size_t most)
{
    const ViewSection whole = {.title = view->title, .subtitle = view->subtitle};
    return printout_reminder(arena, printout_heading(arena, &whole), most);
}

static void add_text(Flow *flow, const char *text, ViewStyle style, Face face)
{
    const LineList lines = lines_of_run(flow->setter, (ViewRun){text, style}, face);
    flow_add_lines(flow, lines_break(flow->arena, lines, BODY_WIDTH));
}

static void add_title(Flow *flow, const View *view)
{
    add_text(flow, view->title, STYLE_PLAIN, FACE_TITLE);
    if (view->subtitle) {
        add_text(flow, view->subtitle, STYLE_PLAIN, FACE_SUBHEADING);
    }
    if (view->created) {
        add_text(flow, text_format(flow->arena, "Created %s", view->created), STYLE_QUIET,
                 FACE_TEXT);
    }
    if (view->broken_count) {
        add_text(flow,
                 text_format(flow->arena, "%zu broken reference%s, marked in red",
                             view->broken_count, text_plural(view->broken_count)),
                 STYLE_BROKEN, FACE_TEXT);
    }
}

static void start_page(Flow *flow)
{
    flow->reminder = NULL;
    if (flow->page->lines.count) {
        flow_new_page(flow);
    }
}

static void add_sections(Flow *flow, ViewSectionList sections, Face face)
{
    FOR_EACH (const ViewSection, section, sections) {
        if (section->starts_page) {
            start_page(flow);
        }
        flow_add_heading(flow, section->anchor, printout_heading(flow->arena, section), face);
        for (size_t i = 0; i < section->tables.count; i++) {
            const bool is_followed = i + 1 < section->tables.count || section->sections.count;
            flow_add_table(flow, section->tables.items[i], is_followed);
        }
        add_sections(flow, section->sections,
                     face == FACE_HEADING ? FACE_SUBHEADING : FACE_MINOR_HEADING);
        if (flow->waiting.count) { // it has nothing under it
            flow_make_room(flow, 0);
        }
    }
}

static const Line *footer_line(Flow *flow, const View *view)
{
    for (size_t most = LONGEST_FOOTER;; most /= 2) {
        const ViewRun run = {printout_title(flow->arena, view, most), STYLE_QUIET};
        const Line *line = lines_of_run(flow->setter, run, FACE_TEXT).items[0];
        if (line->width <= FOOTER_WIDTH || !most) {
            return line;
        }
    }
}

static void add_footers(Flow *flow, const Printout *printout)
{
    const Line *title = footer_line(flow, printout->view);
    for (size_t i = 0; i < printout->pages.count; i++) {
        Page *page = printout->pages.items[i];
        const char *text =
            text_format(flow->arena, "Page %zu of %zu", i + 1, printout->pages.count);
        const Line *number =
            lines_of_run(flow->setter, (ViewRun){text, STYLE_QUIET}, FACE_TEXT).items[0];
        page_add_line(flow->arena, page, BODY_LEFT, FOOTER_TOP, title);
        page_add_line(flow->arena, page, BODY_LEFT + BODY_WIDTH - number->width, FOOTER_TOP,
                      number);
    }
}

const Printout *printout_make(Arena *arena, const View *view, Shaper shaper)
{
    Printout *printout = ARENA_NEW(arena, Printout);
    printout->view = view;
    Typesetter setter = {arena, shaper};
    Flow flow = {arena, &setter, printout};
    flow_new_page(&flow);
    add_title(&flow, view);
    const Contents *contents = flow_add_contents(&flow);
    start_page(&flow);
    add_sections(&flow, view->sections, FACE_HEADING);
    contents_add_numbers(contents, &flow);
    add_footers(&flow, printout);
    return printout;
}
