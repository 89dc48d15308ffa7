// Page references against the PDF documents that they point into.
#include <string.h>

#include "base/suggest.h"
#include "checks/package.h"

enum {
    MOST_LISTED = 8,
    MOST_NAMES_COMPARED = 2000,
};

static void check_numbers(Checker *checker, const PageRef *pages, const LinkedFile *file)
{
    Arena *arena = checker->arena;
    const size_t count = file->pdf->page_count;
    StringList beyond = {0};
    bool is_range = false;
    FOR_EACH (const PageRange, range, pages->ranges) {
        if (range->last > (long long)count) {
            is_range = range->first != range->last;
            LIST_PUSH(arena, beyond,
                      is_range ? text_format(arena, "%lld to %lld", range->first, range->last)
                               : text_format(arena, "%lld", range->last));
        }
    }
    if (beyond.count) {
        const AttributeId attribute = checker->define->version == DEFINE_1_0 ? ATTR_ORIGIN
                                      : is_range || !xml_has(pages->element, ATTR_PAGE_REFS)
                                          ? ATTR_LAST_PAGE
                                          : ATTR_PAGE_REFS;
        Finding *finding =
            report(checker, RULE_FILE_PAGE, at_attribute(pages->element, attribute),
                   "%s refers to page%s %s, but %s has only %zu page%s",
                   named(checker, pages->element), is_range ? "s" : text_plural(beyond.count),
                   text_enumerate(arena, beyond, "and", MOST_LISTED), file->name, count,
                   text_plural(count));
        finding_cause(finding,
                      (Cause){{"missing page", file->link, text_join(arena, beyond, " ")}});
        FOR_EACH (const char, page, beyond) {
            finding_value(checker, finding, page);
        }
    }
}

// Blanks separate the names in PageRefs, so one within a name is written #20 or %20.
static bool has_destination(Arena *arena, const Pdf *pdf, const char *name)
{
    char *escaped = text_copy(arena, name);
    for (char *at = escaped; (at = strchr(at, '#'));) {
        *at = '%';
    }
    return map_get(&pdf->destinations_by_name, name) ||
           map_get(&pdf->destinations_by_name, leaf_path(arena, &(Leaf){.href = escaped}));
}

static void check_destinations(Checker *checker, const PageRef *pages, const LinkedFile *file)
{
    const Pdf *pdf = file->pdf;
    const char *all = xml_value(pages->element, ATTR_PAGE_REFS);
    const Place place = at_attribute(pages->element, ATTR_PAGE_REFS);
    StringList lacking = {0};
    StringList names = {0};
    FOR_EACH (const char, name, pages->destinations) {
        if (!has_destination(checker->arena, pdf, name)) {
            LIST_PUSH(checker->arena, names, name);
            LIST_PUSH(checker->arena, lacking, quoted(checker, name));
        }
    }
    if (!names.count) {
        return;
    }
    Finding *finding = report(
        checker, RULE_FILE_DESTINATION, place, "%s refers to the destination%s %s, which %s lacks",
        named(checker, pages->element), text_plural(lacking.count),
        text_enumerate(checker->arena, lacking, "and", MOST_LISTED), file->name);
    finding_cause(
        finding, (Cause){{"missing destination", file->link,
                          pdf->destinations.count ? text_join(checker->arena, names, " ") : NULL}});
    FOR_EACH (const char, name, names) {
        finding_value(checker, finding, name);
    }
    const char *near = finding && pdf->destinations.count <= MOST_NAMES_COMPARED
                           ? suggest_same_meaning(names.items[0], pdf->destinations)
                           : NULL;
    if (map_get(&pdf->destinations_by_name, all)) {
        finding_help(checker, finding,
                     "blanks separate the names in PageRefs: write one within a name as #20");
    } else if (near) {
        finding_help(checker, finding, "did you mean %s?", quoted(checker, near));
    } else if (!pdf->destinations.count) {
        finding_help(checker, finding,
                     "the PDF has no named destinations at all: add them, or give page numbers");
    }
}

// Why the references into a document cannot be checked, or NULL.
static const char *obstacle_in(Arena *arena, const LinkedFile *file)
{
    if (!file) {
        return "a page reference has no document";
    }
    const char *cause = file->target.kind != TARGET_FILE ? "was not found"
                        : !file->pdf                     ? "is not a PDF document"
                                                         : file->pdf->reading.cause;
    return cause ? text_format(arena, "%s %s", file->name, cause) : NULL;
}

void check_pages(Checker *checker, const Package *package)
{
    Arena *arena = checker->arena;
    Map told = {0};
    FOR_EACH (const DocumentRef, document, checker->define->document_refs) {
        const LinkedFile *file = package_file(package, document->leaf);
        const char *obstacle = obstacle_in(arena, file);
        FOR_EACH (const PageRef, pages, document->pages) {
            if (file && !obstacle) {
                check_numbers(checker, pages, file);
                check_destinations(checker, pages, file);
                continue;
            }
            const Rule *rule =
                rule_builtin(pages->destinations.count ? RULE_FILE_DESTINATION : RULE_FILE_PAGE);
            if (!map_add(arena, &told, text_format(arena, "%s %s", rule->name, obstacle), rule)) {
                checker_skip_part(checker, "file", rule, NULL, "%s", obstacle);
            }
        }
    }
}
