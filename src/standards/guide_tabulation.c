// The blueprint of an SDTM or SEND dataset.
#include <string.h>

#include "base/text.h"
#include "catalogue/terms.h"
#include "standards/guide_families.h"
#include "standards/guide_label.h"

enum {
    CODE_SIZE = 2,
};

// The model only grows, so a later one allows all that the guide's own does.
static void find_model(const Plan *plan)
{
    Blueprint *blueprint = plan->blueprint;
    const char *version = NULL;
    const Guide *followers[] = {blueprint->guide, plan->main};
    for (size_t i = 0; i < COUNT_OF(followers) && followers[i]; i++) {
        const char *own = terms_note(&terms_guide_models,
                                     terms_spelling(&terms_guide_models, followers[i]->title));
        version = own && (!version || guide_compare_versions(own, version) > 0) ? own : version;
    }
    const GuideList guides = guide_shelf_guides(plan->reader->shelf);
    FOR_EACH (const Guide, guide, guides) {
        if (guide->kind == GUIDE_MODEL &&
            (!version ||
             (!blueprint->model && guide_compare_versions(guide->version, version) >= 0))) {
            blueprint->model = guide;
        }
    }
    blueprint->has_own_model = blueprint->model && text_equal(blueprint->model->version, version);
    blueprint->lacking = blueprint->model ? NULL
                                          : text_format(plan->reader->arena, "the model SDTM%s%s",
                                                        version ? " " : "", text_or(version, ""));
}

static bool is_general(const char *class_name)
{
    return terms_contain(&terms_sdtm_topics, class_name);
}

static bool has_stem(const Plan *plan, const char *stem)
{
    return plan_has_variable(
        plan, text_format(plan->reader->arena, "%s%s", plan->blueprint->prefix, stem));
}

// What it states, unless its topic variable says otherwise.
static const char *class_by_topic(const Plan *plan)
{
    const char *stated = is_general(plan->class_name) ? plan->class_name : NULL;
    if (stated && has_stem(plan, terms_note(&terms_sdtm_topics, stated))) {
        return stated;
    }
    for (size_t i = 0; i < terms_sdtm_topics.values.count; i++) {
        const char *class_name = terms_sdtm_topics.values.items[i];
        if (has_stem(plan, terms_sdtm_topics.notes[i]) &&
            (!text_equal(class_name, "FINDINGS") || !has_stem(plan, "OBJ"))) {
            return class_name;
        }
    }
    return stated;
}

// A sponsor's domain may have the code of one that its define does not know of.
static bool take_dataset(const Plan *plan, const char *name, BlueprintKind kind)
{
    Blueprint *blueprint = plan->blueprint;
    const GuideDataset *dataset = plan_stated_dataset(plan, name);
    const bool is_assumed = !dataset && plan->main;
    if (is_assumed) {
        dataset = plan_assumed_dataset(plan, name);
        dataset = dataset ? dataset : guide_dataset(plan->reader, blueprint->model, name);
    }
    if (!dataset || (is_assumed && dataset->class_name && is_general(plan->class_name) &&
                     !text_equal(plan->class_name, dataset->class_name))) {
        return false;
    }
    blueprint->kind = kind;
    blueprint->dataset = dataset;
    blueprint->is_assumed = is_assumed;
    blueprint->class_name = dataset->class_name;
    blueprint->structure = dataset->structure;
    return true;
}

// The domain of that name, or of which it is a part.
static void take_domain(const Plan *plan, const char *name)
{
    Blueprint *blueprint = plan->blueprint;
    if (strlen(name) < CODE_SIZE || terms_contain(&terms_datasets_without_domain, name)) {
        return;
    }
    blueprint->prefix = text_copy_bytes(plan->reader->arena, name, CODE_SIZE);
    bool is_of_domain = !name[CODE_SIZE] || !plan->sketch->variables.count;
    FOR_EACH (const char, variable, plan->sketch->variables) {
        is_of_domain = is_of_domain || (text_starts_with(variable, blueprint->prefix) &&
                                        terms_contain(&terms_sdtm_stems, variable + CODE_SIZE));
    }
    if (is_of_domain &&
        !take_dataset(plan, blueprint->prefix,
                      name[CODE_SIZE] ? BLUEPRINT_PART : BLUEPRINT_STANDARD) &&
        plan->main) {
        blueprint->class_name = class_by_topic(plan);
        blueprint->kind = blueprint->class_name ? BLUEPRINT_CUSTOM : BLUEPRINT_UNKNOWN;
    }
}

// AE for SUPPAE, APMH for SQAPMH. NULL for other datasets.
static const char *parent_name(const Plan *plan)
{
    const char *start =
        plan_has_variable(plan, "QNAM") && text_starts_with(plan->name, "SQ") ? "SQ" : "SUPP";
    return text_starts_with(plan->name, start) ? plan->name + strlen(start) : NULL;
}

static bool is_of_associates(const char *name)
{
    return text_starts_with(name, "AP") && strlen(name) >= strlen("AP--");
}

static void add_further(const Plan *plan, const char *name)
{
    const GuideDataset *dataset = guide_dataset(plan->reader, plan->blueprint->model, name);
    if (dataset) {
        LIST_PUSH(plan->reader->arena, plan->blueprint->further, dataset);
    }
}

