// Documents and references to their pages; and methods and comments, which cite them.
#include "export/spec_writer.h"
#include "spec/page_syntax.h"
#include "spec/spec_defaults.h"

// NULL if it has none.
static const char *carry_pages(SpecWriter *writer, const Element *ref)
{
    Buffer text = {.arena = writer->arena};
    FOR_EACH_CHILD (element, ref, TAG_PDF_PAGE_REF) {
        PageGroup group = {0};
        for (size_t part = 0; part < PAGE_PART_COUNT; part++) {
            const char *value = xml_raw_value(element, page_attribute(part));
            if (value && page_part_fits(part, value)) {
                group.parts[part] = carry_value(writer, element, page_attribute(part));
            }
        }
        buffer_add_separated(&text, "; ", page_group_text(writer->arena, &group));
    }
    return text.size ? buffer_text(&text) : NULL;
}

void carry_documents(SpecWriter *writer, GridRow row, const Element *element, Column documents,
                     Column pages)
{
    const Element *first = xml_child(element, TAG_DOCUMENT_REF);
    Buffer text = {.arena = writer->arena};
    FOR_EACH_CHILD (ref, element, TAG_DOCUMENT_REF) {
        const char *id = text_or(carry_reference(writer, ref, ATTR_LEAF_ID, KIND_LEAF), "?");
        const char *its_pages = carry_pages(writer, ref);
        if (pages && !xml_next(first, TAG_DOCUMENT_REF)) {
            const bool is_on_crf = element->tag == TAG_ORIGIN && its_pages &&
                                   writer->annotated_crf &&
                                   define_target(writer->define, KIND_LEAF, ref, ATTR_LEAF_ID) ==
                                       writer->annotated_crf;
            grid_set(row, documents, is_on_crf ? NULL : id);
            grid_set(row, pages, its_pages);
            return;
        }
        buffer_add_separated(&text, "\n",
                             its_pages ? text_format(writer->arena, "%s(%s)", id, its_pages) : id);
    }
    grid_set(row, documents, text.size ? buffer_text(&text) : NULL);
}

typedef struct {
    const Leaf *leaf;
    const Element *as_crf; // its def:DocumentRef in that list
    const Element *as_supplement;
    bool has_row;
} Listing;

typedef LIST(Listing) ListingList;

// Those that the lists of that tag name, each once. A dataset's file has no listing.
static ListingList list_documents(SpecWriter *writer, const Map *by_leaf, Tag tag)
{
    ListingList listed = {0};
    FOR_EACH_CHILD (list, writer->define->metadata, tag) {
        FOR_EACH_CHILD (ref, carry(writer, list), TAG_DOCUMENT_REF) {
            Listing *listing =
                by_address(by_leaf, define_target(writer->define, KIND_LEAF, ref, ATTR_LEAF_ID));
            const Element **slot = !listing                   ? NULL
                                   : tag == TAG_ANNOTATED_CRF ? &listing->as_crf
                                                              : &listing->as_supplement;
            if (slot && !*slot) {
                *slot = ref;
                carry_value(writer, ref, ATTR_LEAF_ID);
                LIST_PUSH(writer->arena, listed, listing);
            }
        }
    }
    return listed;
}

static void add_once(Arena *arena, ListingList *rows, Listing *listing)
{
    if (!listing->has_row) {
        listing->has_row = true;
        LIST_PUSH(arena, *rows, listing);
    }
}

// In an order that is that of both lists, if there is one.
static ListingList ordered_documents(SpecWriter *writer)
{
    ListingList all = {0};
    Map by_leaf = {0};
    FOR_EACH (const Leaf, leaf, writer->define->leaves) {
        if (leaf->base.element->parent->tag != TAG_ITEM_GROUP_DEF) {
            Listing *listing = ARENA_NEW(writer->arena, Listing);
            listing->leaf = leaf;
            LIST_PUSH(writer->arena, all, listing);
            keep_by_address(writer->arena, &by_leaf, leaf, listing);
        }
    }
    const ListingList crfs = list_documents(writer, &by_leaf, TAG_ANNOTATED_CRF);
    const ListingList supplements = list_documents(writer, &by_leaf, TAG_SUPPLEMENTAL_DOC);
    ListingList rows = {0};
    size_t next = 0;
    FOR_EACH (Listing, crf, crfs) {
        while (crf->as_supplement && !crf->has_row && next < supplements.count) {
            add_once(writer->arena, &rows, supplements.items[next++]);
        }
        add_once(writer->arena, &rows, crf);
    }
    FOR_EACH (Listing, listing, supplements) {
        add_once(writer->arena, &rows, listing);
    }
    FOR_EACH (Listing, listing, all) {
        add_once(writer->arena, &rows, listing);
    }
    return rows;
}

