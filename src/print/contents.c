#include "print/contents.h"

#include "base/text.h"

enum {
    COLUMN_GAP = 30,
    COLUMN_WIDTH = (BODY_WIDTH - COLUMN_GAP) / 2,
    NUMBER_WIDTH = 36,
    INDENT = 12,
    SPACE_ABOVE_CHAPTER = 5,
    LONGEST_ENTRY = 200,
    LEAST_ROOM = 150, // an entry of that length fits in it
};

static const double ENTRY_GAP = 1.5;
static const double LEADER_WIDTH = 0.25;

typedef struct {
    const ViewSection *section;
    Face face;
    Page *page;
    double text_end;
    PlacedLine *number; // as yet without a line, at the column's right edge
} Entry;

struct Contents {
    LIST(const Entry) entries;
    double left; // of the column in hand
    double top;
};

static ViewRun link_to(const ViewSection *section, const char *text)
{
    return (ViewRun){text, .link = {LINK_ANCHOR, section->anchor}};
}

static void next_column(Contents *contents, Flow *flow)
{
    if (contents->left == BODY_LEFT) {
        contents->left += COLUMN_WIDTH + COLUMN_GAP;
        flow->y = contents->top;
    } else {
        flow_new_page(flow);
        contents->left = BODY_LEFT;
        contents->top = flow->y;
    }
}

static void add_entries(Contents *contents, Flow *flow, ViewSectionList sections, unsigned depth)
{
    Arena *arena = flow->arena;
    const Face face = depth ? FACE_TEXT : FACE_BOLD;
    const double indent = depth * INDENT;
    FOR_EACH (const ViewSection, section, sections) {
        const char *text =
            printout_reminder(arena, printout_heading(arena, section), LONGEST_ENTRY);
        const LineList lines =
            lines_break(arena, lines_of_run(flow->setter, link_to(section, text), face),
                        COLUMN_WIDTH - indent - NUMBER_WIDTH);
        const double below = section->sections.count ? 3 * lines.items[0]->height : 0;
        flow->y += depth || flow->y == contents->top ? 0 : SPACE_ABOVE_CHAPTER;
        if (flow->y + lines_height(lines) + below > BODY_BOTTOM) {
            next_column(contents, flow);
        }
        Entry *entry = ARENA_NEW(arena, Entry);
        *entry = (Entry){section, face, flow->page};
        double y = 0;
        FOR_EACH (const Line, line, lines) {
            y = flow->y;
            page_add_line(arena, flow->page, contents->left + indent, y, line);
            entry->text_end = contents->left + indent + line->width;
            flow->y += line->height;
        }
        entry->number = page_add_line(arena, flow->page, contents->left + COLUMN_WIDTH, y, NULL);
        flow->y += ENTRY_GAP;
        LIST_PUSH(arena, contents->entries, entry);
        add_entries(contents, flow, section->sections, depth + 1);
    }
}

const Contents *flow_add_contents(Flow *flow)
{
    flow_add_heading(flow, CONTENTS_ANCHOR, CONTENTS_TITLE, FACE_HEADING);
    flow_make_room(flow, LEAST_ROOM);
    Contents *contents = ARENA_NEW(flow->arena, Contents);
    *contents = (Contents){.left = BODY_LEFT, .top = flow->y};
    add_entries(contents, flow, flow->printout->view->sections, 0);
    return contents;
}

void contents_add_numbers(const Contents *contents, Flow *flow)
{
    FOR_EACH (const Entry, entry, contents->entries) {
        const PagePlace *place = map_get(&flow->printout->places, entry->section->anchor);
        const char *number = text_format(flow->arena, "%zu", place->page + 1);
        const Line *line =
            lines_of_run(flow->setter, link_to(entry->section, number), entry->face).items[0];
        entry->number->line = line;
        entry->number->x -= line->width;
        const double gap = line->height / 4;
        const double left = entry->text_end + gap;
        page_add_box(flow->arena, entry->page,
                     (Box){left, entry->number->y + line->height - gap,
                           entry->number->x - gap - left, LEADER_WIDTH, INK_RULE});
    }
}
