// Analysis results: a list of the displays, a section for each, and in that one for each result.
#include "base/text.h"
#include "model/describe.h"
#include "view/viewer.h"

enum {
    DISPLAY_NAME,
    DISPLAY_TITLE,
    DISPLAY_RESULTS
};
enum {
    DATA_DATASET,
    DATA_VARIABLES,
    DATA_CRITERIA
};

static const ViewColumn display_columns[] = {{"Display", 2}, {"Title", 5}, {"Results", 5}};
static const ViewColumn data_columns[] = {
    {"Dataset", 1}, {"Analysis variables", 3}, {"Records", 5}};

static const char *result_title(Arena *arena, const AnalysisResult *result)
{
    const char *description = element_translated(result->base.element, TAG_DESCRIPTION);
    return text_is_blank(description) ? result->base.name : text_trim(arena, description);
}

static void add_analysis_dataset(Viewer *viewer, ViewTable *table, const AnalysisDataset *used)
{
    Arena *arena = viewer->arena;
    const ViewRow *row = rows_add(arena, table, &table->rows, NULL);
    Pen pen = pen_in(arena, row, DATA_DATASET);
    if (follow(viewer, &pen, KIND_DATASET, used->element, ATTR_ITEM_GROUP_OID)) {
        write_reference(viewer, &pen, &used->dataset->base);
    }
    pen = pen_in(arena, row, DATA_VARIABLES);
    FOR_EACH (const Element, variable, used->variables) {
        const Item *item = follow(viewer, &pen, KIND_ITEM, variable, ATTR_ITEM_OID);
        if (item) {
            write_item_name(viewer, &pen, item, used->dataset);
            pen_write(&pen, " ", STYLE_PLAIN);
            pen_write(&pen, describe_name(viewer->scratch, text_or(item->label, "")), STYLE_QUIET);
        }
        pen_break(&pen);
    }
    pen = pen_in(arena, row, DATA_CRITERIA);
    write_criteria(viewer, &pen, used->element, used->dataset);
}

static void write_parameter(Viewer *viewer, Pen *pen, const AnalysisResult *result)
{
    const Item *parameter =
        follow(viewer, pen, KIND_ITEM, result->base.element, ATTR_PARAMETER_OID);
    if (parameter) {
        write_item_name(viewer, pen, parameter,
                        result->datasets.count ? result->datasets.items[0]->dataset : NULL);
    }
}

static void add_explanations(Viewer *viewer, ViewSection *section, const Element *result)
{
    Arena *arena = viewer->arena;
    ViewTable *facts = section_add_facts(arena, section);
    Pen pen = fact_start(arena, facts, "Comment on the data");
    write_comment(viewer, &pen, xml_child(result, TAG_ANALYSIS_DATASETS), NULL);
    pen = fact_start(arena, facts, "Documentation");
    FOR_EACH_CHILD (documentation, result, TAG_DOCUMENTATION) {
        write_translated(viewer, &pen, documentation, TAG_DESCRIPTION);
        write_documents(viewer, &pen, documentation);
    }
    pen = fact_start(arena, facts, "Program");
    FOR_EACH_CHILD (program, result, TAG_PROGRAMMING_CODE) {
        pen_write(&pen, take(viewer, program, ATTR_CONTEXT), STYLE_QUIET);
        FOR_EACH_CHILD (code, program, TAG_CODE) {
            pen_code(&pen, ledger_take_text(&viewer->ledger, code));
        }
        write_documents(viewer, &pen, program);
    }
}

// The section's title has one text. This has them all, if there are more.
static void add_translations(Viewer *viewer, ViewTable *facts, const Element *element)
{
    Pen pen = fact_start(viewer->arena, facts, "Description");
    write_translated(viewer, &pen, element, TAG_DESCRIPTION);
    if (pen.cell->paragraphs.count == 1 &&
        !text_is_blank(element_translated(element, TAG_DESCRIPTION))) {
        *pen.cell = (ViewCell){0};
    }
}

static void add_result(Viewer *viewer, ViewSection *parent, const AnalysisResult *result)
{
    static const AttributeFact attributes[] = {
        {"Reason", ATTR_ANALYSIS_REASON}, {"Purpose", ATTR_ANALYSIS_PURPOSE}, {0}};
    Arena *arena = viewer->arena;
    const Element *element = result->base.element;
    const char *title = result_title(viewer->scratch, result);
    ViewSection *section =
        section_add(arena, &parent->sections, enter_definition(viewer, &result->base), title, NULL);
    viewer->user.name = describe_name(viewer->scratch, title);
    ViewTable *facts = section_add_facts(arena, section);
    add_translations(viewer, facts, element);
    add_attribute_facts(viewer, facts, element, attributes);
    Pen pen = fact_start(arena, facts, "Parameter");
    write_parameter(viewer, &pen, result);
    pen = fact_start(arena, facts, "Status");
    write_flags(viewer, &pen, element);
    ViewTable *table = section_add_table(arena, section, data_columns, COUNT_OF(data_columns));
    FOR_EACH (const AnalysisDataset, used, result->datasets) {
        add_analysis_dataset(viewer, table, used);
    }
    add_explanations(viewer, section, element);
}

static void add_display(Viewer *viewer, ViewSection *parent, ViewTable *overview,
                        const ResultDisplay *display)
{
    Arena *arena = viewer->arena;
    const Element *element = display->base.element;
    const char *anchor = enter_definition(viewer, &display->base);
    take(viewer, element, ATTR_NAME);
    ViewSection *section = section_add(arena, &parent->sections, anchor, display->base.name,
                                       element_translated(element, TAG_DESCRIPTION));
    Pen pen = fact_start(arena, section_add_facts(arena, section), "Display");
    write_documents(viewer, &pen, element);

    const ViewRow *row = rows_add(arena, overview, &overview->rows, NULL);
    pen = pen_in(arena, row, DISPLAY_NAME);
    pen_refer(&pen, display->base.name, STYLE_NAME, anchor);
    write_flags(viewer, &pen, element);
    pen = pen_in(arena, row, DISPLAY_TITLE);
    write_translated(viewer, &pen, element, TAG_DESCRIPTION);
    pen = pen_in(arena, row, DISPLAY_RESULTS);
    FOR_EACH (const AnalysisResult, result, display->results) {
        pen_refer(&pen, result_title(viewer->scratch, result), STYLE_PLAIN,
                  anchor_of(viewer, &result->base));
        pen_break(&pen);
        add_result(viewer, section, result);
    }
}

void add_results(Viewer *viewer, ViewSection *section)
{
    ViewTable *overview =
        section_add_table(viewer->arena, section, display_columns, COUNT_OF(display_columns));
    FOR_EACH (const ResultDisplay, display, viewer->define->displays) {
        add_display(viewer, section, overview, display);
    }
    FOR_EACH (const AnalysisResult, result, viewer->define->results) {
        if (result->base.element->parent->tag != TAG_RESULT_DISPLAY) {
            add_result(viewer, section, result);
        }
    }
}
