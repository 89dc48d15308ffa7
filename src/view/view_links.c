// Links to files and to their pages.
#include <string.h>

#include "base/path.h"
#include "base/text.h"
#include "model/describe.h"
#include "model/written_pages.h"
#include "view/viewer.h"

enum {
    LONGEST_HREF = 1000, // that is a link: it is repeated for each page
    MOST_PAGE_DIGITS = 9,
};

// 0 unless the text starts with a page number.
static long long leading_page(const char *text)
{
    const size_t digits = strspn(text, "0123456789");
    return digits && digits <= MOST_PAGE_DIGITS ? strtoll(text, NULL, 10) : 0;
}

static const char *decoded(Arena *arena, const char *href)
{
    return leaf_path(arena, &(Leaf){.href = href});
}

static void read_fragment(Viewer *viewer, ViewLink *link, const char *fragment)
{
    static const char page[] = "page=";
    static const char destination[] = "nameddest=";
    if (text_starts_with(fragment, page)) {
        link->page = leading_page(fragment + strlen(page));
    } else {
        fragment += text_starts_with(fragment, destination) ? strlen(destination) : 0;
        link->destination = decoded(viewer->arena, fragment);
    }
}

ViewLink link_of_href(Viewer *viewer, const char *href)
{
    if (!href || text_clip(viewer->scratch, href, LONGEST_HREF) != href) {
        return (ViewLink){0};
    }
    href = text_trim(viewer->scratch, href);
    if (text_starts_with_any_case(href, "https://") || text_starts_with_any_case(href, "http://")) {
        return (ViewLink){LINK_WEB, text_copy(viewer->arena, href)};
    }
    // Not another scheme, a drive, the root of a disk or a network share.
    const char *path = decoded(viewer->scratch, href);
    if (!path || !*path || *path == '/' || path[strcspn(path, ":/")] == ':') {
        return (ViewLink){0};
    }
    ViewLink link = {LINK_FILE,
                     text_copy(viewer->arena, path_join(viewer->scratch, viewer->folder, path))};
    const char *fragment = strchr(href, '#');
    if (fragment) {
        read_fragment(viewer, &link, fragment + 1);
    }
    return link;
}

static ViewLink link_of_leaf(Viewer *viewer, const Leaf *leaf)
{
    return leaf ? link_of_href(viewer, xml_raw_value(leaf->base.element, ATTR_XLINK_HREF))
                : (ViewLink){0};
}

static ViewLink link_within(ViewLink file, long long page, const char *destination)
{
    return file.kind && (page || destination)
               ? (ViewLink){file.kind, file.target, page, destination}
               : (ViewLink){0};
}

static void write_leaf_as(Viewer *viewer, Pen *pen, const Leaf *leaf, ViewLink link)
{
    Arena *scratch = viewer->scratch;
    const char *title = text_trim(scratch, describe_name(scratch, text_or(leaf->title, "")));
    if (!*title) {
        title = describe_name(scratch, leaf->href && *leaf->href ? leaf->href : leaf->base.name);
    }
    pen_link(pen, title, STYLE_PLAIN,
             link.kind ? link : (ViewLink){LINK_ANCHOR, anchor_of(viewer, &leaf->base)});
}

void write_leaf(Viewer *viewer, Pen *pen, const Leaf *leaf)
{
    write_leaf_as(viewer, pen, leaf, link_of_leaf(viewer, leaf));
}

static void write_pages(Viewer *viewer, Pen *pen, const Element *page_ref, ViewLink file)
{
    const WrittenPageList pages = written_pages(viewer->scratch, page_ref);
    const char *type = xml_raw_value(page_ref, ATTR_TYPE);
    if (text_equal(type, "PhysicalRef") || text_equal(type, "NamedDestination")) {
        written_pages_take(&viewer->ledger, page_ref);
    }
    for (size_t i = 0; i < pages.count; i++) {
        const WrittenPage *page = pages.items[i];
        const bool are_several = pages.count > 1 || strchr(page->text, '-');
        if (i == 0) {
            pen_separate(pen, page->is_destination ? " at " : are_several ? " pages " : " page ");
        } else {
            pen_separate(pen, text_ends_with(pages.items[i - 1]->text, ",") ? " " : ", ");
        }
        pen_link(pen, page->text, STYLE_PLAIN,
                 page->is_destination ? link_within(file, 0, text_copy(viewer->arena, page->text))
                                      : link_within(file, leading_page(page->text), NULL));
    }
    const char *title = take(viewer, page_ref, ATTR_TITLE);
    if (!text_is_blank(title)) {
        pen_write(pen, text_format(viewer->scratch, " (%s)", title), STYLE_PLAIN);
    }
}

void write_documents(Viewer *viewer, Pen *pen, const Element *element)
{
    FOR_EACH_CHILD (document, element, TAG_DOCUMENT_REF) {
        pen_break(pen);
        const Leaf *leaf = follow(viewer, pen, KIND_LEAF, document, ATTR_LEAF_ID);
        const ViewLink file = link_of_leaf(viewer, leaf);
        if (leaf) {
            write_leaf_as(viewer, pen, leaf, file);
        }
        const char *separator = NULL;
        FOR_EACH_CHILD (page_ref, document, TAG_PDF_PAGE_REF) {
            pen_separate(pen, separator);
            write_pages(viewer, pen, page_ref, file);
            separator = ";";
        }
    }
    pen_break(pen);
}

void write_origin_text(Viewer *viewer, Pen *pen, const char *text, const DocumentRef *document)
{
    const ViewLink file = link_of_leaf(viewer, document ? document->leaf : NULL);
    const PageRef *pages = file.kind ? document->pages.items[0] : &(PageRef){0};
    const char *upper = text_upper(viewer->scratch, text);
    const char *at = text + (text_or(strstr(upper, "PAGE"), upper) - upper);
    FOR_EACH (const PageRange, range, pages->ranges) {
        // The ranges were read from this text, in this order.
        at += strcspn(at, "0123456789");
        while (*at && leading_page(at) != range->first) {
            at += strspn(at, "0123456789");
            at += strcspn(at, "0123456789");
        }
        const size_t size = strspn(at, "0123456789");
        pen_write(pen, text_copy_bytes(viewer->scratch, text, (size_t)(at - text)), STYLE_PLAIN);
        pen_link(pen, text_copy_bytes(viewer->scratch, at, size), STYLE_PLAIN,
                 link_within(file, range->first, NULL));
        text = at += size;
    }
    pen_write(pen, text, STYLE_PLAIN);
}
