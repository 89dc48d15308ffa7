// Variables that a guide does not know, or bars, or has in another place.
#include <string.h>

#include "base/suggest.h"
#include "checks/domains.h"
#include "checks/guide_parts.h"
#include "standards/guide_template.h"

enum {
    MOST_SUGGESTED_FROM = 200,
    LONGEST_NAME = 8,
};

// DMXFN, COVAL1 for the rest of a long COVAL, or SPDEVID in RELREC.
static bool is_allowed_in_prose(const Judgement *judgement, const char *name)
{
    if (judgement->blueprint->kind == BLUEPRINT_SUPPLEMENTAL ||
        text_equal_any_case(judgement->dataset->name, "RELREC")) {
        return terms_contain(&terms_subject_stand_ins, name);
    }
    size_t size = strlen(name);
    while (size && char_is_digit(name[size - 1])) {
        size--;
    }
    const char *form =
        name[size] ? text_format(judgement->checker->arena, "%.*sn", (int)size, name) : name;
    return terms_contain(&terms_guide_additions, form) && judgement->blueprint->prefix &&
           text_starts_with(name, judgement->blueprint->prefix);
}

// "Not in QS, FT, and a use case of RS" names QS and FT outright.
static bool names_domain(Arena *arena, const char *clause, const char *prefix, bool *names_any)
{
    const StringList words = text_split(arena, clause, " ,:\r\n");
    bool names_it = false;
    for (size_t i = 0; i < words.count; i++) {
        const char *word = words.items[i];
        if (strlen(word) == PREFIX_SIZE && !text_has_lower_case(word) &&
            !(i && text_equal(words.items[i - 1], "of"))) {
            *names_any = true;
            names_it = names_it || text_equal(word, prefix);
        }
    }
    return names_it;
}

static bool clause_bars(const Judgement *judgement, const char *clause, bool is_of_own_model)
{
    Arena *arena = judgement->checker->arena;
    const Blueprint *blueprint = judgement->blueprint;
    const char *barred = terms_note(&terms_lasting_restrictions,
                                    terms_spelling(&terms_lasting_restrictions, clause));
    if (barred) {
        return text_starts_with(blueprint->guide->family, barred) ||
               text_starts_with(blueprint->class_name, barred) ||
               text_equal(blueprint->prefix, barred);
    }
    bool names_any = false;
    const bool names_it = names_domain(arena, clause, blueprint->prefix, &names_any);
    return is_of_own_model &&
           (text_starts_with_any_case(clause, "Not in")
                ? names_it
                : names_any && !names_it && strstr(text_lower(arena, clause), "only"));
}

static bool report_if_barred(const Judgement *judgement, const ItemRef *ref,
                             const GuideVariable *variable, bool is_of_own_model)
{
    Checker *checker = judgement->checker;
    const StringList clauses = text_split(checker->arena, text_or(variable->restrictions, ""), ";");
    FOR_EACH (const char, clause, clauses) {
        if (clause_bars(judgement, clause, is_of_own_model)) {
            Finding *finding = report(checker, RULE_GUIDE_UNKNOWN, at_element(ref->element),
                                      "%s is barred here by %s: %s", named_ref(checker, ref),
                                      variable->guide->title, quoted(checker, clause));
            finding_help(checker, finding, "remove it, or move its values to another variable");
            return true;
        }
    }
    return false;
}

// Older models state no restrictions, though their guides did in prose.
static void check_barred(const Judgement *judgement, const Pairing *pairing)
{
    const GuideVariable *variable = pairing->match.variable;
    if (report_if_barred(judgement, pairing->ref, variable, judgement->blueprint->has_own_model) ||
        variable->guide->kind != GUIDE_MODEL) {
        return;
    }
    const GuideVariableList later = guide_later_variables(&judgement->run->reader, variable);
    if (later.count) {
        report_if_barred(judgement, pairing->ref, later.items[later.count - 1], false);
    }
}

