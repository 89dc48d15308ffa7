// A variable's type, label and role against its guide.
#include <string.h>

#include "base/suggest.h"
#include "checks/guide_parts.h"

const char *type_advice(const Define *define, const char *name, Storage storage)
{
    if (storage == STORED_AS_NUMBER) {
        return "integer or float";
    }
    if (text_ends_with(name, "DTC")) {
        return "date or datetime";
    }
    const bool is_duration = text_ends_with(name, "DUR") && strlen(name) == strlen("--DUR");
    return is_duration && define->version != DEFINE_1_0 ? "durationDatetime" : "text";
}

// Define-XML 1.0 does not say whether the type date is for text or for ADaM's numbers.
static Storage storage_of(const Judgement *judgement, const Item *item)
{
    const bool is_open =
        judgement->checker->define->version == DEFINE_1_0 && judgement->blueprint->is_analysis;
    return type_is_number(item->type) ? STORED_AS_NUMBER
           : item->type == TYPE_TEXT || (item->type == TYPE_DATE_OR_TIME && !is_open)
               ? STORED_AS_TEXT
               : STORED_UNSTATED;
}

static void explain_symptoms_of_type(const Judgement *judgement, Finding *finding, const Item *item)
{
    static const RuleId restating[] = {RULE_SDTM_VARIABLE, RULE_ADAM_VARIABLE, RULE_ITEM_DATE_TYPE};
    static const RuleId following[] = {RULE_CODELIST_TYPE,
                                       RULE_DATA_TYPE,
                                       RULE_ITEM_FORMAT,
                                       RULE_ITEM_DIGITS_UNEXPECTED,
                                       RULE_ITEM_LENGTH_UNEXPECTED,
                                       RULE_ITEM_LENGTH_MISSING,
                                       RULE_ITEM_DIGITS_MISSING};
    for (size_t i = 0; i < COUNT_OF(restating); i++) {
        guide_replaces(judgement->run, finding, restating[i],
                       at_attribute(item->base.element, ATTR_DATA_TYPE));
    }
    for (size_t i = 0; i < COUNT_OF(following); i++) {
        guide_explains(judgement->run, finding, following[i], &item->base);
    }
    const bool has_new_values = item->value_list && is_first_saying(judgement->run, RULE_GUIDE_TYPE,
                                                                    item->value_list, NULL);
    for (size_t i = 0; has_new_values && i < item->value_list->values.count; i++) {
        const Item *value = item->value_list->values.items[i]->item;
        if (value) {
            guide_explains(judgement->run, finding, RULE_VLM_TYPE, &value->base);
        }
    }
}

static const char *size_advice(Checker *checker, const Item *item, const char *new_type)
{
    const bool is_dated = text_starts_with(new_type, "d");
    return is_dated && item->length.is_known     ? ", without a Length"
           : !is_dated && !item->length.is_known ? ", with a Length"
           : item->digits.is_known && text_equal(new_type, "text")
               ? in_own_words(checker, ", without SignificantDigits")
               : "";
}

// The advice also covers what other rules ask of a variable of the new type.
static void advise_on_type(const Judgement *judgement, const Pairing *pairing, Finding *finding)
{
    Checker *checker = judgement->checker;
    const Item *item = pairing->ref->item;
    const Storage storage = pairing->match.variable->storage;
    const char *ending = terms_ending(&terms_adam_timing_endings, pairing->name);
    const char *format = storage == STORED_AS_NUMBER && judgement->blueprint->is_analysis
                             ? text_or(terms_note(&terms_adam_timing_endings, ending), "")
                             : "";
    const CodeList *codelist =
        item->codelist && item->codelist->type == item->type ? item->codelist : NULL;
    const char *type = type_advice(checker->define, pairing->name, storage);
    finding_help(checker, finding, "make it %s in the define and in the data%s%s%s%s", type,
                 size_advice(checker, item, type),
                 *format ? ", with a display format such as " : "", format,
                 codelist ? ", and give it a codelist of that type" : "");
    const char *shared = codelist && codelist->external ? codelist->base.oid
                         : *format                      ? format
                                                        : pairing->name;
    finding_cause(finding, (Cause){{"type in the guide", shared, item->type_name}});
}

static void check_type(const Judgement *judgement, const Pairing *pairing)
{
    Checker *checker = judgement->checker;
    const Item *item = pairing->ref->item;
    const GuideVariable *variable = pairing->match.variable;
    const MatchKind kind = pairing->match.kind;
    const Storage stated = storage_of(judgement, item);
    if (!stated || !variable->storage || stated == variable->storage ||
        !is_first_saying(judgement->run, RULE_GUIDE_TYPE, item, NULL)) {
        return;
    }
    const GuideVariableList later = guide_later_variables(&judgement->run->reader, variable);
    FOR_EACH (const GuideVariable, other, later) {
        if (other->storage == stated) {
            return;
        }
    }
    const bool wants_number = variable->storage == STORED_AS_NUMBER;
    Finding *finding = report(checker, RULE_GUIDE_TYPE, at_item_of(pairing->ref, ATTR_DATA_TYPE),
                              "%s is %s, but %s has %s as %s", named_ref(checker, pairing->ref),
                              item->type_name, variable->guide->title,
                              text_equal(variable->name, pairing->name) ? "it" : variable->name,
                              wants_number ? "a number" : "text");
    const bool is_by_other_model =
        variable->guide->kind == GUIDE_MODEL && !judgement->blueprint->has_own_model;
    const bool is_empty = pairing->ref->has_no_data || judgement->dataset->has_no_data;
    if (judgement->is_unsure || is_by_other_model || is_empty || kind == MATCH_LIKELY ||
        kind == MATCH_ENDING) {
        finding_soften(checker, RULE_GUIDE_TYPE, finding);
    }
    advise_on_type(judgement, pairing, finding);
    explain_symptoms_of_type(judgement, finding, item);
}

