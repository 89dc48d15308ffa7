// Finding what to annotate, from the page references of the origins.
#include "export/annotations.h"

#include <string.h>

#include "base/text.h"
#include "model/conditions.h"
#include "model/describe.h"

enum {
    LAST_PAGE = 100000,
    LONGEST_RANGE = 500,
    LONGEST_TEXT = 1000,
};

// An annotation, with what decides its place in the list.
typedef struct {
    Annotation annotation;
    size_t variable_offset;
    size_t sequence;
} Entry;

typedef LIST(const PageRange) PageRangeList;

typedef struct {
    Export *export;
    const Leaf *crf; // NULL if there is none; in 1.0 an origin can name pages even then
    LIST(Entry) entries;
    Map seen;
    Map pages_by_oid; // an item can have many uses
} Collector;

static bool mentions_crf(Arena *arena, const char *text)
{
    return text && strstr(text_upper(arena, text), "CRF");
}

static const Leaf *find_crf(Export *export)
{
    const Define *define = export->define;
    if (define->annotated_crf || define->version == DEFINE_1_0) {
        return define->annotated_crf;
    }
    FOR_EACH (const Leaf, leaf, define->leaves) {
        const bool is_document = !element_definition(leaf->base.element->parent);
        if (is_document && leaf->base.is_used &&
            (mentions_crf(export->arena, leaf->href) || mentions_crf(export->arena, leaf->title))) {
            export_warn(export, leaf->base.element,
                        "no def:AnnotatedCRF names the CRF, so %s is taken for it",
                        text_quote(export->arena, text_or(leaf->href, leaf->base.name)));
            return leaf;
        }
    }
    return NULL;
}

static void add_ranges(Export *export, PageRangeList *ranges, const PageRef *pages)
{
    Arena *arena = export->arena;
    const char *word = pages->destinations.count ? pages->destinations.items[0] : pages->bad_page;
    const char *unusable = word ? text_quote(arena, word) : NULL;
    FOR_EACH (const PageRange, range, pages->ranges) {
        if (range->last <= LAST_PAGE && range->last - range->first < LONGEST_RANGE) {
            LIST_PUSH(arena, *ranges, range);
        } else {
            unusable = text_format(arena, "%lld-%lld", range->first, range->last);
        }
    }
    if (unusable || !pages->ranges.count) {
        export_warn(export, pages->element, "%s is not annotated at %s, which gives no usable page",
                    describe_element(arena, pages->element), text_or(unusable, "a reference"));
    }
}

static PageRangeList find_pages(const Collector *collector, const Item *item)
{
    Export *export = collector->export;
    PageRangeList ranges = {0};
    FOR_EACH (const Origin, origin, item->origins) {
        FOR_EACH (const DocumentRef, document, origin->documents) {
            const Leaf *leaf = document->leaf;
            if (document->element == item->base.element || (leaf && leaf == collector->crf)) {
                FOR_EACH (const PageRef, pages, document->pages) {
                    add_ranges(export, &ranges, pages);
                }
            } else if (leaf && leaf->is_annotated_crf) {
                export_warn(export, leaf->base.element,
                            "only the first CRF is annotated, so the pages of %s are left out",
                            text_quote(export->arena, text_or(leaf->href, leaf->base.name)));
            }
        }
    }
    return ranges;
}

static PageRangeList crf_pages(Collector *collector, const Item *item)
{
    PageRangeList *ranges = map_get(&collector->pages_by_oid, item->base.oid);
    if (!ranges) {
        ranges = ARENA_NEW(collector->export->arena, PageRangeList);
        *ranges = find_pages(collector, item);
        map_add(collector->export->arena, &collector->pages_by_oid, item->base.oid, ranges);
    }
    return *ranges;
}

