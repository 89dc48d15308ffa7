// An Origin attribute as def:Origin elements.
#include <string.h>

#include "base/text.h"
#include "catalogue/terms.h"
#include "model/origin_text.h"
#include "model/predecessor.h"
#include "rewrite/rewriter.h"

static void add_pages(Rewriter *rewriter, const Element *origin, StringList pages)
{
    Arena *arena = rewriter->arena;
    const Element *document = edit_add(rewriter, origin, TAG_DOCUMENT_REF);
    edit_set(rewriter, document, ATTR_LEAF_ID, rewriter->define->annotated_crf->base.oid);
    for (size_t i = 0; i < pages.count;) {
        const Element *reference = edit_add(rewriter, document, TAG_PDF_PAGE_REF);
        edit_set(rewriter, reference, ATTR_TYPE, "PhysicalRef");
        StringList singles = {0};
        for (; i < pages.count && !strchr(pages.items[i], '-'); i++) {
            LIST_PUSH(arena, singles, pages.items[i]);
        }
        if (singles.count) {
            edit_set(rewriter, reference, ATTR_PAGE_REFS, text_join(arena, singles, " "));
        } else {
            const StringList ends = text_split(arena, pages.items[i++], "-");
            edit_set(rewriter, reference, ATTR_FIRST_PAGE, ends.items[0]);
            edit_set(rewriter, reference, ATTR_LAST_PAGE, ends.items[1]);
        }
    }
}

static const Element *add_origin(Rewriter *rewriter, const Item *item, const char *type,
                                 StringList pages)
{
    const Element *origin = edit_add(rewriter, item->base.element, TAG_ORIGIN);
    const ItemRef *variable = ref_variable(item_main_use(item));
    const bool is_send =
        (variable ? variable->dataset->family : rewriter->define->family) == FAMILY_SEND;
    edit_set(rewriter, origin, ATTR_TYPE,
             is_send ? text_or(terms_spelling(&terms_origins_2_0_send, type), type) : type);
    if (text_equal(type, "CRF") && pages.count && rewriter->define->annotated_crf) {
        add_pages(rewriter, origin, pages);
    }
    return origin;
}

void upgrade_origin_text(Rewriter *rewriter, const Item *item)
{
    const Element *element = item->base.element;
    const char *text = edit_take(element, ATTR_ORIGIN);
    if (text_is_blank(text)) {
        return;
    }
    const OriginText origin = origin_text_read(rewriter->arena, text);
    const bool lacks_crf = origin.pages.count && !rewriter->define->annotated_crf;
    FOR_EACH (const char, type, origin.types) {
        const Element *added = add_origin(rewriter, item, type, origin.pages);
        if (origin.says_more || (lacks_crf && text_equal(type, "CRF"))) {
            edit_describe(rewriter, added, text);
        }
        Citation citation;
        if (text_equal(type, "Predecessor") && predecessor_read(text, &citation)) {
            // "N.A." and "acrf.pdf" have that form too.
            note(rewriter->notes, NOTE_TO_DECIDE, name_with_value(rewriter, element, text),
                 "an origin of the form DATASET.VARIABLE is now Predecessor; check that it names "
                 "a variable");
        } else if (origin.says_more) {
            note(rewriter->notes, NOTE_TO_DECIDE, name_with_value(rewriter, element, text),
                 "an origin that says more than types and pages has its text as its description; "
                 "check its type and pages");
        }
    }
    if (!origin.types.count) {
        add_origin(rewriter, item, text, origin.pages);
    }
    if (lacks_crf) {
        note(rewriter->notes, NOTE_TO_DECIDE, name_for_note(rewriter, element),
             "no def:AnnotatedCRF says which document has the pages, so they are only in the "
             "origin's description; add it, and refer to them");
    }
}
