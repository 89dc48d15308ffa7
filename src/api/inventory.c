#include "api/inventory.h"

#include "base/text.h"
#include "model/describe.h"

enum {
    LONGEST_STUDY_NAME = 1000,
};

static const char *describe_standard(Arena *arena, const Standard *standard)
{
    const char *set = xml_value(standard->base.element, ATTR_PUBLISHING_SET);
    return text_format(arena, "%s%s%s %s", describe_name(arena, standard->base.name),
                       set ? " " : "", text_or(set, ""), describe_name(arena, standard->version));
}

void inventory_take(FileResult *result, const Define *define)
{
    Arena *arena = result->arena;
    size_t *counts = result->counts;
    if (define->study_name) {
        result->study = text_copy(arena, text_clip(arena, define->study_name, LONGEST_STUDY_NAME));
    }
    result->family = define->family ? family_name(define->family) : NULL;
    result->is_no_submission = !define->is_submission;
    FOR_EACH (const Standard, standard, define->standards) {
        LIST_PUSH(arena, result->standards, describe_standard(arena, standard));
    }
    FOR_EACH (const Dataset, dataset, define->datasets) {
        LIST_PUSH(arena, result->datasets, text_copy(arena, dataset->base.name));
        counts[COUNT_VARIABLES] += dataset->variables.count;
    }
    FOR_EACH (const ValueList, list, define->value_lists) {
        counts[COUNT_VALUES] += list->values.count;
    }
    FOR_EACH (const DocumentRef, document, define->document_refs) {
        counts[COUNT_PAGE_REFERENCES] += document->pages.count;
    }
    FOR_EACH (const CodeList, codelist, define->codelists) {
        counts[COUNT_CDISC_CODELISTS] += codelist->nci_code && !codelist->external;
    }
    counts[COUNT_DATASETS] = define->datasets.count;
    counts[COUNT_WHERE_CLAUSES] = define->where_clauses.count;
    counts[COUNT_CODELISTS] = define->codelists.count;
    counts[COUNT_METHODS] = define->methods.count;
    counts[COUNT_COMMENTS] = define->comments.count;
    counts[COUNT_LEAVES] = define->leaves.count;
    counts[COUNT_ANALYSIS_RESULTS] = define->results.count;
    counts[COUNT_DEFINITIONS] = define->definitions.count;
    counts[COUNT_REFERENCES] = define->reference_count;
}