static void annotate(Collector *collector, const ItemRef *variable, const char *text,
                     PageRangeList ranges)
{
    Arena *arena = collector->export->arena;
    // A supplemental qualifier goes under the header of the dataset that it qualifies.
    const Dataset *own = variable->dataset;
    const Dataset *dataset = own->parent ? own->parent : own;
    text = text_clip(arena, text, LONGEST_TEXT);
    FOR_EACH (const PageRange, range, ranges) {
        for (long long page = range->first; page <= range->last; page++) {
            const char *key = text_format(arena, "%lld %zu %s", page,
                                          (size_t)dataset->base.element->offset, text);
            if (!map_add(arena, &collector->seen, key, key)) {
                Entry *entry = ARENA_NEW(arena, Entry);
                *entry = (Entry){.annotation = {.page = page, .dataset = dataset, .text = text},
                                 .variable_offset = variable->element->offset,
                                 .sequence = collector->entries.count};
                LIST_PUSH(arena, collector->entries, entry);
            }
        }
    }
}

static void collect_variables(Collector *collector, const Dataset *dataset)
{
    FOR_EACH (const ItemRef, variable, dataset->variables) {
        if (variable->item) {
            annotate(collector, variable,
                     annotation_of_variable(collector->export->arena, variable),
                     crf_pages(collector, variable->item));
        }
    }
}

static void collect_values(Collector *collector, const ValueList *list)
{
    const ItemRefList variables = value_list_variables(collector->export->arena, list);
    FOR_EACH (const ItemRef, value, list->values) {
        const PageRangeList ranges =
            value->item ? crf_pages(collector, value->item) : (PageRangeList){0};
        for (size_t i = 0; ranges.count && i < variables.count; i++) {
            annotate(collector, variables.items[i],
                     annotation_of_value(collector->export->define, value, variables.items[i]),
                     ranges);
        }
    }
}

static int compare_entries(const void *left_slot, const void *right_slot)
{
    const Entry *left = *(const Entry *const *)left_slot;
    const Entry *right = *(const Entry *const *)right_slot;
    if (left->annotation.page != right->annotation.page) {
        return left->annotation.page < right->annotation.page ? -1 : 1;
    }
    const Element *left_dataset = left->annotation.dataset->base.element;
    const Element *right_dataset = right->annotation.dataset->base.element;
    if (left_dataset != right_dataset) {
        return left_dataset->offset < right_dataset->offset ? -1 : 1;
    }
    if (left->variable_offset != right->variable_offset) {
        return left->variable_offset < right->variable_offset ? -1 : 1;
    }
    return left->sequence < right->sequence ? -1 : 1;
}

static Annotation *new_header(Arena *arena, const Annotation *first, size_t color)
{
    const Dataset *dataset = first->dataset;
    const char *name = describe_name(arena, dataset->base.name);
    const char *label = text_trim(arena, text_clip(arena, dataset->label, LONGEST_TEXT));
    Annotation *header = ARENA_NEW(arena, Annotation);
    *header = (Annotation){.page = first->page,
                           .dataset = dataset,
                           .text = *label ? text_format(arena, "%s = %s", name, label) : name,
                           .is_header = true,
                           .color = color};
    return header;
}

AnnotationList annotations_collect(Export *export)
{
    Collector collector = {.export = export, .crf = find_crf(export)};
    FOR_EACH (const Dataset, dataset, export->define->datasets) {
        collect_variables(&collector, dataset);
    }
    FOR_EACH (const ValueList, list, export->define->value_lists) {
        collect_values(&collector, list);
    }
    LIST_SORT(collector.entries, compare_entries);
    AnnotationList annotations = {0};
    Annotation *header = NULL;
    FOR_EACH (Entry, entry, collector.entries) {
        Annotation *annotation = &entry->annotation;
        const bool is_same_page = header && header->page == annotation->page;
        if (!is_same_page || header->dataset != annotation->dataset) {
            header = new_header(export->arena, annotation, is_same_page ? header->color + 1 : 0);
            LIST_PUSH(export->arena, annotations, header);
        }
        annotation->color = header->color;
        LIST_PUSH(export->arena, annotations, annotation);
    }
    return annotations;
}