// A variable that the dataset may have and lacks, with the same stem or but for a typo; or NULL.
static const char *meant_name(const Judgement *judgement, const char *name)
{
    Arena *arena = judgement->checker->arena;
    const Blueprint *blueprint = judgement->blueprint;
    if (blueprint->prefix && strlen(name) > PREFIX_SIZE) {
        const char *own = text_format(arena, "%s%s", blueprint->prefix, name + PREFIX_SIZE);
        if (blueprint_variable(&judgement->run->reader, blueprint, own).kind) {
            return dataset_lacks(judgement->dataset, own) ? own : NULL;
        }
    }
    StringList absent = {0};
    const size_t count = blueprint->dataset ? blueprint->dataset->variables.count : 0;
    for (size_t i = 0; i < count && i < MOST_SUGGESTED_FROM; i++) {
        const char *candidate = blueprint->dataset->variables.items[i]->name;
        if (dataset_lacks(judgement->dataset, candidate)) {
            LIST_PUSH(arena, absent, candidate);
        }
    }
    return suggest_word(name, absent);
}

void finding_cause_name(Finding *finding, const Judgement *judgement, const Pairing *pairing)
{
    const char *name = pairing->name;
    const char *prefix = judgement->blueprint->prefix;
    const char *oid = judgement->dataset->base.oid;
    const char own[] = {name[0], name[1], '\0'};
    const bool is_foreign = prefix && strlen(name) > PREFIX_SIZE && !text_equal(own, prefix) &&
                            terms_contain(&terms_sdtm_stems, name + PREFIX_SIZE);
    finding_cause(finding, is_foreign ? (Cause){{"foreign prefix", oid, own}}
                                      : (Cause){{"wrong name", oid, name}});
}

static void report_unknown(const Judgement *judgement, const Pairing *pairing)
{
    Checker *checker = judgement->checker;
    const Blueprint *blueprint = judgement->blueprint;
    const ItemRef *ref = pairing->ref;
    const Guide *guide = blueprint->dataset && blueprint->dataset->guide->kind != GUIDE_MODEL
                             ? blueprint->dataset->guide
                             : blueprint->guide;
    Finding *finding = report(checker, RULE_GUIDE_UNKNOWN, at_element(ref->element),
                              "neither %s nor the model %s has %s", guide->title,
                              blueprint->model->title, named_ref(checker, ref));
    const char *meant =
        finding && !pairing->meant ? meant_name(judgement, pairing->name) : pairing->meant;
    const bool has_qualifiers = terms_contain(&terms_sdtm_topics, blueprint->class_name) ||
                                text_equal(blueprint->prefix, "DM");
    finding_help(checker, finding, "%s%s%s",
                 meant ? text_format(checker->arena, "did you mean %s? If not, ", meant) : "",
                 has_qualifiers ? "move it to the supplemental qualifiers" : "remove it",
                 checker->define->version == DEFINE_2_1
                     ? in_own_words(checker, ", or mark it def:IsNonStandard")
                     : "");
    guide_replaces(judgement->run, finding, RULE_SDTM_VARIABLE, at_element(ref->element));
    guide_explains(judgement->run, finding, RULE_ITEM_NAME, &ref->item->base);
    finding_cause_name(finding, judgement, pairing);
}

static void report_index(const Judgement *judgement, const Pairing *pairing)
{
    Checker *checker = judgement->checker;
    const GuideVariable *variable = pairing->match.variable;
    const TemplateFit fit = template_fit(checker->arena, variable->name, pairing->name);
    Finding *finding =
        report(checker, RULE_GUIDE_INDEX, at_element(pairing->ref->element),
               "%s has the index %s, but %s in %s of %s is %s", named_ref(checker, pairing->ref),
               describe_name(checker->arena, fit.wrong->digits), fit.wrong->letters, variable->name,
               variable->guide->title, fit.wrong->range);
    if (fit.mended && strlen(fit.mended) <= LONGEST_NAME &&
        dataset_lacks(judgement->dataset, fit.mended)) {
        const char *label = label_demand(checker->arena, variable, fit.mended).text;
        finding_help(checker, finding, "name it %s%s%s", fit.mended, label ? ", labelled " : "",
                     label ? quoted(checker, label) : "");
    }
    finding_cause(finding, (Cause){{"index", pairing->name}});
    guide_explains(judgement->run, finding, RULE_ITEM_NAME, &pairing->ref->item->base);
}

