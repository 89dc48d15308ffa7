// The cells that name documents and their pages.
#include "base/buffer.h"
#include "base/text.h"
#include "export/cells.h"

// As they are written, since the model leaves out what is no page number.
static void add_written_pages(Buffer *text, const Element *pages, const char *prefix)
{
    const StringList words = text_split(text->arena, xml_value(pages, ATTR_PAGE_REFS), " \t\r\n");
    FOR_EACH (const char, word, words) {
        buffer_add_separated(text, " ", prefix);
        buffer_add(text, word);
    }
    const char *last = xml_value(pages, ATTR_LAST_PAGE);
    if (last || xml_has(pages, ATTR_FIRST_PAGE)) {
        buffer_add_separated(text, " ", text_or(xml_value(pages, ATTR_FIRST_PAGE), ""));
        buffer_format(text, "%s%s", last ? "-" : "", text_or(last, ""));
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
    const char *type = take_value(tabulator, pages, ATTR_TYPE);
    add_written_pages(line, pages, text_equal(type, "NamedDestination") ? "#" : "");
    take_value(tabulator, pages, ATTR_PAGE_REFS);
    take_value(tabulator, pages, ATTR_FIRST_PAGE);
    take_value(tabulator, pages, ATTR_LAST_PAGE);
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
