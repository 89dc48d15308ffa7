// The variables that a guide requires or expects.
#include <string.h>

#include "base/buffer.h"
#include "base/suggest.h"
#include "checks/domains.h"
#include "checks/guide_parts.h"
#include "standards/guide_template.h"

static const Guide *asking_guide(const Judgement *judgement, const Need *need)
{
    return need->variable ? need->variable->guide : judgement->blueprint->guide;
}

// One with a faulty index counts, since guide-index reports it.
static bool has_template(const Judgement *judgement, const Need *need)
{
    FOR_EACH (const Pairing, pairing, judgement->pairings) {
        if (need->variable && pairing->match.variable == need->variable) {
            return true;
        }
    }
    return false;
}

// The variable that has another domain's prefix on the same stem, or a typo or more letters.
static Pairing *misnamed_for(const Judgement *judgement, const char *name)
{
    const Blueprint *blueprint = judgement->blueprint;
    StringList names = {0};
    LIST_PUSH(judgement->checker->arena, names, name);
    const bool has_prefix = blueprint->prefix && text_starts_with(name, blueprint->prefix);
    FOR_EACH (Pairing, pairing, judgement->pairings) {
        if (pairing->match.kind || pairing->meant || blueprint->is_analysis) {
            continue;
        }
        const bool has_stem = has_prefix && strlen(pairing->name) > PREFIX_SIZE &&
                              text_equal(pairing->name + PREFIX_SIZE, name + PREFIX_SIZE);
        // Without the model, a name that we do not know may be a right one.
        if (has_stem || (blueprint->model && (text_starts_with(pairing->name, name) ||
                                              suggest_word(pairing->name, names)))) {
            return pairing;
        }
    }
    return NULL;
}

static const char *advice_to_add(const Judgement *judgement, const Need *need, const char *name)
{
    Checker *checker = judgement->checker;
    const VariableMatch match =
        blueprint_variable(&judgement->run->reader, judgement->blueprint, name);
    Buffer advice = {.arena = checker->arena};
    buffer_format(&advice, "add %s", need->names.count > 1 ? "one of them" : name);
    if (need->names.count == 1 && match.variable && match.variable->storage) {
        buffer_format(&advice, " as %s",
                      type_advice(checker->define, name, match.variable->storage));
    }
    if (need->names.count == 1 && match.label) {
        buffer_format(&advice, ", labelled %s", quoted(checker, match.label));
    }
    if (match.variable && match.variable->codelists.count) {
        buffer_format(&advice, ", with the codelist %s",
                      codelist_advice(checker->arena, match.variable));
    }
    if (need->core == CORE_EXPECTED) {
        buffer_format(&advice, "; if it stays empty, %s why in a comment",
                      checker->define->version == DEFINE_2_1
                          ? in_own_words(checker, "mark it def:HasNoData and say")
                          : "say");
    } else if (!judgement->blueprint->is_analysis) {
        buffer_add(&advice, ", and make it Mandatory");
    }
    return buffer_text(&advice);
}

static void advise_on_absent(const Judgement *judgement, const Need *need, const char *name,
                             Finding *finding)
{
    Checker *checker = judgement->checker;
    GuideRun *run = judgement->run;
    Pairing *misnamed = finding ? misnamed_for(judgement, name) : NULL;
    const Item *unused = map_get(&run->unused_items, name);
    finding_help(checker, finding, "%s", advice_to_add(judgement, need, name));
    guide_explains_absent(run, finding, RULE_DATA_VARIABLE_UNDECLARED);
    if (misnamed) {
        const char *wrong = ref_name(checker->arena, misnamed->ref);
        misnamed->meant = name;
        finding_help(checker, finding, "if %s is meant for it, rename that", wrong);
        finding_relate(checker, finding, at_element(misnamed->ref->element), "%s is listed", wrong);
        guide_replaces(run, finding, RULE_SDTM_VARIABLE, at_element(misnamed->ref->element));
        guide_explains(run, finding, RULE_ITEM_NAME, &misnamed->ref->item->base);
        finding_cause_name(finding, judgement, misnamed);
    } else if (unused) {
        finding_relate(checker, finding, at_element(unused->base.element),
                       "an unused %s is defined", name);
        guide_explains(run, finding, RULE_UNUSED_ITEM, &unused->base);
    }
}

