// The review tables. Each function adds those of its name to the tabulator.
#ifndef DL_EXPORT_TABLES_H
#define DL_EXPORT_TABLES_H

#include "export/cells.h"

void tabulate_study(Tabulator *tabulator);
void tabulate_standards(Tabulator *tabulator);
void tabulate_documents(Tabulator *tabulator);
void tabulate_datasets(Tabulator *tabulator);

void tabulate_variables(Tabulator *tabulator);
void tabulate_values(Tabulator *tabulator);
void tabulate_unused_items(Tabulator *tabulator);

void tabulate_codelists(Tabulator *tabulator);
void tabulate_where_clauses(Tabulator *tabulator);
void tabulate_methods(Tabulator *tabulator);
void tabulate_comments(Tabulator *tabulator);

void tabulate_analysis_results(Tabulator *tabulator);

// Fills the columns `method`, `method_*`, `formal_expression` and `expression_context`.
void put_method(Tabulator *tabulator, const Row *row, const Method *method);

#endif
