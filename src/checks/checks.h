// The checks, one file per family of rules. A check reads the model and calls report(); it never
// prints, and takes time in proportion to the size of the define.
#ifndef DL_CHECKS_CHECKS_H
#define DL_CHECKS_CHECKS_H

#include "base/text.h"
#include "catalogue/terms.h"
#include "checks/checker.h"

// These report what reading and validating have already found.
void check_xml(Checker *checker);
void check_spec(Checker *checker);
void check_schema(Checker *checker, SchemaFaultList faults);

// Before the checks: rules out what makes no sense in this kind of input.
void rule_out_by_input(const Checker *checker);

// After them, in a workbook: a rule has not passed on what we made ourselves.
void rule_out_settled(const Checker *checker);

// Runs all of the others.
void checks_run(Checker *checker);

void check_header(Checker *checker);
void check_standards(Checker *checker);
void check_references(Checker *checker);
void check_cycles(Checker *checker);
void check_oids(Checker *checker);
void check_leaves(Checker *checker);
void check_keys(Checker *checker);
void check_order(Checker *checker);
void check_value_level(Checker *checker);
void check_where_clauses(Checker *checker);
void check_where_overlap(Checker *checker);
void check_datasets(Checker *checker);
void check_items(Checker *checker);
void check_transport(Checker *checker);
void check_origins(Checker *checker);
void check_origin_conventions(Checker *checker);
void check_methods(Checker *checker);
void check_text(Checker *checker);
void check_codelists(Checker *checker);
void check_analysis_results(Checker *checker);
void check_dataset_codes(Checker *checker);
void check_subject_rows(Checker *checker);
void check_display_formats(Checker *checker);
void check_same_labels(Checker *checker);
void check_sdtm_variables(Checker *checker);
void check_adam_variables(Checker *checker);
void check_origin_sources(Checker *checker);
void check_origins_1_0(Checker *checker);
void check_citations(Checker *checker);
void check_value_selection(Checker *checker);
void check_codelist_terms(Checker *checker);
void check_package(Checker *checker);
void check_terminology(Checker *checker);
void check_guides(Checker *checker);
void check_user_rules(Checker *checker);

#endif
