// Which tables there are, and in what order.
#include "export/tables.h"

#include "base/text.h"
#include "export/export.h"

TableList export_tables(Export *export)
{
    Tabulator tabulator = tabulator_new(export->arena, export->define);
    tabulate_study(&tabulator);
    tabulate_standards(&tabulator);
    tabulate_datasets(&tabulator);
    tabulate_variables(&tabulator);
    tabulate_values(&tabulator);
    tabulate_where_clauses(&tabulator);
    tabulate_codelists(&tabulator);
    tabulate_methods(&tabulator);
    tabulate_comments(&tabulator);
    tabulate_documents(&tabulator);
    tabulate_analysis_results(&tabulator);
    tabulate_unused_items(&tabulator);
    tabulator_list_the_rest(&tabulator,
                            tabulator_add_table(&tabulator, "other_metadata",
                                                "line, part_of, element, attribute, value"));
    return tabulator.tables;
}

bool export_omits(const Table *table)
{
    return !table->rows.count &&
           (text_equal(table->name, "analysis_results") ||
            text_equal(table->name, "unused_items") || text_equal(table->name, "other_metadata"));
}