static void add_from_model(const Plan *plan)
{
    const Blueprint *blueprint = plan->blueprint;
    const char *class_name = blueprint->class_name;
    if (blueprint->is_of_associates) {
        add_further(plan, "Associated Persons");
    }
    if (is_general(class_name)) {
        // Older defines have no class for findings about an event.
        const bool is_findings = text_starts_with(class_name, "FINDINGS");
        add_further(plan, is_findings ? "FINDINGS" : class_name);
        add_further(plan, is_findings && (blueprint->kind == BLUEPRINT_CUSTOM ||
                                          !text_equal(class_name, "FINDINGS"))
                              ? "FINDINGS ABOUT"
                              : NULL);
    } else if (blueprint->dataset) {
        add_further(plan, blueprint->dataset->name);
        add_further(plan, blueprint->is_of_associates ? blueprint->prefix : NULL);
    }
    if (is_general(class_name) || text_equal(class_name, "SPECIAL PURPOSE")) {
        add_further(plan, "General Observations");
    }
}

static void take_label(const Plan *plan, const char *parent)
{
    Arena *arena = plan->reader->arena;
    Blueprint *blueprint = plan->blueprint;
    if (blueprint->kind != BLUEPRINT_STANDARD && blueprint->kind != BLUEPRINT_SUPPLEMENTAL) {
        return;
    }
    const LabelDemand demand = label_demand_of_dataset(arena, blueprint->dataset);
    const char *label = demand.form == LABEL_START && parent && !text_equal(parent, "QUAL")
                            ? text_format(arena, "%s for %s", demand.text, parent)
                            : demand.text;
    blueprint->label = label && strlen(label) > LONGEST_GUIDE_LABEL ? demand.text : label;
}

void plan_tabulation(Plan *plan)
{
    Blueprint *blueprint = plan->blueprint;
    const char *name = plan->name;
    const char *parent = parent_name(plan);
    const char *lacking_guide = blueprint->lacking;
    find_model(plan);
    blueprint->is_of_associates = is_of_associates(text_or(parent, name));
    if (parent) {
        take_dataset(plan, "SUPPQUAL", BLUEPRINT_SUPPLEMENTAL);
    } else if (strlen(name) > CODE_SIZE && take_dataset(plan, name, BLUEPRINT_STANDARD)) {
        // APDM has DM's class, and DM's prefix.
        const GuideDataset *domain = strlen(name) == strlen("AP--") && blueprint->is_of_associates
                                         ? plan_stated_dataset(plan, name + strlen("AP"))
                                         : NULL;
        blueprint->prefix = domain ? domain->name : NULL;
        blueprint->class_name = domain ? domain->class_name : blueprint->class_name;
    } else if (blueprint->is_of_associates &&
               !terms_contain(&terms_datasets_without_domain, name)) {
        take_domain(plan, name + strlen("AP"));
        blueprint->kind = blueprint->kind ? BLUEPRINT_ASSOCIATED : BLUEPRINT_UNKNOWN;
        blueprint->structure = NULL;
    } else {
        take_domain(plan, name);
    }
    if (blueprint->kind) {
        add_from_model(plan);
        take_label(plan, parent);
    } else if (lacking_guide) {
        blueprint->lacking = lacking_guide;
    }
}

static const GuideVariable *find_in(Arena *arena, const GuideDataset *dataset, const char *prefix,
                                    const char *name)
{
    const GuideVariable *variable = map_get(&dataset->variables_by_name, name);
    return variable || !prefix || !text_starts_with(name, prefix)
               ? variable
               : map_get(&dataset->variables_by_name,
                         text_format(arena, "--%s", name + strlen(prefix)));
}

// The model's labels are not the guide's, so only what the guide's domains agree on counts.
static const GuideVariable *as_the_guide_has_it(GuideReader *reader, const Blueprint *blueprint,
                                                const GuideVariable *of_model)
{
    const GuideVariable *common = guide_common_variable(reader, blueprint->guide, of_model->name);
    GuideVariable *variable = ARENA_NEW(reader->arena, GuideVariable);
    *variable = *of_model;
    variable->label = common ? common->label : NULL;
    variable->other_label = of_model->label;
    if (common) {
        variable->guide = common->guide;
        variable->dataset_name = common->dataset_name;
        variable->codelists = common->codelists;
        variable->codelist_names = common->codelist_names;
    }
    return variable;
}

VariableMatch match_tabulation(GuideReader *reader, const Blueprint *blueprint, const char *name)
{
    const GuideDataset *own = blueprint->dataset;
    const GuideVariable *variable = own ? map_get(&own->variables_by_name, name) : NULL;
    if (variable && own->guide->kind != GUIDE_MODEL) {
        return (VariableMatch){MATCH_OWN, variable};
    }
    FOR_EACH (const GuideDataset, dataset, blueprint->further) {
        variable = variable ? variable : find_in(reader->arena, dataset, blueprint->prefix, name);
    }
    return variable ? (VariableMatch){MATCH_ADDED, as_the_guide_has_it(reader, blueprint, variable)}
                    : (VariableMatch){MATCH_NONE};
}
