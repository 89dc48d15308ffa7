// A variable's codelist against the one that its guide names.
#include <string.h>

#include "checks/guide_parts.h"

enum {
    MOST_LISTED = 5,
};

const char *codelist_advice(Arena *arena, const GuideVariable *variable)
{
    StringList names = {0};
    for (size_t i = 0; i < variable->codelists.count; i++) {
        const char *code = variable->codelists.items[i];
        LIST_PUSH(arena, names,
                  variable->codelist_names.count
                      ? text_format(arena, "%s (%s)", variable->codelist_names.items[i], code)
                      : code);
    }
    return text_enumerate(arena, names, "or", MOST_LISTED);
}

static bool names_code(const GuideVariable *variable, const char *code)
{
    FOR_EACH (const char, named_code, variable->codelists) {
        if (text_equal(named_code, code)) {
            return true;
        }
    }
    return false;
}

// A later version may name that code, or no codelist at all. `code` may be NULL.
static bool later_version_allows(const Judgement *judgement, const Pairing *pairing,
                                 const char *code)
{
    const GuideVariableList later =
        guide_later_variables(&judgement->run->reader, pairing->match.variable);
    FOR_EACH (const GuideVariable, variable, later) {
        if (!variable->codelists.count || names_code(variable, code)) {
            return true;
        }
    }
    return false;
}

// A codelist that is in use may be another variable's subset, but an unused one is likely meant.
static void relate_fitting(const Judgement *judgement, const Pairing *pairing, Finding *finding)
{
    Checker *checker = judgement->checker;
    FOR_EACH (const char, code, pairing->match.variable->codelists) {
        const CodeList *codelist = map_get(&judgement->run->codelists_by_code, code);
        if (codelist && !codelist->base.is_used) {
            finding_relate(checker, finding, at_element(codelist->base.element),
                           "the unused %s has that C-code, and is defined",
                           named(checker, codelist->base.element));
            guide_explains(judgement->run, finding, RULE_UNUSED_CODELIST, &codelist->base);
            return;
        }
    }
}

static void report_other_code(const Judgement *judgement, const Pairing *pairing,
                              const ItemRef *use)
{
    Checker *checker = judgement->checker;
    const CodeList *codelist = use->item->codelist;
    const GuideVariable *variable = pairing->match.variable;
    const char *wanted = codelist_advice(checker->arena, variable);
    Place place =
        at_attribute(xml_child(use->item->base.element, TAG_CODE_LIST_REF), ATTR_CODE_LIST_OID);
    place.use = use;
    Finding *finding =
        report(checker, RULE_GUIDE_CODELIST, place, "%s has %s with %s, but %s names %s",
               named_ref(checker, use), named(checker, codelist->base.element),
               codelist->nci_code ? text_format(checker->arena, "the C-code %s", codelist->nci_code)
                                  : "no C-code",
               variable->guide->title, wanted);
    finding_value(checker, finding, codelist->nci_code);
    finding_cause(finding, (Cause){{"codelist in the guide",
                                    use->list ? use->list->base.oid : codelist->base.oid, wanted}});
    relate_fitting(judgement, pairing, finding);
    if (codelist->nci_code) {
        finding_help(checker, finding, "refer to a codelist of %s, or correct this one's C-code",
                     wanted);
    } else {
        finding_help(
            checker, finding, "give the codelist and its terms their C-codes from %s%s", wanted,
            xml_has(codelist->base.element, ATTR_IS_NON_STANDARD)
                ? in_own_words(checker, ", and replace its def:IsNonStandard by def:StandardOID")
                : "");
    }
    if (!judgement->run->codelists_by_code.count) {
        finding_cause(finding, (Cause){{"no C-codes for the guide"}});
    }
    static const RuleId following[] = {RULE_CT_CODELIST, RULE_CT_TERM, RULE_CT_EXTENSION,
                                       RULE_CT_NOT_EXTENSIBLE};
    for (size_t i = 0; codelist->items.count == 1 && i < COUNT_OF(following); i++) {
        guide_explains(judgement->run, finding, following[i], &codelist->base);
    }
}

// A missing or malformed C-code of a list that is said to be CDISC's is codelist-nci-code.
static bool has_judged_code(const Define *define, const CodeList *codelist)
{
    const Element *element = codelist->base.element;
    return codelist->nci_code
               ? is_nci_code(codelist->nci_code)
               : lacks_alias(element, "nci:ExtCodeID") &&
                     (define->version == DEFINE_2_0 || (xml_has(element, ATTR_IS_NON_STANDARD) &&
                                                        !xml_has(element, ATTR_STANDARD_OID)));
}

