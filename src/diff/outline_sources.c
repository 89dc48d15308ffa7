// Where a value comes from: origins, and the pages of documents.
#include <string.h>

#include "base/hash.h"
#include "base/text.h"
#include "catalogue/terms.h"
#include "diff/dialects.h"
#include "diff/layout.h"
#include "model/origin_text.h"

typedef struct {
    Record *record;
    LIST(const PageRange) ranges;
    StringList other_pages; // words in the place of a page number
    StringList destinations;
    StringList titled_pages; // "Screening: 3"
    uint64_t titles;         // the sum of their hashes
} Cited;

static int compare_ranges(const void *left_slot, const void *right_slot)
{
    const PageRange *left = *(const PageRange *const *)left_slot;
    const PageRange *right = *(const PageRange *const *)right_slot;
    return (left->first > right->first) - (left->first < right->first);
}

static void add_words(Buffer *text, StringList words)
{
    LIST_SORT(words, list_compare_strings);
    for (size_t i = 0; i < words.count; i++) {
        if (!i || !text_equal(words.items[i], words.items[i - 1])) {
            buffer_add_separated(text, ", ", words.items[i]);
        }
    }
}

// "3, 7-9, #section2", however they are split, ordered and repeated.
static const char *pages_text(Arena *arena, Cited *citation)
{
    Buffer text = {.arena = arena};
    LIST_SORT(citation->ranges, compare_ranges);
    for (size_t i = 0; i < citation->ranges.count;) {
        PageRange run = *citation->ranges.items[i];
        for (; i < citation->ranges.count && citation->ranges.items[i]->first - 1 <= run.last;
             i++) {
            const long long last = citation->ranges.items[i]->last;
            run.last = last > run.last ? last : run.last;
        }
        buffer_format(&text, text.size ? ", %lld" : "%lld", run.first);
        if (run.last > run.first) {
            buffer_format(&text, "-%lld", run.last);
        }
    }
    add_words(&text, citation->other_pages);
    add_words(&text, citation->destinations);
    return buffer_text(&text);
}

static void add_range(Arena *arena, Cited *citation, long long first, long long last)
{
    PageRange *range = ARENA_NEW(arena, PageRange);
    *range = (PageRange){first, last};
    LIST_PUSH(arena, citation->ranges, range);
}

// From the element and not from the model, which leaves out what is faulty.
static void add_pages(Outliner *outliner, Cited *citation, const Element *element)
{
    Arena *arena = outliner->arena;
    const char *type = xml_raw_value(element, ATTR_TYPE);
    const bool is_named = text_starts_with_any_case(type, "Named");
    if (!text_equal(type, "NamedDestination") && !text_equal(type, "PhysicalRef")) {
        outline_text(outliner, citation->record, "page type", type);
    }
    const StringList words = text_split(arena, xml_raw_value(element, ATTR_PAGE_REFS),
                                        outliner->is_lenient && !is_named ? " \t\r\n," : " \t\r\n");
    FOR_EACH (const char, word, words) {
        long long page = 0;
        if (is_named) {
            LIST_PUSH(arena, citation->destinations, text_format(arena, "#%s", word));
        } else if (text_to_integer(word, &page) && page > 0) {
            add_range(arena, citation, page, page);
        } else {
            LIST_PUSH(arena, citation->other_pages, word);
        }
    }
    const char *from = xml_raw_value(element, ATTR_FIRST_PAGE);
    const char *to = xml_raw_value(element, ATTR_LAST_PAGE);
    long long first = 0;
    long long last = 0;
    if (!is_named && text_to_integer(from, &first) && text_to_integer(to, &last) && first > 0 &&
        first <= last) {
        add_range(arena, citation, first, last);
    } else if (!text_is_blank(from) || !text_is_blank(to)) {
        LIST_PUSH(arena, citation->other_pages,
                  text_format(arena, "%s%s to %s", is_named ? "#" : "", text_or(from, "?"),
                              text_or(to, "?")));
    }
}

