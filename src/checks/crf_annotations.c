// The pages that origins cite, against what the CRF's annotations say there.
#include <string.h>

#include "checks/package.h"

enum {
    MOST_LISTED = 8,
    PREFIX_SIZE = 2,
    // With fewer than one in so many of the cited variables named, they are only comments.
    LEAST_SHARE = 3,
};

typedef LIST(const PdfAnnotation) AnnotationList;

// What the annotations of one CRF say.
typedef struct {
    const LinkedFile *file;
    Map by_word;            // in upper case: the first annotation of each page that has it
    Map by_text;            // the first annotation that is just that
    bool *has_annotations;  // by page
    bool *points_elsewhere; // by page: "see page 12"
    size_t cited;           // variables that cite its pages
    size_t annotated;       // of those, the ones that it names somewhere
} Crf;

static bool is_of_name(char character)
{
    return char_is_letter(character) || char_is_digit(character) || character == '_';
}

// Stands for all names that start as this one does: "VS*".
static const char *prefix_word(Arena *arena, const char *name)
{
    return text_format(arena, "%.*s*", PREFIX_SIZE, name);
}

static void index_word(Arena *arena, Crf *crf, const char *word, const PdfAnnotation *annotation)
{
    AnnotationList *list = map_get(&crf->by_word, word);
    if (!list) {
        list = ARENA_NEW(arena, AnnotationList);
        map_add(arena, &crf->by_word, word, list);
    }
    if (!list->count || list->items[list->count - 1]->page != annotation->page) {
        LIST_PUSH(arena, *list, annotation);
    }
}

static bool points_elsewhere(const char *upper)
{
    FOR_EACH (const char, phrase, terms_annotation_pointers.values) {
        if (strstr(upper, phrase)) {
            return true;
        }
    }
    return false;
}

static Crf *index_crf(Arena *arena, const LinkedFile *file)
{
    Crf *crf = ARENA_NEW(arena, Crf);
    *crf = (Crf){file, .has_annotations = ARENA_ARRAY(arena, bool, file->pdf->page_count + 1),
                 .points_elsewhere = ARENA_ARRAY(arena, bool, file->pdf->page_count + 1)};
    FOR_EACH (const PdfAnnotation, annotation, file->pdf->annotations) {
        const char *upper = text_upper(arena, annotation->text);
        crf->has_annotations[annotation->page] = true;
        crf->points_elsewhere[annotation->page] |= points_elsewhere(upper);
        map_add(arena, &crf->by_text, text_trim(arena, annotation->text), annotation);
        for (const char *at = upper; *at;) {
            size_t size =
                text_starts_with(at, "--") && char_is_letter(at[PREFIX_SIZE]) ? PREFIX_SIZE : 0;
            while (is_of_name(at[size])) {
                size++;
            }
            if (size) {
                index_word(arena, crf, text_copy_bytes(arena, at, size), annotation);
            }
            if (size > PREFIX_SIZE) {
                index_word(arena, crf, prefix_word(arena, at), annotation);
            }
            if (size && *at == '-') {
                size = PREFIX_SIZE; // it may be a dash before a whole name
            }
            at += size ? size : 1;
        }
    }
    return crf;
}

static void add_variable_names(Arena *arena, StringList *names, const char *name)
{
    LIST_PUSH(arena, *names, text_upper(arena, name));
    if (text_ends_with(name, "TEST")) {
        LIST_PUSH(arena, *names, text_format(arena, "%sCD", name));
    }
    if (strlen(name) > PREFIX_SIZE) {
        LIST_PUSH(arena, *names, text_format(arena, "--%s", text_upper(arena, name + PREFIX_SIZE)));
    }
}

static void add_tested_values(Arena *arena, StringList *names, const ItemRef *value)
{
    FOR_EACH (const WhereClause, clause, value->where_clauses) {
        FOR_EACH (const RangeCheck, check, clause->checks) {
            FOR_EACH (const Element, tested, check->values) {
                LIST_PUSH(arena, *names, text_upper(arena, text_or(xml_text(tested), "")));
            }
        }
    }
}

// The words by which an annotation may name the item. A value goes by its code or its variable.
static StringList names_of(Arena *arena, const Item *item)
{
    StringList names = {0};
    add_variable_names(arena, &names, item->name);
    FOR_EACH (const ItemRef, use, item->uses) {
        const ItemRef *variable = use->list ? ref_variable(use) : NULL;
        if (variable && variable->item && variable->item->name) {
            add_tested_values(arena, &names, use);
            if (!supplemental_parent_name(variable->dataset->base.name)) {
                add_variable_names(arena, &names, variable->item->name);
            }
        }
    }
    return names;
}

