// The blueprint of an ADaM dataset.
#include <string.h>

#include "base/text.h"
#include "catalogue/terms.h"
#include "standards/guide_families.h"
#include "standards/guide_template.h"

enum {
    LONGEST_ENDING = 8,
};

static const char subject_level[] = "SUBJECT LEVEL ANALYSIS DATASET";
static const char basic_structure[] = "BASIC DATA STRUCTURE";

// Only ADSL has its class by its name. The variables speak only where no class is stated.
static const char *class_of(const Plan *plan)
{
    const char *stated = plan->class_name;
    if (text_equal(plan->name, "ADSL")) {
        return subject_level;
    }
    if (text_equal(stated, subject_level) && !strstr(plan->name, "ADSL")) {
        return NULL;
    }
    if (text_equal(terms_note(&terms_classes, stated), "analysis")) {
        return stated;
    }
    const bool has_value = plan_has_variable(plan, "AVAL") || plan_has_variable(plan, "AVALC");
    return has_value && plan_has_variable(plan, "PARAMCD") ? basic_structure : NULL;
}

static void take_supplement(const Plan *plan)
{
    Blueprint *blueprint = plan->blueprint;
    const char *named = terms_note(&terms_adam_named_structures, plan->name);
    blueprint->dataset = plan_stated_dataset(plan, blueprint->class_name);
    if (blueprint->dataset) {
        return;
    }
    blueprint->dataset = plan_assumed_dataset(plan, blueprint->class_name);
    if (!blueprint->dataset && named) {
        blueprint->dataset = plan_assumed_dataset(plan, named);
        blueprint->kind = blueprint->dataset ? BLUEPRINT_STANDARD : blueprint->kind;
    }
    blueprint->is_assumed = blueprint->dataset != NULL;
    blueprint->lacking =
        blueprint->dataset ? NULL : terms_note(&terms_adam_supplements, blueprint->class_name);
}

void plan_analysis(Plan *plan)
{
    Blueprint *blueprint = plan->blueprint;
    if (!plan->main) {
        return;
    }
    blueprint->class_name = class_of(plan);
    blueprint->dataset = guide_dataset(plan->reader, plan->main, blueprint->class_name);
    blueprint->kind = blueprint->dataset ? BLUEPRINT_STANDARD : BLUEPRINT_CUSTOM;
    if (!blueprint->dataset) {
        take_supplement(plan);
    } else if (text_equal(plan->name, "ADSL") && !text_equal(blueprint->dataset->label, "ADSL")) {
        blueprint->label = blueprint->dataset->label;
    }
    const char *const lenders[] = {subject_level, basic_structure};
    for (size_t i = 0; i < COUNT_OF(lenders); i++) {
        const GuideDataset *dataset = guide_dataset(plan->reader, plan->main, lenders[i]);
        if (dataset) {
            LIST_PUSH(plan->reader->arena, blueprint->further, dataset);
        }
    }
}

static VariableMatch match_in(Arena *arena, const GuideDataset *dataset, const char *name,
                              MatchKind kind)
{
    const GuideVariable *variable = map_get(&dataset->variables_by_name, name);
    if (variable) {
        return (VariableMatch){kind, variable};
    }
    variable = map_get(&dataset->templates_by_shape, template_shape(arena, name));
    const TemplateFit fit = variable ? template_fit(arena, variable->name, name) : (TemplateFit){0};
    return fit.has_form ? (VariableMatch){fit.wrong ? MATCH_BAD_INDEX : kind, variable}
                        : (VariableMatch){MATCH_NONE};
}

// The shortest ending asks the least: VISDT need not be a start date. PCELTM is no time at all.
static VariableMatch match_ending(Arena *arena, const GuideDataset *dataset, const char *name)
{
    const size_t size = strlen(name);
    const char *known = NULL;
    FOR_EACH (const char, ending, terms_adam_timing_endings.values) {
        known = !known && text_ends_with(name, ending) ? ending : known;
    }
    if (known && text_is_blank(terms_note(&terms_adam_timing_endings, known))) {
        return (VariableMatch){MATCH_NONE};
    }
    for (size_t taken = known ? strlen(known) : 1; taken < size && taken <= LONGEST_ENDING;
         taken++) {
        const GuideVariable *variable =
            map_get(&dataset->variables_by_name, text_format(arena, "*%s", name + size - taken));
        if (variable) {
            // No template is shorter than *SDY, but VSDY is SDTM's and DOSEDY is no end.
            return (VariableMatch){text_ends_with(name, "DY") ? MATCH_LIKELY : MATCH_ENDING,
                                   variable};
        }
    }
    return (VariableMatch){MATCH_NONE};
}

VariableMatch match_analysis(GuideReader *reader, const Blueprint *blueprint, const char *name)
{
    Arena *arena = reader->arena;
    VariableMatch match = blueprint->dataset ? match_in(arena, blueprint->dataset, name, MATCH_OWN)
                                             : (VariableMatch){MATCH_NONE};
    FOR_EACH (const GuideDataset, dataset, blueprint->further) {
        const bool is_copied = text_equal(dataset->class_name, subject_level);
        match = match.kind ? match
                           : match_in(arena, dataset, name, is_copied ? MATCH_ADDED : MATCH_LIKELY);
    }
    FOR_EACH (const GuideDataset, dataset, blueprint->further) {
        match = match.kind ? match : match_ending(arena, dataset, name);
    }
    return match;
}
