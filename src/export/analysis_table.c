// The table of analysis results.
#include "base/buffer.h"
#include "base/text.h"
#include "export/tables.h"
#include "model/conditions.h"

static const char *take_variables(Tabulator *tabulator, const AnalysisDataset *used)
{
    Buffer names = {.arena = tabulator->arena};
    FOR_EACH (const Element, variable, used->variables) {
        const Item *item = take_target(tabulator, KIND_ITEM, variable, ATTR_ITEM_OID);
        if (item) {
            buffer_add_separated(&names, " ", item->base.name);
        }
    }
    return buffer_text(&names);
}

// A line for each dataset, in each of the three columns.
static void put_datasets(Tabulator *tabulator, const Row *row, const AnalysisResult *result)
{
    Arena *arena = tabulator->arena;
    StringList names = {0};
    StringList variables = {0};
    StringList wheres = {0};
    FOR_EACH (const AnalysisDataset, used, result->datasets) {
        const Dataset *dataset =
            take_target(tabulator, KIND_DATASET, used->element, ATTR_ITEM_GROUP_OID);
        const char *where = criteria_text(
            arena, criteria_of_element(tabulator->define, used->element), WORDING_TABLE);
        FOR_EACH_CHILD (ref, where ? used->element : NULL, TAG_WHERE_CLAUSE_REF) {
            take_value(tabulator, ref, ATTR_WHERE_CLAUSE_OID);
        }
        LIST_PUSH(arena, names, dataset ? dataset->base.name : "");
        LIST_PUSH(arena, variables, take_variables(tabulator, used));
        LIST_PUSH(arena, wheres, text_or(where, ""));
    }
    put_text(row, "datasets", lines_text(arena, names));
    put_text(row, "variables", lines_text(arena, variables));
    put_text(row, "where", lines_text(arena, wheres));
}

static void put_result(Tabulator *tabulator, const Row *row, const AnalysisResult *result)
{
    static const AttributeColumn attributes[] = {{"reason", ATTR_ANALYSIS_REASON},
                                                 {"purpose", ATTR_ANALYSIS_PURPOSE},
                                                 {"oid", ATTR_OID},
                                                 {0}};
    const Element *element = result->base.element;
    const Element *documentation = xml_child(element, TAG_DOCUMENTATION);
    const Element *program = xml_child(element, TAG_PROGRAMMING_CODE);
    const Item *parameter = take_target(tabulator, KIND_ITEM, element, ATTR_PARAMETER_OID);
    put_attributes(tabulator, row, element, attributes);
    put_datasets(tabulator, row, result);
    put_text(row, "result", take_translated(tabulator, element, TAG_DESCRIPTION));
    put_text(row, "parameter", parameter ? parameter->base.name : NULL);
    put_text(row, "comment", take_comment(tabulator, xml_child(element, TAG_ANALYSIS_DATASETS)));
    put_text(row, "documentation", take_translated(tabulator, documentation, TAG_DESCRIPTION));
    put_text(row, "documents", take_documents(tabulator, documentation));
    put_text(row, "code", take_text(tabulator, xml_child(program, TAG_CODE)));
    put_text(row, "code_context", take_value(tabulator, program, ATTR_CONTEXT));
    put_text(row, "code_documents", take_documents(tabulator, program));
}

void tabulate_analysis_results(Tabulator *tabulator)
{
    Table *table = tabulator_add_table(
        tabulator, "analysis_results",
        "display, display_title, result, reason, purpose, parameter, datasets, variables, where, "
        "comment, documentation, documents, code, code_context, code_documents, "
        "display_documents, display_oid, oid");
    FOR_EACH (const ResultDisplay, display, tabulator->define->displays) {
        if (!display->results.count) {
            continue;
        }
        const Element *element = display->base.element;
        const Row *shared = shared_cells(table);
        put_text(shared, "display", take_value(tabulator, element, ATTR_NAME));
        put_text(shared, "display_title", take_translated(tabulator, element, TAG_DESCRIPTION));
        put_text(shared, "display_documents", take_documents(tabulator, element));
        put_text(shared, "display_oid", take_value(tabulator, element, ATTR_OID));
        FOR_EACH (const AnalysisResult, result, display->results) {
            put_result(tabulator, add_row_like(table, shared), result);
        }
    }
}
