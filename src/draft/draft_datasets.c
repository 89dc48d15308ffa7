// A dataset's variables and values, from its survey and its guide.
#include <string.h>

#include "base/text.h"
#include "catalogue/terms.h"
#include "draft/outline.h"

static const char *label_of(Arena *arena, const char *in_file, const char *in_guide)
{
    return text_is_blank(in_file) ? in_guide : text_trim(arena, in_file);
}

// What the data state, even if the dataset's name suggests another. Otherwise that name will tell.
static const char *domain_of(const DraftDataset *dataset)
{
    const Survey *survey = &dataset->survey;
    if (dataset->standard->family == FAMILY_ADAM || text_starts_with(survey->name, "SUPPQUAL")) {
        return NULL;
    }
    const char *parent =
        supplemental_parent_name(survey->name) ? survey_only_value(survey, "RDOMAIN") : NULL;
    return text_or(parent, survey_only_value(survey, "DOMAIN"));
}

static bool has_result(const Survey *survey, const SeenTerm *code, ColumnType type)
{
    FOR_EACH (const SurveyedVariable, result, survey->results) {
        if (result->column->type == type && survey_value(code, result)->facts.has_values) {
            return true;
        }
    }
    return false;
}

// A parameter has AVAL or AVALC. A code that has no result at all is listed under the first.
static void add_values(Arena *arena, const Survey *survey, DraftItem *owner)
{
    const SurveyedVariable *result = owner->variable;
    const SeenTermList codes = seen_terms_sorted(arena, &survey->selector->seen.terms);
    FOR_EACH (const SeenTerm, code, codes) {
        const Seen *seen = survey_value(code, result);
        const bool is_measured = has_result(survey, code, COLUMN_NUMBERS);
        const bool is_empty = !is_measured && !has_result(survey, code, COLUMN_TEXT);
        if (seen->facts.has_values || (result->result_number == 1 && is_empty)) {
            DraftItem *value = ARENA_NEW(arena, DraftItem);
            *value = (DraftItem){
                result, seen, code->value, code->has_other_decodes ? NULL : code->decode,
                shape_of_value(&seen->facts, result->column, owner->shape, is_measured)};
            LIST_PUSH(arena, owner->values, value);
        }
    }
}

static const Blueprint *find_blueprint(GuideReader *guides, const DraftDataset *dataset)
{
    static const Blueprint none = {0};
    DatasetSketch sketch = {.name = dataset->survey.name};
    FOR_EACH (const SurveyedVariable, variable, dataset->survey.variables) {
        LIST_PUSH(guides->arena, sketch.variables, variable->name);
    }
    const Guide *guide = dataset->standard->guide;
    return guide ? blueprint_of(guides, guide, &sketch) : &none;
}

static void describe(GuideReader *guides, DraftDataset *dataset)
{
    Arena *arena = guides->arena;
    Survey *survey = &dataset->survey;
    dataset->blueprint = find_blueprint(guides, dataset);
    if (survey->keys.subject_keys.count &&
        text_equal_any_case(dataset->blueprint->structure, "One record per subject")) {
        survey->keys.keys = survey->keys.subject_keys;
    }
    dataset->label = label_of(arena, survey->reader.table.label, dataset->blueprint->label);
    dataset->domain = domain_of(dataset);
    const GuideDataset *domain =
        dataset->domain ? guide_dataset(guides, dataset->standard->guide, dataset->domain) : NULL;
    dataset->domain_label = domain ? domain->label : NULL;
    FOR_EACH (const SurveyedVariable, variable, survey->variables) {
        DraftItem *item = ARENA_NEW(arena, DraftItem);
        *item = (DraftItem){variable, &variable->seen};
        if (dataset->standard->guide) {
            item->match = blueprint_variable(guides, dataset->blueprint, variable->name);
        }
        item->label = label_of(arena, variable->column->label, item->match.label);
        item->shape = shape_of_variable(&variable->seen.facts, variable->column, variable->name,
                                        variable->result_number > 0);
        if (variable->result_number) {
            add_values(arena, survey, item);
        }
        LIST_PUSH(arena, dataset->variables, item);
    }
}

static void warn_of_gaps(Outline *outline, const Survey *survey)
{
    const SurveyedVariable *selector = survey->selector;
    if (survey->keys.obstacle) {
        outline_warn(outline, "%s has no keys: %s", survey->name, survey->keys.obstacle);
    }
    if (selector && selector->seen.terms.is_lost) {
        outline_warn(outline, "%s has no value-level rows: %s has too many codes", survey->name,
                     selector->name);
    } else if (selector && selector->seen.terms.has_misfits) {
        outline_warn(outline,
                     "some codes of %s.%s have no value-level rows: they are very long, or hold a "
                     "date, a leading blank or a character that does not print",
                     survey->name, selector->name);
    }
    if (survey->variables.count < survey->reader.table.columns.count) {
        outline_warn(outline, "%s has several columns of one name; the first is described",
                     survey->file);
    }
}

static size_t rank_of(const DraftDataset *dataset)
{
    const StringList classes = terms_draft_class_order.values;
    size_t rank = 0;
    while (rank < classes.count &&
           !text_equal(classes.items[rank], dataset->blueprint->class_name)) {
        rank++;
    }
    return text_equal(dataset->survey.name, "ADSL") ? 0 : rank;
}

static int compare_datasets(const void *left_slot, const void *right_slot)
{
    const DraftDataset *left = *(DraftDataset *const *)left_slot;
    const DraftDataset *right = *(DraftDataset *const *)right_slot;
    if (rank_of(left) != rank_of(right)) {
        return rank_of(left) < rank_of(right) ? -1 : 1;
    }
    return strcmp(left->survey.name, right->survey.name);
}

const char *outline_describe_datasets(Outline *outline)
{
    GuideReader guides = {outline->arena, outline->sources->guides};
    FOR_EACH (DraftDataset, dataset, outline->datasets) {
        describe(&guides, dataset);
    }
    LIST_SORT(outline->datasets, compare_datasets);
    FOR_EACH (const DraftDataset, dataset, outline->datasets) {
        warn_of_gaps(outline, &dataset->survey);
    }
    return guides.error;
}
