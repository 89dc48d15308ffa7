#include "standards/guide_blueprint.h"

#include <string.h>

#include "base/text.h"
#include "catalogue/terms.h"
#include "standards/guide_families.h"
#include "standards/guide_label.h"

bool plan_has_variable(const Plan *plan, const char *name)
{
    FOR_EACH (const char, variable, plan->sketch->variables) {
        if (text_equal(variable, name)) {
            return true;
        }
    }
    return false;
}

const GuideDataset *plan_stated_dataset(const Plan *plan, const char *name)
{
    const Guide *guide = plan->blueprint->guide;
    const GuideDataset *dataset = guide_dataset(plan->reader, guide, name);
    dataset = dataset ? dataset : guide_dataset(plan->reader, plan->main, name);
    FOR_EACH (const Guide, other, plan->sketch->declared) {
        if (!dataset && other->kind == GUIDE_SUPPLEMENT &&
            text_equal(other->family, guide->family)) {
            dataset = guide_dataset(plan->reader, other, name);
        }
    }
    return dataset;
}

const GuideDataset *plan_assumed_dataset(const Plan *plan, const char *name)
{
    const GuideList guides = guide_shelf_guides(plan->reader->shelf);
    const GuideDataset *found = NULL;
    for (size_t i = guides.count; i > 0 && !found && plan->main; i--) {
        const Guide *guide = guides.items[i - 1];
        const char *last = terms_note(&terms_guides_superseded, guide->title);
        if (guide->kind == GUIDE_SUPPLEMENT && text_equal(guide->family, plan->main->family) &&
            (!last || guide_compare_versions(plan->main->version, last) <= 0)) {
            found = guide_dataset(plan->reader, guide, name);
        }
    }
    return found;
}

// For a supplement, the one that the define names beside it, or else that it builds on.
static void find_main_guide(Plan *plan)
{
    const Guide *guide = plan->blueprint->guide;
    plan->main = guide->kind == GUIDE_MAIN || !guide->family ? guide : NULL;
    FOR_EACH (const Guide, other, plan->sketch->declared) {
        if (!plan->main && other->kind == GUIDE_MAIN && text_equal(other->family, guide->family)) {
            plan->main = other;
        }
    }
    const char *base =
        terms_note(&terms_guide_bases, terms_spelling(&terms_guide_bases, guide->title));
    if (!plan->main && base) {
        plan->main = guide_find(plan->reader->shelf, guide->family, base);
    }
    if (!plan->main) {
        plan->blueprint->lacking =
            base ? text_format(plan->reader->arena, "%s %s", guide->family, base) : guide->family;
    }
}

const Blueprint *blueprint_of(GuideReader *reader, const Guide *guide, const DatasetSketch *sketch)
{
    Blueprint *blueprint = ARENA_NEW(reader->arena, Blueprint);
    *blueprint = (Blueprint){.guide = guide, .is_analysis = text_equal(guide->family, "ADaMIG")};
    Plan plan = {.reader = reader,
                 .sketch = sketch,
                 .name = text_upper(reader->arena, sketch->name),
                 .class_name = guide_class_named(sketch->class_name),
                 .blueprint = blueprint};
    find_main_guide(&plan);
    (blueprint->is_analysis ? plan_analysis : plan_tabulation)(&plan);
    return blueprint;
}

// Associated persons are no subjects, and have no visits.
static Core core_in(const Blueprint *blueprint, const GuideVariable *variable)
{
    const bool is_waived =
        blueprint->is_of_associates &&
        (text_equal(variable->name, "USUBJID") ||
         (blueprint->kind == BLUEPRINT_ASSOCIATED && variable->core == CORE_EXPECTED));
    // A structure for many kinds of data requires what only some of them have.
    const bool is_general = blueprint->is_analysis && blueprint->kind == BLUEPRINT_CUSTOM;
    const bool is_unsure = blueprint->kind == BLUEPRINT_ASSOCIATED &&
                           !terms_contain(&terms_sdtm_topics, blueprint->class_name);
    return is_waived || is_general || is_unsure ? CORE_PERMISSIBLE : variable->core;
}

VariableMatch blueprint_variable(GuideReader *reader, const Blueprint *blueprint, const char *name)
{
    VariableMatch match =
        (blueprint->is_analysis ? match_analysis : match_tabulation)(reader, blueprint, name);
    if (match.kind == MATCH_OWN || match.kind == MATCH_ADDED) {
        match.label = label_demand(reader->arena, match.variable, name).text;
    }
    if (match.kind) {
        match.core =
            match.kind == MATCH_OWN ? core_in(blueprint, match.variable) : CORE_PERMISSIBLE;
    }
    return match;
}

typedef struct {
    Arena *arena;
    const Blueprint *blueprint;
    NeedList needs;
    Map listed;
} Listing;

static void add_need(Listing *listing, const char *names, Core core, const GuideVariable *variable)
{
    Arena *arena = listing->arena;
    const Blueprint *blueprint = listing->blueprint;
    const bool is_subject = text_equal(names, "USUBJID") && !blueprint->is_analysis;
    if (text_starts_with(names, "--") && blueprint->prefix) {
        names = text_format(arena, "%s%s", blueprint->prefix, names + strlen("--"));
    }
    if (!char_is_letter(*names) || (is_subject && blueprint->is_of_associates) ||
        map_add(arena, &listing->listed, names, names)) {
        return;
    }
    Need *need = ARENA_NEW(arena, Need);
    *need = (Need){text_split(arena, names, "|"), core, variable};
    if (is_subject &&
        (blueprint->kind == BLUEPRINT_CUSTOM || blueprint->kind == BLUEPRINT_SUPPLEMENTAL)) {
        FOR_EACH (const char, other, terms_subject_stand_ins.values) {
            LIST_PUSH(arena, need->names, other);
        }
    }
    LIST_PUSH(arena, listing->needs, need);
}

static void add_identifiers(Listing *listing, const char *class_name)
{
    const StringList all = text_split(
        listing->arena, text_or(terms_note(&terms_guide_identifiers, class_name), ""), " ");
    FOR_EACH (const char, names, all) {
        add_need(listing, names, CORE_REQUIRED, NULL);
    }
}

NeedList blueprint_needs(GuideReader *reader, const Blueprint *blueprint)
{
    Listing listing = {.arena = reader->arena, .blueprint = blueprint};
    for (size_t i = 0; blueprint->dataset && i < blueprint->dataset->variables.count; i++) {
        const GuideVariable *variable = blueprint->dataset->variables.items[i];
        const Core core = core_in(blueprint, variable);
        if (core >= CORE_EXPECTED) {
            add_need(&listing, variable->name, core, variable);
        }
    }
    if (blueprint->is_analysis || (!blueprint->dataset && blueprint->prefix)) {
        add_identifiers(&listing, blueprint->class_name);
    }
    if (blueprint->kind == BLUEPRINT_ASSOCIATED) {
        add_identifiers(&listing, "Associated Persons");
    }
    return listing.needs;
}
