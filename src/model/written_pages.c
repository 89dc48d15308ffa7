#include "model/written_pages.h"

#include "base/text.h"

static void add_page(Arena *arena, WrittenPageList *pages, WrittenPage page)
{
    WrittenPage *kept = ARENA_NEW(arena, WrittenPage);
    *kept = page;
    LIST_PUSH(arena, *pages, kept);
}

WrittenPageList written_pages(Arena *arena, const Element *page_ref)
{
    WrittenPageList pages = {0};
    const bool are_named = text_equal(xml_raw_value(page_ref, ATTR_TYPE), "NamedDestination");
    const StringList words = text_split(arena, xml_raw_value(page_ref, ATTR_PAGE_REFS), " \t\r\n");
    FOR_EACH (const char, word, words) {
        add_page(arena, &pages, (WrittenPage){word, are_named});
    }
    const char *first = xml_raw_value(page_ref, ATTR_FIRST_PAGE);
    const char *last = xml_raw_value(page_ref, ATTR_LAST_PAGE);
    if (first || last) {
        const char *range = last ? text_format(arena, "%s-%s", text_or(first, ""), last) : first;
        add_page(arena, &pages, (WrittenPage){range});
    }
    return pages;
}

void written_pages_take(Ledger *ledger, const Element *page_ref)
{
    static const AttributeId ids[] = {ATTR_TYPE, ATTR_PAGE_REFS, ATTR_FIRST_PAGE, ATTR_LAST_PAGE};
    for (size_t i = 0; i < COUNT_OF(ids); i++) {
        ledger_take_value(ledger, page_ref, ids[i]);
    }
}
