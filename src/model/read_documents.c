// Leaves, page references, comments and methods.
#include <string.h>

#include "base/text.h"
#include "model/builder.h"

static void add_range(Arena *arena, PageRef *pages, long long first, long long last)
{
    PageRange *range = ARENA_NEW(arena, PageRange);
    *range = (PageRange){first, last};
    LIST_PUSH(arena, pages->ranges, range);
}

static PageRef *read_page_ref(Arena *arena, const Element *element)
{
    PageRef *pages = ARENA_NEW(arena, PageRef);
    pages->element = element;
    const char *type = xml_value(element, ATTR_TYPE);
    const StringList words = text_split(arena, xml_value(element, ATTR_PAGE_REFS), " \t\r\n");
    if (text_equal(type, "NamedDestination")) {
        pages->destinations = words;
    } else if (type) {
        FOR_EACH (const char, word, words) {
            long long page = 0;
            if (text_to_integer(word, &page) && page > 0) {
                add_range(arena, pages, page, page);
            } else {
                pages->bad_page = text_or(pages->bad_page, word);
            }
        }
    }
    const Number first = model_number(element, ATTR_FIRST_PAGE);
    const Number last = model_number(element, ATTR_LAST_PAGE);
    if (first.is_known && last.is_known && first.value > 0 && first.value <= last.value) {
        add_range(arena, pages, first.value, last.value);
    }
    return pages;
}

static const char *read_page_number(const char *at, long long *page)
{
    char *end = NULL;
    *page = strtoll(at, &end, 10);
    return end + strspn(end, " ");
}

DocumentRef *model_pages_in_origin(Define *define, const Element *item_element)
{
    Arena *arena = define->arena;
    const char *origin = text_upper(arena, text_or(xml_value(item_element, ATTR_ORIGIN), ""));
    const char *crf = strstr(origin, "CRF");
    const char *at = crf ? strstr(crf, "PAGE") : NULL;
    if (!at) {
        return NULL;
    }
    PageRef *pages = ARENA_NEW(arena, PageRef);
    pages->element = item_element;
    for (at += strspn(at, "PAGES(): "); char_is_digit(*at);) {
        long long first = 0;
        at = read_page_number(at, &first);
        long long last = first;
        if (*at == '-' && char_is_digit(at[1 + strspn(at + 1, " ")])) {
            at = read_page_number(at + 1, &last);
        }
        if (first > 0 && first <= last) {
            add_range(arena, pages, first, last);
        }
        at += strspn(at, ",;& ");
        at += text_starts_with(at, "AND ") ? strlen("AND ") : 0;
    }
    if (!pages->ranges.count) {
        return NULL;
    }
    DocumentRef *document = ARENA_NEW(arena, DocumentRef);
    document->element = item_element;
    document->leaf = define->annotated_crf;
    LIST_PUSH(arena, document->pages, pages);
    LIST_PUSH(arena, define->document_refs, document);
    return document;
}

static int hex_value(char digit)
{
    static const char digits[] = "0123456789ABCDEF";
    const char *found = digit ? strchr(digits, char_upper(digit)) : NULL;
    return found ? (int)(found - digits) : -1;
}

const char *leaf_path(Arena *arena, const Leaf *leaf)
{
    if (!leaf || text_is_blank(leaf->href)) {
        return NULL;
    }
    const char *href = text_trim(arena, leaf->href);
    char *path = text_copy_bytes(arena, href, strcspn(href, "#"));
    char *to = path;
    for (const char *from = path; *from; from++) {
        const int high = *from == '%' ? hex_value(from[1]) : -1;
        const int low = high >= 0 ? hex_value(from[2]) : -1;
        if (low >= 0 && high + low > 0) {
            *to++ = (char)(high * 16 + low);
            from += 2;
        } else {
            *to++ = (char)(*from == '\\' ? '/' : *from);
        }
    }
    *to = '\0';
    return path;
}

DocumentRefList element_documents(Arena *arena, const Element *element)
{
    DocumentRefList documents = {0};
    FOR_EACH_CHILD (child, element, TAG_DOCUMENT_REF) {
        LIST_PUSH(arena, documents, child->model);
    }
    return documents;
}

void model_read_documents(Define *define)
{
    FOR_EACH (Leaf, leaf, define->leaves) {
        leaf->href = xml_value(leaf->base.element, ATTR_XLINK_HREF);
        leaf->title = xml_text(xml_child(leaf->base.element, TAG_TITLE));
    }
    FOR_EACH (DocumentRef, document, define->document_refs) {
        Leaf *leaf = model_target(define, KIND_LEAF, document->element, ATTR_LEAF_ID);
        document->leaf = leaf;
        if (leaf && document->element->parent->tag == TAG_ANNOTATED_CRF) {
            leaf->is_annotated_crf = true;
            define->annotated_crf = define->annotated_crf ? define->annotated_crf : leaf;
        }
        FOR_EACH_CHILD (pages, document->element, TAG_PDF_PAGE_REF) {
            LIST_PUSH(define->arena, document->pages, read_page_ref(define->arena, pages));
        }
    }
    FOR_EACH (Comment, comment, define->comments) {
        comment->text = element_translated(comment->base.element, TAG_DESCRIPTION);
    }
    FOR_EACH (Method, method, define->methods) {
        const Element *element = method->base.element;
        method->text = element->tag == TAG_METHOD_DEF ? element_translated(element, TAG_DESCRIPTION)
                                                      : xml_text(element);
    }
}