// Rules that need no guide also miss the topic variable, and ADaM's parameter and value.
static void replace_older_rules(const Judgement *judgement, Finding *finding, const char *name)
{
    const Dataset *dataset = judgement->dataset;
    const Blueprint *blueprint = judgement->blueprint;
    const Place place = at_element(dataset->base.element);
    const char *topic = terms_note(&terms_sdtm_topics, blueprint->class_name);
    if (topic && strlen(name) > PREFIX_SIZE && text_equal(name + PREFIX_SIZE, topic)) {
        guide_replaces(judgement->run, finding, RULE_SDTM_VARIABLE, place);
    }
    if (!terms_contain(&terms_adam_basic_classes, blueprint->class_name) ||
        !(text_starts_with(name, "PARAM") || text_equal(name, "AVAL"))) {
        return;
    }
    guide_replaces(judgement->run, finding, RULE_ADAM_VARIABLE, place);
    if (dataset_lacks(dataset, "PARAM") && dataset_lacks(dataset, "PARAMCD")) {
        finding_help(judgement->checker, finding, "add the variable, or correct the class");
        finding_cause_cell(finding, &dataset->base, ATTR_CLASS);
    }
}

static void report_absent(const Judgement *judgement, const Need *need)
{
    Checker *checker = judgement->checker;
    Arena *arena = checker->arena;
    const Element *element = judgement->dataset->base.element;
    const char *first = need->names.items[0];
    const char *name = template_has_index(first) ? template_first_name(arena, first) : first;
    const bool is_required = need->core == CORE_REQUIRED;
    const RuleId rule = is_required ? RULE_GUIDE_REQUIRED : RULE_GUIDE_EXPECTED;
    const char *names =
        name == first ? text_enumerate(arena, need->names, "or", need->names.count) : name;
    Finding *finding =
        report(checker, rule, (Place){.element = element, .variable = name},
               "%s lacks %s, which %s %s", named(checker, element), names,
               asking_guide(judgement, need)->title, is_required ? "requires" : "expects");
    if (judgement->is_unsure) {
        finding_soften(checker, rule, finding);
    }
    advise_on_absent(judgement, need, name, finding);
    replace_older_rules(judgement, finding, name);
}

// SDTMIG 3.3 let ARMCD be empty, as regulators had asked of earlier versions too.
static bool was_relaxed(const Judgement *judgement, const Need *need)
{
    const GuideVariableList later =
        need->variable ? guide_later_variables(&judgement->run->reader, need->variable)
                       : (GuideVariableList){0};
    FOR_EACH (const GuideVariable, variable, later) {
        if (variable->core && variable->core != CORE_REQUIRED) {
            return true;
        }
    }
    return false;
}

// What ADaM requires is the column, and not a value in every row.
static void check_mandatory(const Judgement *judgement, const Need *need, const ItemRef *ref)
{
    Checker *checker = judgement->checker;
    if (need->core != CORE_REQUIRED || !text_equal(xml_value(ref->element, ATTR_MANDATORY), "No") ||
        judgement->blueprint->is_analysis || judgement->dataset->has_no_data ||
        was_relaxed(judgement, need)) {
        return;
    }
    Finding *finding =
        report(checker, RULE_GUIDE_MANDATORY, at_attribute(ref->element, ATTR_MANDATORY),
               "%s is not Mandatory, but %s requires it", named_ref(checker, ref),
               asking_guide(judgement, need)->title);
    if (ref->has_no_data) {
        finding_help(checker, finding,
                     "give it a value in every row, remove def:HasNoData, and make it Mandatory");
    }
    finding_cause(finding, (Cause){{"not mandatory", need->names.items[0]}});
}

void check_guide_needs(const Judgement *judgement)
{
    const Dataset *dataset = judgement->dataset;
    const NeedList needs = blueprint_needs(&judgement->run->reader, judgement->blueprint);
    FOR_EACH (const Need, need, needs) {
        ItemRefList present = {0};
        FOR_EACH (const char, name, need->names) {
            const ItemRef *ref = dataset_variable_named(dataset, name);
            if (ref) {
                LIST_PUSH(judgement->checker->arena, present, (ItemRef *)ref);
            }
        }
        if (present.count == 1) {
            check_mandatory(judgement, need, present.items[0]);
        } else if (!present.count && !dataset->is_unfinished && !has_template(judgement, need)) {
            report_absent(judgement, need);
        }
    }
}