static void add_page_ref(Outliner *outliner, Cited *citation, const Element *element)
{
    Arena *arena = outliner->arena;
    add_pages(outliner, citation, element);
    outline_element(outliner, citation->record, element);
    const char *title =
        prose_without_layout(arena, text_or(xml_raw_value(element, ATTR_TITLE), ""));
    if (*title) {
        Cited own = {.record = record_new(arena, RECORD_PART, "pages", NULL)};
        add_pages(outliner, &own, element);
        LIST_PUSH(arena, citation->titled_pages,
                  text_format(arena, "%s: %s", title, pages_text(arena, &own)));
        citation->titles += hash_text(title);
    }
}

static const char *citation_noun(Tag holder)
{
    switch (holder) {
    case TAG_ANNOTATED_CRF:
        return "annotated CRF";
    case TAG_SUPPLEMENTAL_DOC:
        return "supplemental document";
    case TAG_PROGRAMMING_CODE:
        return "program";
    default:
        return "document";
    }
}

static Cited *start_citation(Outliner *outliner, const char *noun, const char *leaf_id)
{
    Cited *citation = ARENA_NEW(outliner->arena, Cited);
    citation->record = record_new(outliner->arena, RECORD_PART, noun, NULL);
    outline_link(outliner, citation->record, noun, KIND_LEAF, leaf_id);
    return citation;
}

static void finish_citation(Outliner *outliner, Cited *citation, Record *holder)
{
    Record *record = citation->record;
    const Field *link = record_field(record, record->noun);
    const char *pages = pages_text(outliner->arena, citation);
    if (outline_text(outliner, record, "pages", pages)) {
        record->name = text_format(outliner->arena, "%s and pages", record->noun);
    }
    if (citation->titled_pages.count) {
        Buffer text = {.arena = outliner->arena};
        add_words(&text, citation->titled_pages);
        record_add_nuance(outliner->arena, record, "pages by title", buffer_text(&text),
                          hash_add(citation->titles, hash_text(pages)));
    }
    record->headline = link ? link->value : NULL;
    record->clues[CLUE_NAME] = hash_add(hash_text(record->noun), link ? link->meaning : 0);
    record_finish(record);
    record_add_child(outliner->arena, holder, record);
}

// That a document is listed is a field of the document.
static bool is_mere_listing(const Element *reference)
{
    const Tag holder = reference->parent->tag;
    return (holder == TAG_ANNOTATED_CRF || holder == TAG_SUPPLEMENTAL_DOC) &&
           ((const DocumentRef *)reference->model)->leaf && reference->attribute_count == 1 &&
           !reference->first_child && text_is_blank(reference->text);
}

void outline_documents(Outliner *outliner, Record *record, const Element *element)
{
    Arena *arena = outliner->arena;
    Map by_leaf = {0};
    LIST(Cited) citations = {0};
    FOR_EACH_CHILD (reference, element, TAG_DOCUMENT_REF) {
        if (is_mere_listing(reference)) {
            continue;
        }
        const char *leaf_id = text_or(xml_raw_value(reference, ATTR_LEAF_ID), "");
        Cited *citation = map_get(&by_leaf, leaf_id);
        if (!citation) {
            citation = start_citation(outliner, citation_noun(element->tag), leaf_id);
            map_add(arena, &by_leaf, leaf_id, citation);
            LIST_PUSH(arena, citations, citation);
        }
        outline_element(outliner, citation->record, reference);
        FOR_EACH_CHILD (pages, reference, TAG_PDF_PAGE_REF) {
            add_page_ref(outliner, citation, pages);
        }
    }
    FOR_EACH (Cited, citation, citations) {
        finish_citation(outliner, citation, record);
    }
}

// Before 2.1 the type tells who collected a value, in part, and nothing tells who derived one.
static void even_out_source(Outliner *outliner, Record *origin, const char *old_type,
                            bool is_collected)
{
    Field *source = record_field(origin, "origin source");
    const bool other_has_none = outliner->other & (DEFINE_1_0 | DEFINE_2_0);
    const bool is_implied = source ? source->absence == ABSENCE_AGREES : old_type != NULL;
    if (!source && old_type) {
        source = outline_text(outliner, origin, "origin source",
                              terms_note(&terms_collected_origins, old_type));
    }
    if (!source) {
        return;
    }
    // Subjects fill in pages of a CRF too.
    if ((is_implied || other_has_none) &&
        (text_equal(source->value, "Investigator") || text_equal(source->value, "Subject"))) {
        source->pattern = hash_text("CRF");
    }
    if (is_implied && old_type) {
        source->value = text_format(outliner->arena, "that of %s", old_type);
    }
    if (is_collected && (outliner->own | outliner->other) & (DEFINE_1_0 | DEFINE_2_0)) {
        source->key = "origin source, if collected";
    }
    source->is_soft = true;
    source->absence = is_implied       ? ABSENCE_AGREES
                      : other_has_none ? ABSENCE_UNKNOWN
                                       : ABSENCE_DIFFERS;
}