// Whether the reader would give each document its role unasked.
static bool roles_are_plain(const SpecWriter *writer, ListingList listings)
{
    const Listing *likeliest = NULL;
    size_t most = 0;
    FOR_EACH (const Listing, listing, listings) {
        const Leaf *leaf = listing->leaf;
        const size_t likelihood =
            default_crf_likelihood(writer->arena, id_of(writer, leaf), leaf->title, leaf->href);
        likeliest = likelihood > most ? listing : likeliest;
        most = likelihood > most ? likelihood : most;
    }
    FOR_EACH (const Listing, listing, listings) {
        if (listing == likeliest ? !listing->as_crf || listing->as_supplement
                                 : listing->as_crf || !listing->as_supplement) {
            return false;
        }
    }
    return true;
}

void add_rows_of_documents(SpecWriter *writer)
{
    const ListingList listings = ordered_documents(writer);
    const bool are_plain = roles_are_plain(writer, listings);
    FOR_EACH (const Listing, listing, listings) {
        if (listing->as_crf && !writer->annotated_crf) {
            writer->annotated_crf = listing->leaf;
        }
        const Element *element = listing->leaf->base.element;
        const GridRow row = add_definition(writer, SHEET_DOCUMENTS, &listing->leaf->base);
        grid_set_unless(row, COLUMN_TITLE, carry_text(writer, xml_child(element, TAG_TITLE)), "");
        grid_set_unless(row, COLUMN_HREF,
                        text_or(carry_value(writer, element, ATTR_XLINK_HREF), ""), "");
        grid_set(row, COLUMN_PAGES,
                 carry_pages(writer, listing->as_crf ? listing->as_crf : listing->as_supplement));
        if (!are_plain) {
            grid_set(row, COLUMN_DOCUMENT_ROLE,
                     listing->as_crf ? (listing->as_supplement ? "Both" : "Annotated CRF")
                                     : (listing->as_supplement ? "Supplemental" : "Neither"));
        }
    }
}

static void write_method(SpecWriter *writer, const Method *method)
{
    const Element *element = method->base.element;
    const GridRow row = add_definition(writer, SHEET_METHODS, &method->base);
    carry_columns(writer, row, element,
                  (const Column[]){COLUMN_NAME, COLUMN_METHOD_TYPE, NO_COLUMN});
    carry_translated(writer, row, xml_child(element, TAG_DESCRIPTION), COLUMN_DESCRIPTION, true);
    grid_mark(row, COLUMN_DESCRIPTION, text_is_blank(method->text));
    size_t count = 0;
    FOR_EACH_CHILD (expression, element, TAG_FORMAL_EXPRESSION) {
        const GridRow repeat = grid_repeat(row, count++);
        const char *context = carry_value(writer, expression, ATTR_CONTEXT);
        grid_set(repeat, COLUMN_EXPRESSION_CONTEXT, context);
        grid_set_unless(repeat, COLUMN_EXPRESSION_CODE, carry_text(writer, expression),
                        context ? "" : NULL);
    }
    carry_aliases(writer, row, element, NO_COLUMN, COLUMN_ALIAS_CONTEXT, COLUMN_ALIAS_NAME);
    carry_documents(writer, row, element, COLUMN_DOCUMENT, COLUMN_PAGES);
}

void add_rows_of_methods_and_comments(SpecWriter *writer)
{
    FOR_EACH (const Method, method, writer->define->methods) {
        write_method(writer, method);
    }
    FOR_EACH (const Comment, comment, writer->define->comments) {
        const Element *element = comment->base.element;
        const GridRow row = add_definition(writer, SHEET_COMMENTS, &comment->base);
        carry_translated(writer, row, xml_child(element, TAG_DESCRIPTION), COLUMN_DESCRIPTION,
                         writer->define->version == DEFINE_2_1);
        grid_mark(row, COLUMN_DESCRIPTION, text_is_blank(comment->text));
        carry_documents(writer, row, element, COLUMN_DOCUMENT, COLUMN_PAGES);
    }
}