// By page; NULL if no page names it.
static bool *pages_naming(Arena *arena, const Crf *crf, StringList names)
{
    bool *is_named = NULL;
    FOR_EACH (const char, name, names) {
        const AnnotationList *list = map_get(&crf->by_word, name);
        for (size_t i = 0; list && i < list->count; i++) {
            is_named =
                is_named ? is_named : ARENA_ARRAY(arena, bool, crf->file->pdf->page_count + 1);
            is_named[list->items[i]->page] = true;
        }
    }
    return is_named;
}

// One page of a range is enough. A page without annotations counts only if the name is elsewhere.
static bool is_wrong(const Crf *crf, const bool *is_named, const PageRange *range)
{
    if (range->first < 1 || range->last < range->first ||
        range->last > (long long)crf->file->pdf->page_count) {
        return false;
    }
    for (long long page = range->first; page <= range->last; page++) {
        if ((is_named && is_named[page]) ||
            (crf->has_annotations[page] ? crf->points_elsewhere[page] : !is_named)) {
            return false;
        }
    }
    return true;
}

static void advise_on_pages(Checker *checker, Finding *finding, const Crf *crf,
                            const bool *is_named)
{
    StringList pages = {0};
    for (size_t page = 1; is_named && page <= crf->file->pdf->page_count; page++) {
        if (is_named[page]) {
            LIST_PUSH(checker->arena, pages, text_format(checker->arena, "%zu", page));
        }
    }
    if (pages.count) {
        finding_help(checker, finding,
                     "it is annotated on page%s %s: correct the reference, or add the annotation",
                     text_plural(pages.count),
                     text_enumerate(checker->arena, pages, "and", MOST_LISTED));
    } else {
        finding_help(checker, finding,
                     "no page is annotated with it: add the annotation, or correct the origin");
    }
}

// It stands in the heading of a visit's first page, or in no field at all.
static bool is_annotated_once(const Crf *crf, const Item *item)
{
    const bool is_visit_date = strlen(item->name) > PREFIX_SIZE &&
                               text_equal(item->name + PREFIX_SIZE, "DTC") &&
                               map_get(&crf->by_word, "--DTC");
    return is_visit_date || (is_variable(item) && terms_contain(&terms_annotated_once, item->name));
}

static void check_citation(Checker *checker, const Crf *crf, const Item *item, const PageRef *pages)
{
    Arena *arena = checker->arena;
    Arena *scope = arena_new_child(arena);
    const bool *is_named = pages_naming(scope, crf, names_of(scope, item));
    const ItemRef *variable = ref_variable(item_main_use(item));
    StringList prefix = {0};
    LIST_PUSH(scope, prefix, prefix_word(scope, variable ? ref_name(scope, variable) : item->name));
    const bool *is_of_domain = pages_naming(scope, crf, prefix);
    StringList wrong = {0};
    long long next_of_form = 0; // a form goes on over pages that do not repeat its annotations
    FOR_EACH (const PageRange, range, pages->ranges) {
        if (is_wrong(crf, is_named, range) &&
            (range->first != next_of_form || is_wrong(crf, is_of_domain, range))) {
            LIST_PUSH(arena, wrong,
                      range->first == range->last
                          ? text_format(arena, "%lld", range->first)
                          : text_format(arena, "%lld to %lld", range->first, range->last));
        } else {
            next_of_form = range->last + 1;
        }
    }
    if (wrong.count) {
        const AttributeId attribute =
            checker->define->version == DEFINE_1_0 ? ATTR_ORIGIN : ATTR_PAGE_REFS;
        Finding *finding =
            report(checker, RULE_FILE_ANNOTATION, at_attribute(pages->element, attribute),
                   "%s cites page%s %s of %s, where no annotation names it",
                   named_item(checker, item), text_plural(wrong.count),
                   text_enumerate(arena, wrong, "and", MOST_LISTED), crf->file->name);
        advise_on_pages(checker, finding, crf, is_named);
        if (is_named && variable) {
            finding_cause(finding,
                          (Cause){{"page of another form", crf->file->link,
                                   variable->dataset->base.name, text_join(arena, wrong, " ")}});
        }
        FOR_EACH (const char, page, wrong) {
            finding_value(checker, finding, page);
        }
        // Then it is the CRF that falls short, or it has other words for the variable.
        if (!is_named) {
            finding_lower(checker, RULE_FILE_ANNOTATION, finding, DL_NOTE);
        }
    }
    arena_free(scope);
}

