// What the parts of view_write_html() share.
#ifndef DL_VIEW_HTML_WRITER_H
#define DL_VIEW_HTML_WRITER_H

#include "view/view_html.h"

typedef struct {
    Buffer *out;
    const ViewSetting *setting;
} HtmlWriter;

// ` id="..."` and ` href="#..."`. Both write nothing for NULL.
void html_add_id(const HtmlWriter *writer, const char *anchor);
void html_add_href(const HtmlWriter *writer, const char *anchor);

void html_add_cell(const HtmlWriter *writer, const ViewCell *cell);

// `owner` is for the headings that each sheet of paper repeats, and may be NULL.
void html_add_table(const HtmlWriter *writer, const ViewTable *table, const char *owner);

// NULL if the anchor has none, or is NULL.
const ViewMarkList *html_marks_at(const HtmlWriter *writer, const char *anchor);
void html_add_marks(const HtmlWriter *writer, const ViewMarkList *marks);

// On the rows, and on those under them.
size_t html_count_marks(const HtmlWriter *writer, ViewRowList rows);

#endif
