#include "print/flow.h"

#include "base/text.h"

enum {
    SPACE_ABOVE_HEADING = 14,
    SPACE_BELOW_HEADING = 4,
    LONGEST_REMINDER = 110,
};

struct Heading {
    const char *anchor;
    const char *text;
    LineList lines;
    bool is_ruled;
};

void page_add_box(Arena *arena, Page *page, Box box)
{
    Box *kept = ARENA_NEW(arena, Box);
    *kept = box;
    LIST_PUSH(arena, page->boxes, kept);
}

PlacedLine *page_add_line(Arena *arena, Page *page, double x, double y, const Line *line)
{
    PlacedLine *placed = ARENA_NEW(arena, PlacedLine);
    *placed = (PlacedLine){x, y, line};
    LIST_PUSH(arena, page->lines, placed);
    return placed;
}

static LineList across_page(Flow *flow, const char *text, Face face)
{
    return lines_break(flow->arena, lines_of_run(flow->setter, (ViewRun){text}, face), BODY_WIDTH);
}

void flow_new_page(Flow *flow)
{
    flow->page = ARENA_NEW(flow->arena, Page);
    flow->y = BODY_TOP;
    LIST_PUSH(flow->arena, flow->printout->pages, flow->page);
    if (!flow->reminder) {
        return;
    }
    const LineList lines = across_page(flow, flow->reminder, FACE_SUBHEADING);
    FOR_EACH (const Line, line, lines) {
        page_add_line(flow->arena, flow->page, BODY_LEFT, flow->y, line);
        flow->y += line->height;
    }
    flow->y += SPACE_BELOW_HEADING;
}

void flow_mark(Flow *flow, const char *anchor)
{
    if (anchor) {
        PagePlace *place = ARENA_NEW(flow->arena, PagePlace);
        *place = (PagePlace){flow->printout->pages.count - 1, flow->y};
        map_add(flow->arena, &flow->printout->places, anchor, place);
    }
}

void flow_add_lines(Flow *flow, LineList lines)
{
    FOR_EACH (const Line, line, lines) {
        if (flow->y + line->height > BODY_BOTTOM) {
            flow_new_page(flow);
        }
        page_add_line(flow->arena, flow->page, BODY_LEFT, flow->y, line);
        flow->y += line->height;
    }
}

void flow_add_heading(Flow *flow, const char *anchor, const char *text, Face face)
{
    Heading *heading = ARENA_NEW(flow->arena, Heading);
    *heading = (Heading){anchor, text, across_page(flow, text, face), face == FACE_HEADING};
    LIST_PUSH(flow->arena, flow->waiting, heading);
    flow->reminder = NULL;
}

static void set_heading(Flow *flow, const Heading *heading)
{
    flow_mark(flow, heading->anchor);
    flow_add_lines(flow, heading->lines);
    if (heading->is_ruled) {
        page_add_box(flow->arena, flow->page, (Box){BODY_LEFT, flow->y, BODY_WIDTH, 1, INK_TEXT});
        flow->y += SPACE_BELOW_HEADING;
    }
    flow->y += SPACE_BELOW_HEADING;
}

bool flow_make_room(Flow *flow, double height)
{
    const size_t page_count = flow->printout->pages.count;
    const bool is_empty = !flow->page->lines.count;
    if (flow->waiting.count && !is_empty) {
        flow->y += SPACE_ABOVE_HEADING;
    }
    double needed = height;
    FOR_EACH (const Heading, heading, flow->waiting) {
        needed += lines_height(heading->lines) + 2 * SPACE_BELOW_HEADING;
    }
    if (flow->y + needed > BODY_BOTTOM && !is_empty) {
        flow_new_page(flow);
    }
    FOR_EACH (const Heading, heading, flow->waiting) {
        set_heading(flow, heading);
        flow->reminder =
            text_format(flow->arena, "%s, continued",
                        printout_reminder(flow->arena, heading->text, LONGEST_REMINDER));
    }
    // Only after a heading that is itself about as long as a page.
    if (flow->waiting.count && flow->y + height > BODY_BOTTOM) {
        flow_new_page(flow);
    }
    flow->waiting.items = NULL;
    flow->waiting.count = 0;
    return flow->printout->pages.count > page_count;
}