// One for each reference of an item's origin to pages of a CRF that has annotations.
typedef struct {
    Crf *crf;
    const Item *item;
    const PageRef *pages;
} Citation;

typedef LIST(const Citation) CitationList;

static void add_citations(Arena *arena, CitationList *citations, const Map *crfs, const Item *item,
                          const Origin *origin)
{
    FOR_EACH (const DocumentRef, document, origin->documents) {
        Crf *crf = map_get_bytes(crfs, &document->leaf, sizeof document->leaf);
        for (size_t i = 0; crf && i < document->pages.count; i++) {
            Citation *citation = ARENA_NEW(arena, Citation);
            *citation = (Citation){crf, item, document->pages.items[i]};
            LIST_PUSH(arena, *citations, citation);
            crf->cited += is_variable(item);
            crf->annotated += is_variable(item) && map_get(&crf->by_word, item->name);
        }
    }
}

static bool may_be_collected(Arena *arena, const Item *item)
{
    FOR_EACH (const Origin, origin, item->origins) {
        const char *kind =
            terms_note(&terms_qualifier_origins, text_upper(arena, text_or(origin->type, "")));
        if (!kind || text_equal(kind, "collected") || origin->documents.count) {
            return true;
        }
    }
    return !item->origins.count || item->value_list;
}

// Only an annotation that is the name alone marks a field; VSTESTCD = HEIGHT explains one.
static void check_uncollected(Checker *checker, const Crf *crf)
{
    Map collected = {0};
    FOR_EACH (const Item, item, checker->define->items) {
        if (item->name && may_be_collected(checker->arena, item)) {
            map_add(checker->arena, &collected, item->name, item);
        }
    }
    FOR_EACH (const Item, item, checker->define->items) {
        const PdfAnnotation *annotation = map_get(&crf->by_text, item->name);
        if (annotation && is_variable(item) &&
            !map_add(checker->arena, &collected, item->name, item)) {
            const Origin *origin = item->origins.items[0];
            Finding *finding = report(checker, RULE_FILE_ANNOTATION, at_element(origin->element),
                                      "%s is annotated on page %zu of %s, but its origin is %s",
                                      named_item(checker, item), annotation->page, crf->file->name,
                                      quoted(checker, origin->type));
            finding_lower(checker, RULE_FILE_ANNOTATION, finding, DL_NOTE);
            finding_help(
                checker, finding,
                "if it is collected there, correct the origin; if not, let the annotation say so");
        }
    }
}

static bool is_annotated(const Crf *crf)
{
    return crf->file->pdf->annotations.count && crf->annotated * LEAST_SHARE >= crf->cited;
}

void check_annotations(Checker *checker, const Package *package)
{
    Arena *arena = checker->arena;
    Map by_leaf = {0};
    LIST(const Crf) crfs = {0};
    FOR_EACH (const LinkedFile, file, package->files) {
        if (file->leaf->is_annotated_crf && file->pdf && file->pdf->reading.status == READ_WHOLE &&
            checker_wants(checker, RULE_FILE_ANNOTATION)) {
            const Crf *crf = index_crf(arena, file);
            map_add_bytes(arena, &by_leaf, &file->leaf, sizeof file->leaf, crf);
            LIST_PUSH(arena, crfs, crf);
        }
    }
    CitationList citations = {0};
    FOR_EACH (const Item, item, checker->define->items) {
        for (size_t i = 0; item->uses.count && judged_value(item->base.element, ATTR_NAME) &&
                           i < item->origins.count;
             i++) {
            add_citations(arena, &citations, &by_leaf, item, item->origins.items[i]);
        }
    }
    FOR_EACH (const Citation, citation, citations) {
        if (is_annotated(citation->crf) && !is_annotated_once(citation->crf, citation->item)) {
            check_citation(checker, citation->crf, citation->item, citation->pages);
        }
    }
    FOR_EACH (const Crf, crf, crfs) {
        if (is_annotated(crf)) {
            check_uncollected(checker, crf);
        } else if (crf->cited) {
            checker_skip_part(checker, "file", rule_builtin(RULE_FILE_ANNOTATION), NULL,
                              "%s has no annotations of variables that can be read",
                              crf->file->name);
        }
    }
}
