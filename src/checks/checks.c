#include "checks/checks.h"

#include "checks/causes.h"

// At one position, findings come in this order. check_text leaves out what those before it found.
static void (*const checks[])(Checker *checker) = {
    check_header,
    check_standards,
    check_references,
    check_cycles,
    check_oids,
    check_leaves,
    check_keys,
    check_order,
    check_value_level,
    check_where_clauses,
    check_where_overlap,
    check_datasets,
    check_items,
    check_transport,
    check_origins,
    check_origin_conventions,
    check_methods,
    check_codelists,
    check_analysis_results,
    check_dataset_codes,
    check_subject_rows,
    check_display_formats,
    check_same_labels,
    check_sdtm_variables,
    check_adam_variables,
    check_origin_sources,
    check_origins_1_0,
    check_citations,
    check_value_selection,
    check_text,
    check_package,
    check_terminology,
    check_codelist_terms, // which leaves out what check_terminology found
    check_guides,         // which takes the place of some findings of those before it
    check_user_rules,
};

void checks_run(Checker *checker)
{
    for (size_t i = 0; i < COUNT_OF(checks); i++) {
        checks[i](checker);
    }
    assign_empty_column_causes(checker);
}
