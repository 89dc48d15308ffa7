// Writing a view: its sections, tables and rows, and the text in their cells. All text is copied.
#ifndef DL_VIEW_PEN_H
#define DL_VIEW_PEN_H

#include "view/view.h"

// Adds to one cell.
typedef struct {
    Arena *arena; // the view's
    ViewCell *cell;
    ViewParagraph *line; // that the next run continues; NULL to start one
} Pen;

// All of these write nothing for a NULL or empty text.
void pen_write(Pen *pen, const char *text, ViewStyle style);
void pen_link(Pen *pen, const char *text, ViewStyle style, ViewLink link);

// A link to the anchor, unless that is NULL.
void pen_refer(Pen *pen, const char *text, ViewStyle style, const char *anchor);

// The caption in grey, then the text; on a line of their own.
void pen_captioned(Pen *pen, const char *caption, const char *text);

// A paragraph of its own, without the indentation that it has from the XML around it.
void pen_prose(Pen *pen, const char *text);
void pen_code(Pen *pen, const char *text);

// Goes on with the runs of a paragraph that another pen wrote.
void pen_continue(Pen *pen, const ViewParagraph *paragraph);

// After a space.
void pen_badge(Pen *pen, const char *text);

// Writes the separator, unless nothing stands on the line.
void pen_separate(Pen *pen, const char *separator);

// What follows starts a new line.
void pen_break(Pen *pen);

// `anchor` must last as long as the view.
NEVER_NULL ViewSection *section_add(Arena *arena, ViewSectionList *sections, const char *anchor,
                                    const char *title, const char *subtitle);

// The table keeps the columns' headings.
NEVER_NULL ViewTable *section_add_table(Arena *arena, ViewSection *section,
                                        const ViewColumn *columns, size_t count);
NEVER_NULL ViewTable *section_add_facts(Arena *arena, ViewSection *section);

// `rows` is the table's own list, or that of one of its rows.
NEVER_NULL ViewRow *rows_add(Arena *arena, const ViewTable *table, ViewRowList *rows,
                             const char *anchor);

static inline Pen pen_in(Arena *arena, const ViewRow *row, size_t column)
{
    return (Pen){.arena = arena, .cell = &row->cells[column]};
}

// Starts a fact, and gives the pen for its value.
Pen fact_start(Arena *arena, ViewTable *facts, const char *heading);

// Drops what has stayed empty: facts, columns, tables and, at the top, sections.
void sections_tidy(ViewSectionList *sections);

#endif
