#include "base/text.h"
#include "draft/outline.h"

void outline_warn(Outline *outline, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *warning = text_vformat(outline->arena, format, arguments);
    va_end(arguments);
    LIST_PUSH(outline->arena, outline->warnings, warning);
}

const char *outline_summary(const Outline *outline, const char *fact)
{
    const DraftDataset *summary = map_get(&outline->datasets_by_name, "TS");
    return summary ? map_get(&summary->survey.summary, fact) : NULL;
}

const char *outline_study_name(const Outline *outline)
{
    const char *name = NULL;
    FOR_EACH (const DraftDataset, dataset, outline->datasets) {
        const char *own = survey_only_value(&dataset->survey, "STUDYID");
        const SurveyedVariable *variable = map_get(&dataset->survey.variables_by_name, "STUDYID");
        const bool has_several = variable && variable->seen.terms.list.count > 1;
        if (has_several || (name && own && !text_equal(name, own))) {
            return NULL;
        }
        name = text_or(name, own);
    }
    return name;
}

const char *draft_make(Arena *arena, const DraftSources *sources, Draft *draft)
{
    Outline outline = {arena, sources};
    const char *error = outline_read_folder(&outline);
    if (!error) {
        outline_choose_standards(&outline);
        error = outline_describe_datasets(&outline);
    }
    if (!error) {
        outline_pool_terms(&outline);
        outline_make_codelists(&outline);
        *draft = (Draft){define_build(outline_compose(&outline), DEFINE_2_1), outline.warnings};
        outline_summarise(&outline, draft);
    }
    return error;
}
