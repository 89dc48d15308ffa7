// Filling pages from top to bottom.
#ifndef DL_PRINT_FLOW_H
#define DL_PRINT_FLOW_H

#include "print/printout.h"

typedef struct Heading Heading;

typedef struct {
    Arena *arena;
    Typesetter *setter;
    Printout *printout;
    Page *page; // the last
    double y;
    LIST(const Heading) waiting; // for what they stand above, so as to be on its page
    const char *reminder;        // of the heading in force, to repeat on a new page; or NULL
} Flow;

void page_add_box(Arena *arena, Page *page, Box box);
PlacedLine *page_add_line(Arena *arena, Page *page, double x, double y, const Line *line);

void flow_new_page(Flow *flow);

// Makes this the place of an anchor, which may be NULL.
void flow_mark(Flow *flow, const char *anchor);

// Across the page, and over as many pages as they take.
void flow_add_lines(Flow *flow, LineList lines);

void flow_add_heading(Flow *flow, const char *anchor, const char *text, Face face);

// Goes to a new page unless the waiting headings and `height` more fit on this one, and sets those
// headings. True if it went to a new page.
bool flow_make_room(Flow *flow, double height);

#endif
