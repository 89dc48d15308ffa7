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

// Where a section's page number goes.
typedef struct {
    const ViewSection *section;
    Face face;
    Page *page;
    double left; // the end of its text
    double right;
    double y;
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
        FOR_EACH (const Line, line, lines) {
            const double x = contents->left + indent;
            page_add_line(arena, flow->page, x, flow->y, line);
            *entry = (Entry){
                section, face, flow->page, x + line->width, contents->left + COLUMN_WIDTH, flow->y};
            flow->y += line->height;
        }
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
        const double x = entry->right - line->width;
        page_add_line(flow->arena, entry->page, x, entry->y, line);
        const double gap = line->height / 4;
        page_add_box(flow->arena, entry->page,
                     (Box){entry->left + gap, entry->y + line->height - gap,
                           x - entry->left - 2 * gap, LEADER_WIDTH, INK_RULE});
    }
}