// 2.1 has the type Other for what it has no name for, and that name as the description.
static void even_out_type(Outliner *outliner, Record *origin, Field *type)
{
    Arena *arena = outliner->arena;
    const char *written = text_trim(arena, type->value);
    const char *collected = terms_spelling(&terms_collected_origins, written);
    even_out_source(outliner, origin, collected,
                    collected || text_equal_any_case(written, "Collected"));
    if (collected) {
        dialects_respell(type, "Collected");
        return;
    }
    if (terms_spelling(&terms_origins_2_1_sdtm, written) || text_equal_any_case(written, "Other")) {
        return;
    }
    dialects_respell(type, "Other");
    Field *description = record_field(origin, "origin description");
    if (description) {
        description->meaning = hash_text(
            prose_without_layout(arena, text_format(arena, "%s: %s", written, description->value)));
    } else {
        outline_prose(outliner, origin, "origin description", written);
    }
}

static void finish_origin(Outliner *outliner, Record *origin, Record *holder)
{
    Field *type = record_field(origin, "origin");
    if (type && outliner->is_lenient && (outliner->own | outliner->other) & DEFINE_2_1) {
        even_out_type(outliner, origin, type);
    }
    origin->headline = type ? type->value : NULL;
    origin->clues[CLUE_NAME] = hash_add(hash_text(origin->noun), type ? type->meaning : 0);
    record_finish(origin);
    record_add_child(outliner->arena, holder, origin);
}

static void add_crf_pages(Outliner *outliner, Record *origin, StringList pages)
{
    Cited *citation =
        start_citation(outliner, "document", outliner->define->annotated_crf->base.oid);
    FOR_EACH (const char, page, pages) {
        const char *dash = strchr(page, '-');
        add_range(outliner->arena, citation, strtoll(page, NULL, 10),
                  strtoll(dash ? dash + 1 : page, NULL, 10));
    }
    finish_citation(outliner, citation, origin);
}

// Two defines of 1.0 are compared by the words themselves.
static void add_origins_in_words(Outliner *outliner, Record *record, const char *words)
{
    Arena *arena = outliner->arena;
    OriginText read = outliner->is_lenient ? origin_text_read(arena, words) : (OriginText){0};
    if (!read.types.count) {
        read = (OriginText){0};
        LIST_PUSH(arena, read.types, prose_without_layout(arena, words));
    }
    FOR_EACH (const char, type, read.types) {
        Record *origin = record_new(arena, RECORD_PART, "origin", NULL);
        outline_text(outliner, origin, "origin", type);
        const bool has_pages = read.pages.count && text_equal(type, "CRF");
        if (has_pages && outliner->define->annotated_crf) {
            add_crf_pages(outliner, origin, read.pages);
        }
        if (read.says_more || (has_pages && !outliner->define->annotated_crf)) {
            outline_prose(outliner, origin, "origin description", words);
        }
        finish_origin(outliner, origin, record);
    }
}

void outline_origins(Outliner *outliner, Record *record, const Item *item)
{
    FOR_EACH_CHILD (element, item->base.element, TAG_ORIGIN) {
        Record *origin = record_new(outliner->arena, RECORD_PART, "origin", NULL);
        outline_element(outliner, origin, element);
        outline_usual(outliner, record_field(origin, "origin source"),
                      dialects_is_default(outliner, xml_attribute(element, ATTR_SOURCE)));
        if (origin->fields.count || origin->parts.count) {
            finish_origin(outliner, origin, record);
        }
    }
    const char *words = xml_raw_value(item->base.element, ATTR_ORIGIN);
    if (!text_is_blank(words)) {
        add_origins_in_words(outliner, record, words);
    }
}
