// The view laid out on pages. A position is from the top left corner of its page.
#ifndef DL_PRINT_PRINTOUT_H
#define DL_PRINT_PRINTOUT_H

#include "print/lines.h"

// Letter paper, on its side. FDA asks for a margin of 54 points at the top, and of 27 elsewhere.
// These keep to that on A4 too, which is 17 points lower, whether it is centred or not.
enum {
    PAGE_WIDTH = 792,
    PAGE_HEIGHT = 612,
    BODY_LEFT = 36,
    BODY_WIDTH = PAGE_WIDTH - 2 * BODY_LEFT,
    BODY_TOP = 63,
    BODY_BOTTOM = 547,
    FOOTER_TOP = 555,
};

// A rule, or the ground behind text.
typedef struct {
    double x, y, width, height;
    Ink ink;
} Box;

typedef struct {
    double x, y;
    const Line *line;
} PlacedLine;

typedef struct {
    LIST(const Box) boxes;
    LIST(const PlacedLine) lines; // in the order of reading
} Page;

typedef struct {
    size_t page; // from 0
    double y;
} PagePlace;

typedef struct {
    const View *view;
    LIST(Page) pages;
    Map places; // of each anchor, a PagePlace
} Printout;

// The table of contents. No anchor of a view has a colon.
#define CONTENTS_ANCHOR ":contents"
#define CONTENTS_TITLE "Contents"

NEVER_NULL const Printout *printout_make(Arena *arena, const View *view, Shaper shaper);

// "AE: Adverse Events": as its heading, the contents and the bookmarks have it.
NEVER_NULL const char *printout_heading(Arena *arena, const ViewSection *section);

// On one line, and cut to about `most` characters: for what repeats a text that stands elsewhere.
NEVER_NULL const char *printout_reminder(Arena *arena, const char *text, size_t most);

// The title and the subtitle, as such a reminder.
NEVER_NULL const char *printout_title(Arena *arena, const View *view, size_t most);

#endif