// False if a later version allows the label. If one only mended a slip, `demand` becomes that
// one's.
static bool later_versions_uphold(const Judgement *judgement, const Pairing *pairing,
                                  LabelDemand *demand)
{
    Arena *arena = judgement->checker->arena;
    const GuideVariableList later =
        guide_later_variables(&judgement->run->reader, pairing->match.variable);
    FOR_EACH (const GuideVariable, variable, later) {
        const LabelDemand other = label_demand(arena, variable, pairing->name);
        StringList texts = {0};
        if (other.form == LABEL_FREE) {
            continue;
        }
        if (label_meets(arena, other, pairing->ref->item->label)) {
            return false;
        }
        LIST_PUSH(arena, texts, other.text);
        if (!labels_agree(demand->text, other.text) && suggest_word(demand->text, texts)) {
            *demand = other;
        }
    }
    return true;
}

static void advise_on_label(const Judgement *judgement, const Pairing *pairing, Finding *finding,
                            LabelDemand demand)
{
    Checker *checker = judgement->checker;
    const GuideVariable *common = guide_common_variable(
        &judgement->run->reader, pairing->match.variable->guide, pairing->name);
    if (demand.form == LABEL_PART) {
        finding_help(checker, finding, "put those words in a label of at most %d characters",
                     LONGEST_GUIDE_LABEL);
    } else if (pairing->ref->item->uses.count > 1 && common && !common->label) {
        finding_help(checker, finding,
                     "the guide's label differs by domain, so give this variable an ItemDef of its "
                     "own, labelled %s",
                     quoted(checker, demand.text));
    } else {
        finding_help(checker, finding, "write %s%s, in the define and in the data",
                     quoted(checker, demand.text),
                     demand.form == LABEL_START ? " at the start of the label" : "");
    }
}

static void check_label(const Judgement *judgement, const Pairing *pairing)
{
    Checker *checker = judgement->checker;
    GuideRun *run = judgement->run;
    const Item *item = pairing->ref->item;
    const GuideVariable *variable = pairing->match.variable;
    LabelDemand demand = label_demand(checker->arena, variable, pairing->name);
    // Other structures word some labels otherwise than the basic one.
    if (pairing->match.kind == MATCH_LIKELY ||
        !is_first_saying(run, RULE_GUIDE_LABEL, item, demand.text) ||
        !is_judged_text(item->label) || label_meets(checker->arena, demand, item->label) ||
        !later_versions_uphold(judgement, pairing, &demand)) {
        return;
    }
    const char *wanted = quoted(checker, demand.text);
    Finding *finding =
        report(checker, RULE_GUIDE_LABEL, at_label(item->base.element, pairing->ref),
               "%s has the label %s, but %s", named_ref(checker, pairing->ref),
               quoted(checker, item->label),
               demand.form == LABEL_PART
                   ? text_format(checker->arena, "%s asks for %s in that of %s",
                                 variable->guide->title, wanted, variable->name)
                   : text_format(checker->arena, "%s in %s", wanted, variable->guide->title));
    advise_on_label(judgement, pairing, finding, demand);
    finding_cause(finding, (Cause){{"label in the guide", item->label, demand.text}});
    guide_explains(run, finding, RULE_DATA_LABEL, &item->base);
    guide_explains(run, finding, RULE_TEXT_SAME_LABEL, &item->base);
    if (strlen(item->label) > LONGEST_GUIDE_LABEL) {
        guide_explains(run, finding, RULE_TRANSPORT_LIMIT, &item->base);
    }
}

// As "Syn Qual of ARMCD" or "QUALIFIER.REC".
static bool is_some_qualifier(Arena *arena, const char *role)
{
    FOR_EACH (const char, known, terms_qualifier_roles.values) {
        if (labels_agree(role, known)) {
            return false;
        }
    }
    return strstr(text_lower(arena, role), "qual") != NULL;
}

static void check_role(const Judgement *judgement, const Pairing *pairing)
{
    Checker *checker = judgement->checker;
    const ItemRef *ref = pairing->ref;
    const GuideVariable *variable = pairing->match.variable;
    const char *role = judged_value(ref->element, ATTR_ROLE);
    // A role that its codelist lacks is item-role.
    if (pairing->match.kind != MATCH_OWN || !role || !variable->role ||
        labels_agree(role, variable->role) ||
        (terms_contain(&terms_qualifier_roles, variable->role) &&
         is_some_qualifier(checker->arena, role)) ||
        (ref->role_codelist && !codelist_term(ref->role_codelist, role))) {
        return;
    }
    const GuideVariableList later = guide_later_variables(&judgement->run->reader, variable);
    FOR_EACH (const GuideVariable, other, later) {
        if (labels_agree(role, other->role)) {
            return;
        }
    }
    Finding *finding =
        report(checker, RULE_GUIDE_ROLE, at_attribute(ref->element, ATTR_ROLE),
               "%s has the role %s, but %s in %s", named_ref(checker, ref), quoted(checker, role),
               quoted(checker, variable->role), variable->guide->title);
    finding_help(checker, finding, "write %s%s", quoted(checker, variable->role),
                 ref->role_codelist ? ", as the codelist of roles must have it too" : "");
    finding_cause(finding, (Cause){{"role in the guide", role, variable->role}});
}

void check_guide_attributes(const Judgement *judgement)
{
    FOR_EACH (const Pairing, pairing, judgement->pairings) {
        if (pairing->match.kind && pairing->match.kind != MATCH_BAD_INDEX) {
            check_type(judgement, pairing);
            check_label(judgement, pairing);
            check_role(judgement, pairing);
        }
    }
}