static void check_name(const Judgement *judgement, const Pairing *pairing)
{
    Checker *checker = judgement->checker;
    const Blueprint *blueprint = judgement->blueprint;
    const ItemRef *ref = pairing->ref;
    const MatchKind kind = pairing->match.kind;
    const bool is_marked = xml_has(ref->element, ATTR_IS_NON_STANDARD);
    if (kind == MATCH_BAD_INDEX) {
        report_index(judgement, pairing);
    } else if (is_marked && kind == MATCH_OWN && !judgement->is_unsure) {
        Finding *finding = report(checker, RULE_GUIDE_NON_STANDARD,
                                  at_attribute(ref->element, ATTR_IS_NON_STANDARD),
                                  "%s is marked non-standard, but %s defines it",
                                  named_ref(checker, ref), pairing->match.variable->guide->title);
        finding_help(checker, finding, "remove def:IsNonStandard");
    } else if (is_marked || blueprint->is_analysis) {
        return;
    } else if (kind == MATCH_ADDED) {
        check_barred(judgement, pairing);
    } else if (!kind && blueprint->model && !is_allowed_in_prose(judgement, pairing->name)) {
        report_unknown(judgement, pairing);
    }
}

typedef LIST(const Pairing) PairingList;

static int by_order_number(const void *left_slot, const void *right_slot)
{
    const long long left = (*(const Pairing *const *)left_slot)->ref->order.value;
    const long long right = (*(const Pairing *const *)right_slot)->ref->order.value;
    return (left > right) - (left < right);
}

static int by_position(const void *left_slot, const void *right_slot)
{
    const size_t left = (*(const Pairing *const *)left_slot)->match.variable->position;
    const size_t right = (*(const Pairing *const *)right_slot)->match.variable->position;
    return (left > right) - (left < right);
}

// The guide's own variables, in the define's order. Empty if that order has a finding of its own.
static PairingList in_stated_order(const Judgement *judgement)
{
    PairingList own = {0};
    size_t numbered = 0;
    FOR_EACH (const Pairing, pairing, judgement->pairings) {
        if (pairing->match.kind == MATCH_OWN) {
            LIST_PUSH(judgement->checker->arena, own, pairing);
            numbered += pairing->ref->order.is_known;
        }
    }
    if (!numbered) {
        return own;
    }
    LIST_SORT(own, by_order_number);
    for (size_t i = 1; i < own.count; i++) {
        if (numbered < own.count || !by_order_number(&own.items[i - 1], &own.items[i])) {
            return (PairingList){0};
        }
    }
    return own;
}

static bool later_version_swaps(const Judgement *judgement, const char *first, const char *second)
{
    const GuideDataset *own = judgement->blueprint->dataset;
    const GuideDatasetList later =
        guide_later_datasets(&judgement->run->reader, own->guide, own->name);
    FOR_EACH (const GuideDataset, dataset, later) {
        const GuideVariable *left = map_get(&dataset->variables_by_name, first);
        const GuideVariable *right = map_get(&dataset->variables_by_name, second);
        if (left && right && left->position < right->position) {
            return true;
        }
    }
    return false;
}

static void check_guide_order(const Judgement *judgement)
{
    Checker *checker = judgement->checker;
    PairingList own = in_stated_order(judgement);
    for (size_t i = 1; i < own.count; i++) {
        const Pairing *first = own.items[i - 1];
        const Pairing *second = own.items[i];
        if (by_position(&own.items[i - 1], &own.items[i]) <= 0 ||
            later_version_swaps(judgement, first->name, second->name)) {
            continue;
        }
        const Element *element = judgement->dataset->base.element;
        Finding *finding =
            report(checker, RULE_GUIDE_ORDER, at_element(element),
                   "%s has %s before %s, but %s has it after", named(checker, element), first->name,
                   second->name, first->match.variable->guide->title);
        finding_relate(checker, finding, at_element(first->ref->element), "%s is listed",
                       first->name);
        LIST_SORT(own, by_position);
        StringList names = {0};
        FOR_EACH (const Pairing, pairing, own) {
            LIST_PUSH(checker->arena, names, pairing->name);
        }
        finding_help(checker, finding, "the guide's order is %s",
                     text_join(checker->arena, names, " "));
        return;
    }
}

void check_guide_names(const Judgement *judgement)
{
    FOR_EACH (const Pairing, pairing, judgement->pairings) {
        check_name(judgement, pairing);
    }
    // ADaM leaves the order to the sponsor.
    if (!judgement->blueprint->is_analysis) {
        check_guide_order(judgement);
    }
}
