// What a draft holds, and what a person must still fill in, by the workbook's sheets and columns.
#include "base/text.h"
#include "draft/outline.h"

typedef struct {
    size_t variables;
    size_t values;
    size_t no_dataset_label;
    size_t no_class;
    size_t no_structure;
    size_t no_keys;
    size_t no_repeating;
    size_t no_rows;
    size_t no_label;
    size_t no_mandatory;
    size_t no_data;
} Counts;

static Counts count(const Outline *outline)
{
    Counts counts = {0};
    FOR_EACH (const DraftDataset, dataset, outline->datasets) {
        const bool has_rows = dataset->survey.reader.table.row_count > 0;
        counts.no_dataset_label += !dataset->label;
        counts.no_class += !dataset->blueprint->class_name;
        counts.no_structure += !dataset->blueprint->structure;
        counts.no_keys += !dataset->survey.keys.keys.count;
        counts.no_repeating += !survey_repeating(&dataset->survey);
        counts.no_rows += !has_rows;
        FOR_EACH (const DraftItem, variable, dataset->variables) {
            counts.variables++;
            counts.values += variable->values.count;
            counts.no_label += !variable->label;
            counts.no_mandatory += !dataset->standard->guide;
            counts.no_data += has_rows && !variable->seen->facts.has_values;
        }
    }
    return counts;
}

typedef struct {
    const char *column; // NULL ends a list of them
    size_t rows;
} Gap;

// Nothing for a sheet without gaps. `all` is its number of rows.
static void add_line(Arena *arena, Draft *draft, const char *sheet, size_t all, const Gap *gaps)
{
    StringList words = {0};
    for (const Gap *gap = gaps; gap->column; gap++) {
        if (gap->rows) {
            LIST_PUSH(arena, words,
                      gap->rows == all ? gap->column
                                       : text_format(arena, "%s (%zu row%s)", gap->column,
                                                     gap->rows, text_plural(gap->rows)));
        }
    }
    if (words.count) {
        LIST_PUSH(arena, draft->gaps,
                  text_format(arena, "%s: %s", sheet, text_join(arena, words, "; ")));
    }
}

static bool lacks_version(const Outline *outline)
{
    FOR_EACH (const DraftStandard, standard, outline->standards) {
        if (!standard->version) {
            return true;
        }
    }
    FOR_EACH (const DraftList, list, outline->codelists) {
        if (list->release && !list->release->date) {
            return true;
        }
    }
    return false;
}

static bool has_terminology(const Outline *outline)
{
    FOR_EACH (const DraftList, list, outline->codelists) {
        if (list->release) {
            return true;
        }
    }
    return false;
}

static const char *counted(Arena *arena, size_t number, const char *noun)
{
    return text_format(arena, "%zu %s%s", number, noun, text_plural(number));
}

void outline_summarise(const Outline *outline, Draft *draft)
{
    Arena *arena = outline->arena;
    const Counts counts = count(outline);
    draft->contents =
        text_format(arena, "%s, %s, %s and %s", counted(arena, outline->datasets.count, "dataset"),
                    counted(arena, counts.variables, "variable"),
                    counted(arena, counts.values, "value-level row"),
                    counted(arena, outline->codelists.count, "codelist"));
    add_line(arena, draft, "Define", 1,
             (const Gap[]){{"StudyName and ProtocolName", !outline_study_name(outline)},
                           {"StudyDescription", !outline_summary(outline, "title")},
                           {0}});
    add_line(arena, draft, "Datasets", outline->datasets.count,
             (const Gap[]){{"Label", counts.no_dataset_label},
                           {"Class", counts.no_class},
                           {"Structure", counts.no_structure},
                           {"Key Variables", counts.no_keys},
                           {"Repeating", counts.no_repeating},
                           {"Comment, where there is no data", counts.no_rows},
                           {0}});
    add_line(arena, draft, "Variables", counts.variables,
             (const Gap[]){{"Label", counts.no_label},
                           {"Mandatory", counts.no_mandatory},
                           {"Origin, with its Pages, Method or Predecessor", counts.variables},
                           {"Comment, where there is no data", counts.no_data},
                           {0}});
    add_line(arena, draft, "ValueLevel", counts.values,
             (const Gap[]){{"Origin, unless the variable's holds for all", counts.values}, {0}});
    add_line(
        arena, draft, "Codelists", outline->codelists.count,
        (const Gap[]){{"Terminology and NCI codes (--ct adds them)",
                       has_terminology(outline) ? 0 : outline->codelists.count},
                      {"the terms that could have occurred, but did not", outline->codelists.count},
                      {0}});
    add_line(arena, draft, "Standards", 1, (const Gap[]){{"Version", lacks_version(outline)}, {0}});
}
