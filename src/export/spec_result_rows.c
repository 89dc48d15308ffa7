// The rows of Analysis Displays and Analysis Results.
#include "export/spec_writer.h"

// The two cells that name a result's datasets.
typedef struct {
    Buffer criteria;
    Buffer variables;
    bool needs_criteria;
    Map names;
} Selection;

static void write_selection(GridRow row, Selection *selection)
{
    grid_set(row, COLUMN_CRITERIA,
             selection->needs_criteria ? buffer_text(&selection->criteria) : NULL);
    grid_set(row, COLUMN_VARIABLES,
             selection->variables.size ? buffer_text(&selection->variables) : NULL);
}

static void add_to_selection(SpecWriter *writer, GridRow row, Selection *selection,
                             const AnalysisDataset *used, const char *name)
{
    const char *where = carry_where(writer, row, used->element, used->dataset);
    selection->needs_criteria = selection->needs_criteria || where || !used->variables.count;
    map_add(writer->arena, &selection->names, name, name);
    buffer_add_separated(&selection->criteria, "\n",
                         text_format(writer->arena, "%s[%s]", name, text_or(where, "")));
    FOR_EACH (const Element, variable, used->variables) {
        buffer_add_separated(
            &selection->variables, ", ",
            text_format(writer->arena, "%s.%s", name,
                        carry_item_name(writer, variable, ATTR_ITEM_OID, used->dataset)));
    }
}

// A dataset that comes again starts the next pair of columns.
static void carry_datasets(SpecWriter *writer, GridRow row, const AnalysisResult *result)
{
    const Selection empty = {.criteria = {writer->arena}, .variables = {writer->arena}};
    Selection selection = empty;
    size_t count = 0;
    FOR_EACH (const AnalysisDataset, used, result->datasets) {
        const char *name =
            text_or(carry_reference(writer, used->element, ATTR_ITEM_GROUP_OID, KIND_DATASET), "?");
        if (map_get(&selection.names, name)) {
            write_selection(grid_repeat(row, count++), &selection);
            selection = empty;
        }
        add_to_selection(writer, row, &selection, used, name);
    }
    write_selection(grid_repeat(row, count), &selection);
}

// The first PARAMCD that a dataset's own clause tests.
static const Item *tested_parameter(const AnalysisResult *result)
{
    FOR_EACH (const AnalysisDataset, used, result->datasets) {
        const ItemRef *parameter =
            used->dataset ? dataset_variable_named(used->dataset, "PARAMCD") : NULL;
        for (size_t i = 0; parameter && used->where_clause && i < used->where_clause->checks.count;
             i++) {
            if (used->where_clause->checks.items[i]->item == parameter->item) {
                return parameter->item;
            }
        }
    }
    return NULL;
}

static void carry_parameter(SpecWriter *writer, GridRow row, const AnalysisResult *result)
{
    const Element *element = result->base.element;
    const Item *granted = tested_parameter(result);
    if (!carry_value(writer, element, ATTR_PARAMETER_OID)) {
        grid_set(row, COLUMN_PARAMETER, NULL)->says_none = granted;
    } else if (!granted || result->parameter != granted) {
        grid_set(row, COLUMN_PARAMETER, carry_item_name(writer, element, ATTR_PARAMETER_OID, NULL));
    }
}

static void write_result(SpecWriter *writer, const ResultDisplay *display,
                         const AnalysisResult *result)
{
    const Element *element = result->base.element;
    const GridRow row = add_definition(writer, SHEET_RESULTS, &result->base);
    grid_set(row, COLUMN_DISPLAY, id_of(writer, display));
    carry_translated(writer, row, xml_child(element, TAG_DESCRIPTION), COLUMN_DESCRIPTION, true);
    carry_unless(writer, row, element, COLUMN_REASON, "");
    carry_unless(writer, row, element, COLUMN_RESULT_PURPOSE, "");
    carry_columns(writer, row, xml_child(element, TAG_ANALYSIS_DATASETS),
                  (const Column[]){COLUMN_JOIN_COMMENT, NO_COLUMN});
    carry_datasets(writer, row, result);
    carry_parameter(writer, row, result);
    const Element *documentation = carry(writer, xml_child(element, TAG_DOCUMENTATION));
    carry_translated(writer, row, xml_child(documentation, TAG_DESCRIPTION), COLUMN_DOCUMENTATION,
                     xml_child(documentation, TAG_DOCUMENT_REF));
    carry_documents(writer, row, documentation, COLUMN_DOCUMENTATION_REFS, NO_COLUMN);
    const Element *code = xml_child(element, TAG_PROGRAMMING_CODE);
    if (code && (code->first_child || code->attribute_count)) {
        carry_columns(writer, row, code, (const Column[]){COLUMN_PROGRAMMING_CONTEXT, NO_COLUMN});
        grid_set(row, COLUMN_PROGRAMMING_CODE, carry_text(writer, xml_child(code, TAG_CODE)));
        carry_documents(writer, row, code, COLUMN_PROGRAMMING_DOCUMENT, COLUMN_PAGES);
    }
}

void add_rows_of_results(SpecWriter *writer)
{
    FOR_EACH (const ResultDisplay, display, writer->define->displays) {
        const Element *element = display->base.element;
        const GridRow row = add_definition(writer, SHEET_DISPLAYS, &display->base);
        carry(writer, element->parent);
        carry_unless(writer, row, element, COLUMN_DISPLAY_NAME, id_of(writer, display));
        carry_translated(writer, row, xml_child(element, TAG_DESCRIPTION), COLUMN_DISPLAY_TITLE,
                         true);
        carry_documents(writer, row, element, COLUMN_DOCUMENT, COLUMN_PAGES);
        FOR_EACH (const AnalysisResult, result, display->results) {
            write_result(writer, display, result);
        }
    }
}
