// A view as HTML. It is whole without its script, which adds the search and folds the values.
#ifndef DL_VIEW_VIEW_HTML_H
#define DL_VIEW_VIEW_HTML_H

#include "base/buffer.h"
#include "base/map.h"
#include "view/view.h"

// A remark on a row or a section.
typedef struct {
    const char *tone;   // a class that sets --tone and --tint: "error"
    const char *label;  // of the link to `target`
    const char *target; // an id in the page
    const char *text;
} ViewMark;

typedef LIST(const ViewMark) ViewMarkList;

// How a view is set in a larger page.
typedef struct {
    const char *prefix;      // of its ids, before each anchor. Alone, it is the id of the whole
    const char *home_target; // an id to go back to; or NULL
    const char *home_label;
    Map marks; // ViewMarkLists by anchor, the gravest mark first
} ViewSetting;

NEVER_NULL const char *view_script(Arena *arena);

// One <div>, for a page that has base.css, view.css and that script.
void view_write_html(Buffer *out, const View *view, const ViewSetting *setting);

// A page of its own.
void view_write_page(Buffer *out, const View *view);

#endif
