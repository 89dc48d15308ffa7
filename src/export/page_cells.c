// The cells that name documents and their pages.
#include "base/buffer.h"
#include "base/text.h"
#include "export/cells.h"
#include "model/written_pages.h"

static void add_written_pages(Buffer *text, const Element *page_ref, const char *before_name)
{
    const WrittenPageList pages = written_pages(text->arena, page_ref);
    FOR_EACH (const WrittenPage, page, pages) {
        buffer_add_separated(text, " ", page->is_destination ? before_name : "");
        buffer_add(text, page->text);
    }
}

const char *pages_text(Arena *arena, DocumentRefList documents)
{
    Buffer text = {.arena = arena};
    FOR_EACH (const DocumentRef, document, documents) {
        FOR_EACH (const PageRef, pages, document->pages) {
            if (pages->element->tag == TAG_PDF_PAGE_REF) {
                add_written_pages(&text, pages->element, "");
                continue;
            }
            FOR_EACH (const PageRange, range, pages->ranges) {
                buffer_add_separated(&text, " ", text_format(arena, "%lld", range->first));
                if (range->last != range->first) {
                    buffer_format(&text, "-%lld", range->last);
                }
            }
        }
    }
    return text.size ? buffer_text(&text) : NULL;
}

static void take_pages(Tabulator *tabulator, Buffer *line, const Element *pages)
{
    add_written_pages(line, pages, "#");
    written_pages_take(&tabulator->ledger, pages);
    const char *title = take_value(tabulator, pages, ATTR_TITLE);
    if (title) {
        buffer_format(line, " (%s)", title);
    }
}

const char *take_documents(Tabulator *tabulator, const Element *element)
{
    StringList lines = {0};
    FOR_EACH_CHILD (document, element, TAG_DOCUMENT_REF) {
        const Leaf *leaf = take_target(tabulator, KIND_LEAF, document, ATTR_LEAF_ID);
        if (leaf) {
            Buffer line = {.arena = tabulator->arena};
            buffer_add(&line, text_or(leaf->href, leaf->base.name));
            FOR_EACH_CHILD (pages, document, TAG_PDF_PAGE_REF) {
                take_pages(tabulator, &line, pages);
            }
            LIST_PUSH(tabulator->arena, lines, buffer_text(&line));
        }
    }
    return lines_text(tabulator->arena, lines);
}