static void check_code(const Judgement *judgement, const Pairing *pairing, const ItemRef *use)
{
    const CodeList *codelist = use->item->codelist;
    const GuideVariable *variable = pairing->match.variable;
    // A single value may be the sponsor's own, as RACE = MULTIPLE is.
    const bool is_free =
        codelist &&
        (codelist->nci_code ? terms_contain(&terms_variables_with_more_codelists, pairing->name)
                            : use->list != NULL);
    if (codelist && !is_free && !codelist->external &&
        has_judged_code(judgement->checker->define, codelist) &&
        !names_code(variable, codelist->nci_code) &&
        is_first_saying(judgement->run, RULE_GUIDE_CODELIST,
                        use->list ? (const void *)codelist : use->item,
                        variable->codelists.items[0]) &&
        !later_version_allows(judgement, pairing, codelist->nci_code)) {
        report_other_code(judgement, pairing, use);
    }
}

static bool refers_to_codelist(const Item *item)
{
    return xml_child(item->base.element, TAG_CODE_LIST_REF) != NULL;
}

// Whether it is known that none of its values has a codelist.
static bool values_lack_codelists(const Judgement *judgement, const Item *item)
{
    if (!item->value_list || judgement->checker->define->version == DEFINE_1_0) {
        // In 1.0 a value list on --TESTCD lists that variable's terms.
        return !xml_child(item->base.element, TAG_VALUE_LIST_REF);
    }
    // Many variables may share a long list.
    Arena *arena = judgement->checker->arena;
    Map *known = &judgement->run->coded_lists;
    bool *is_coded = map_get(known, item->value_list->base.oid);
    if (!is_coded) {
        is_coded = ARENA_NEW(arena, bool);
        FOR_EACH (const ItemRef, value, item->value_list->values) {
            *is_coded = *is_coded || !value->item || refers_to_codelist(value->item);
        }
        map_add(arena, known, item->value_list->base.oid, is_coded);
    }
    return !*is_coded;
}

// Before 2.1, an empty column shows only in a comment and the least Length.
static bool seems_empty(const Judgement *judgement, const ItemRef *ref)
{
    const Item *item = ref->item;
    if (judgement->checker->define->version == DEFINE_2_1) {
        return ref->has_no_data || judgement->dataset->has_no_data;
    }
    return !ref->is_mandatory && item->length.is_known && item->length.value == 1 &&
           (item->comment || filled_value(item->base.element, ATTR_COMMENT));
}

static void check_absence(const Judgement *judgement, const Pairing *pairing)
{
    Checker *checker = judgement->checker;
    const ItemRef *ref = pairing->ref;
    const GuideVariable *variable = pairing->match.variable;
    // A codelist cannot be empty.
    if (seems_empty(judgement, ref) ||
        !is_first_saying(judgement->run, RULE_GUIDE_CODELIST, ref->item, NULL) ||
        !values_lack_codelists(judgement, ref->item) ||
        later_version_allows(judgement, pairing, NULL)) {
        return;
    }
    const char *wanted = codelist_advice(checker->arena, variable);
    Finding *finding = report(checker, RULE_GUIDE_CODELIST, at_item_of(ref, ATTR_UNKNOWN),
                              "%s has no codelist, but %s names %s", named_ref(checker, ref),
                              variable->guide->title, wanted);
    finding_help(checker, finding, "refer to a codelist with the terms of %s that the study uses",
                 wanted);
    finding_cause(finding, (Cause){{"no codelist", pairing->name}});
    relate_fitting(judgement, pairing, finding);
}

// Beside --STRESN, the guide's list is only for the tests whose results are terms.
static bool is_mixed_result(const Judgement *judgement, const char *name)
{
    const Blueprint *blueprint = judgement->blueprint;
    const char *prefix = blueprint->prefix;
    return prefix && blueprint->dataset && text_starts_with(name, prefix) &&
           terms_contain(&terms_mixed_result_stems, name + strlen(prefix)) &&
           map_get(&blueprint->dataset->variables_by_name,
                   text_format(judgement->checker->arena, "%sSTRESN", prefix));
}

static void check_variable(const Judgement *judgement, const Pairing *pairing)
{
    const Item *item = pairing->ref->item;
    if (refers_to_codelist(item)) {
        check_code(judgement, pairing, pairing->ref);
        return;
    }
    check_absence(judgement, pairing);
    if (!item->value_list || judgement->checker->define->version == DEFINE_1_0 ||
        !is_first_saying(judgement->run, RULE_GUIDE_CODELIST, item->value_list, NULL)) {
        return;
    }
    FOR_EACH (const ItemRef, value, item->value_list->values) {
        if (value->item) {
            check_code(judgement, pairing, value);
        }
    }
}

void check_guide_codelists(const Judgement *judgement)
{
    FOR_EACH (const Pairing, pairing, judgement->pairings) {
        // A number cannot have the guide's list of text, and guide-type says so.
        if (pairing->match.kind && pairing->match.kind != MATCH_BAD_INDEX &&
            pairing->match.variable->codelists.count && !type_is_number(pairing->ref->item->type) &&
            !is_mixed_result(judgement, pairing->name)) {
            check_variable(judgement, pairing);
        }
    }
}
