#include <string.h>

#include "base/unicode.h"
#include "checks/support.h"

enum {
    MOST_EXACT_DIGITS = 15, // of a double
};

static const char *type_name_of(const CodeList *codelist)
{
    return xml_value(codelist->base.element, ATTR_DATA_TYPE);
}

static size_t size_of(const Term *term)
{
    return judged_value(term->element, ATTR_CODED_VALUE) && !is_padded(term->value)
               ? utf8_length(term->value)
               : 0;
}

// A list that several items share need not fit each of them, but each term must fit one. This gives
// the longest term if it fits none.
static const Term *homeless_term(const CodeList *codelist)
{
    const Term *longest = NULL;
    size_t longest_size = 0;
    FOR_EACH (const Term, term, codelist->terms) {
        const size_t size = size_of(term);
        longest = size > longest_size ? term : longest;
        longest_size = size > longest_size ? size : longest_size;
    }
    FOR_EACH (const Item, item, codelist->items) {
        if (!item->length.is_known || item->length.value >= (long long)longest_size) {
            return NULL;
        }
    }
    return longest;
}

static void check_users(Checker *checker, const CodeList *codelist)
{
    const Term *longest = homeless_term(codelist);
    const size_t longest_size = longest ? size_of(longest) : 0;
    FOR_EACH (const Item, item, codelist->items) {
        const Element *element = item->base.element;
        if (type_is_basic(item->type) && type_is_basic(codelist->type) &&
            item->type != codelist->type) {
            Finding *finding = report(
                checker, RULE_CODELIST_TYPE, at_attribute(element, ATTR_DATA_TYPE),
                "%s is %s, but its codelist %s is %s", named_item(checker, item), item->type_name,
                quoted(checker, codelist->base.name), type_name_of(codelist));
            finding_relate(checker, finding, at_attribute(codelist->base.element, ATTR_DATA_TYPE),
                           "the codelist is defined");
            finding_cause(finding,
                          (Cause){{"type of a codelist", codelist->base.oid, item->type_name}});
            finding_value(checker, finding, type_name_of(codelist));
        } else if (longest && item->type == TYPE_TEXT) {
            Finding *finding = report(
                checker, RULE_CODELIST_VALUE_LENGTH, at_attribute(element, ATTR_LENGTH),
                "%s is %lld long, but its codelist has %s, which is %zu", named_item(checker, item),
                item->length.value, quoted(checker, longest->value), longest_size);
            finding_relate(checker, finding, at_element(longest->element), "the term is listed");
            finding_cause(finding, (Cause){{"term that fits no item", codelist->base.oid}});
            finding_size(checker, finding, "length", longest_size);
        }
    }
}

static void check_same_number(Checker *checker, const CodeList *codelist, const Term *term)
{
    const Term *first = codelist_number(codelist, term->value);
    if (first && first != term && fits_type(term->value, codelist->type) &&
        fits_type(first->value, codelist->type) && strlen(term->value) <= MOST_EXACT_DIGITS &&
        strlen(first->value) <= MOST_EXACT_DIGITS) {
        Finding *finding = report(
            checker, RULE_CODELIST_DUPLICATE_VALUE, at_attribute(term->element, ATTR_CODED_VALUE),
            "%s lists one number twice, as %s and as %s", named(checker, codelist->base.element),
            quoted(checker, first->value), quoted(checker, term->value));
        finding_relate(checker, finding, at_element(first->element), "it is first listed");
    }
}

// A wrong DataType on the list is one fault, however many terms it spoils.
static void check_terms(Checker *checker, const CodeList *codelist)
{
    const Element *element = codelist->base.element;
    FOR_EACH (const Term, term, codelist->terms) {
        const Place place = at_attribute(term->element, ATTR_CODED_VALUE);
        const Term *first = map_get(&codelist->terms_by_value, term->value);
        if (first && first != term && !text_is_blank(term->value)) {
            Finding *finding =
                report(checker, RULE_CODELIST_DUPLICATE_VALUE, place, "%s lists %s twice",
                       named(checker, element), quoted(checker, term->value));
            finding_cause_if_unfilled(finding, term->element, ATTR_CODED_VALUE);
            finding_relate(checker, finding, at_element(first->element), "it is first listed");
        } else if (type_is_number(codelist->type)) {
            check_same_number(checker, codelist, term);
        }
        if (!fits_type(term->value, codelist->type) && !text_is_blank(term->value)) {
            report_cause(checker, RULE_CODELIST_VALUE_TYPE, (Cause){{codelist->base.name}}, place,
                         "%s is %s, but has the term %s", named(checker, element),
                         type_name_of(codelist), quoted(checker, term->value));
        }
    }
    if (codelist->type == TYPE_OTHER) {
        Finding *finding = report(checker, RULE_CODELIST_VALUE_TYPE,
                                  at_attribute(element, ATTR_DATA_TYPE), "%s has the type %s",
                                  named(checker, element), quoted(checker, type_name_of(codelist)));
        finding_help(checker, finding, "write text, integer or float");
        finding_cause_value(finding, element, ATTR_DATA_TYPE);
    }
}

static void check_format_name(Checker *checker, const CodeList *codelist)
{
    const Element *element = codelist->base.element;
    const char *name = xml_value(element, ATTR_SAS_FORMAT_NAME);
    if (name && type_is_basic(codelist->type) && (*name == '$') != (codelist->type == TYPE_TEXT)) {
        Finding *finding = report(
            checker, RULE_CODELIST_FORMAT_NAME, at_attribute(element, ATTR_SAS_FORMAT_NAME),
            "%s is %s, but its SASFormatName %s is one for %s", named(checker, element),
            type_name_of(codelist), quoted(checker, name), *name == '$' ? "text" : "numbers");
        finding_help(checker, finding, *name == '$' ? "remove the $" : "start it with $");
        finding_cause(finding, (Cause){{"format name", *name == '$' ? "with $" : "without $"}});
    }
}

static void check_code_form(Checker *checker, const Element *owner, const char *code)
{
    if (!code || (code[0] == 'C' && code[1] && !code[1 + strspn(code + 1, "0123456789")])) {
        return;
    }
    FOR_EACH_CHILD (alias, owner, TAG_ALIAS) {
        if (judged_value(alias, ATTR_NAME) == code) {
            Finding *finding = report(
                checker, RULE_CODELIST_NCI_CODE, at_attribute(alias, ATTR_NAME),
                "%s has the malformed C-code %s", named(checker, alias), quoted(checker, code));
            finding_help(checker, finding, "write C and digits, as in C66731, or remove the alias");
            finding_cause_value(finding, alias, ATTR_NAME);
        }
    }
}

static const Cause cause_no_codes = {{"no term has a C-code"}};

static bool has_coded_term(const CodeList *codelist)
{
    FOR_EACH (const Term, term, codelist->terms) {
        if (term->nci_code) {
            return true;
        }
    }
    return false;
}

// If no term has a code, they were left out for the whole list at once, or for the whole define.
static void check_nci_codes(Checker *checker, const CodeList *codelist, bool define_has_codes)
{
    const Element *element = codelist->base.element;
    check_code_form(checker, element, codelist->nci_code);
    const bool list_has_codes = has_coded_term(codelist);
    FOR_EACH (const Term, term, codelist->terms) {
        check_code_form(checker, term->element, term->nci_code);
        if (!text_is_blank(codelist->nci_code) && lacks_alias(term->element, "nci:ExtCodeID") &&
            judged_value(term->element, ATTR_CODED_VALUE) &&
            !xml_has(term->element, ATTR_EXTENDED_VALUE)) {
            const Cause cause = {{codelist->base.name, list_has_codes ? term->value : NULL}};
            Finding *finding =
                report_cause(checker, RULE_CODELIST_NCI_CODE, cause, at_element(term->element),
                             "in %s, %s has neither a C-code nor def:ExtendedValue",
                             named(checker, element), quoted(checker, term->value));
            finding_help(
                checker, finding,
                "add the term's C-code, or def:ExtendedValue=\"Yes\" if the sponsor added it");
            if (!define_has_codes) {
                finding_cause(finding, cause_no_codes);
            }
            finding_value(checker, finding, term->value);
        }
    }
    const bool is_non_standard = xml_value(element, ATTR_IS_NON_STANDARD) != NULL;
    if (codelist->standard && codelist->standard->is_terminology && !is_non_standard &&
        lacks_alias(element, "nci:ExtCodeID") && !codelist->external) {
        Finding *finding =
            report(checker, RULE_CODELIST_NCI_CODE, at_element(element),
                   "%s is CDISC terminology, but has no C-code", named(checker, element));
        if (!define_has_codes) {
            finding_cause(finding, cause_no_codes);
        }
        finding_help(
            checker, finding,
            "add the list's C-code, or mark it def:IsNonStandard in place of def:StandardOID");
    } else if (is_non_standard && !xml_has(element, ATTR_STANDARD_OID) &&
               !text_is_blank(codelist->nci_code)) {
        Finding *finding =
            report(checker, RULE_CODELIST_NCI_CODE, at_attribute(element, ATTR_IS_NON_STANDARD),
                   "%s is marked non-standard, but has the C-code %s", named(checker, element),
                   quoted(checker, codelist->nci_code));
        finding_help(checker, finding,
                     "point def:StandardOID at its terminology instead, or remove the C-code");
        finding_value(checker, finding, codelist->nci_code);
    }
}

static bool is_meddra(const Checker *checker, const Element *external)
{
    return strstr(text_upper(checker->arena, text_or(xml_value(external, ATTR_DICTIONARY), "")),
                  "MEDDRA") != NULL;
}

static void check_dictionary(Checker *checker, const Element *external)
{
    const bool lacks_name = text_is_blank(xml_raw_value(external, ATTR_DICTIONARY));
    const bool lacks_version = text_is_blank(xml_raw_value(external, ATTR_VERSION));
    const char *version = filled_value(external, ATTR_VERSION);
    const char *point = version ? version + strspn(version, "0123456789") : NULL;
    if (lacks_name || lacks_version) {
        Finding *finding =
            report(checker, RULE_CODELIST_DICTIONARY,
                   at_lacking(external, lacks_name ? ATTR_DICTIONARY : ATTR_VERSION),
                   "%s is an external dictionary, but has no %s", named(checker, external),
                   !lacks_name     ? "Version"
                   : lacks_version ? "Dictionary and no Version"
                                   : "Dictionary");
        finding_cause(finding,
                      (Cause){{"incomplete dictionary", xml_raw_value(external, ATTR_DICTIONARY),
                               xml_raw_value(external, ATTR_VERSION)}});
        finding_value(checker, finding, lacks_name ? "Dictionary" : NULL);
        finding_value(checker, finding, lacks_version ? "Version" : NULL);
    } else if (version && is_meddra(checker, external) &&
               (point == version || !(text_equal(point, ".0") || text_equal(point, ".1")))) {
        Finding *finding =
            report(checker, RULE_CODELIST_DICTIONARY, at_attribute(external, ATTR_VERSION),
                   "%s is MedDRA, which has no version %s", named(checker, external),
                   quoted(checker, version));
        finding_help(checker, finding, "write it as in 27.0 or 27.1; a spreadsheet drops the .0");
        finding_cause_value(finding, external, ATTR_VERSION);
    }
}

static void check_meddra(Checker *checker, const Dataset *dataset)
{
    FOR_EACH (const char, name, terms_meddra_variables.values) {
        const ItemRef *variable = map_get(&dataset->variables_by_name, name);
        const Item *item = variable && !variable->has_no_data ? variable->item : NULL;
        if (!item || (!item->codelist && xml_child(item->base.element, TAG_CODE_LIST_REF))) {
            continue;
        }
        const Element *external = item->codelist ? item->codelist->external : NULL;
        if (!external ||
            (judged_value(external, ATTR_DICTIONARY) && !is_meddra(checker, external))) {
            Finding *finding =
                report(checker, RULE_CODELIST_MEDDRA, at_item_of(variable, ATTR_UNKNOWN),
                       "%s is coded with MedDRA, but %s", named_ref(checker, variable),
                       item->codelist ? "its codelist is not that dictionary" : "has no codelist");
            finding_cause(
                finding, (Cause){{"not MedDRA", item->codelist ? item->codelist->base.oid : NULL}});
        }
    }
}

void check_codelists(Checker *checker)
{
    Map names = {0};
    bool has_codes = false;
    FOR_EACH (const CodeList, codelist, checker->define->codelists) {
        has_codes = has_codes || has_coded_term(codelist);
    }
    FOR_EACH (const CodeList, codelist, checker->define->codelists) {
        const Element *element = codelist->base.element;
        const char *name = codelist->base.earlier ? NULL : judged_value(element, ATTR_NAME);
        const Element *first = name ? map_add(checker->arena, &names, name, element) : NULL;
        if (first) {
            Finding *finding =
                report(checker, RULE_CODELIST_DUPLICATE_NAME, at_attribute(element, ATTR_NAME),
                       "there already is a codelist named %s", quoted(checker, name));
            finding_relate(checker, finding, at_element(first), "the first is defined");
        }
        check_users(checker, codelist);
        check_terms(checker, codelist);
        check_format_name(checker, codelist);
        check_nci_codes(checker, codelist, has_codes);
        if (codelist->external) {
            check_dictionary(checker, codelist->external);
        }
    }
    FOR_EACH (const Dataset, dataset, checker->define->datasets) {
        if (dataset->family == FAMILY_SDTM && !dataset->has_no_data &&
            text_starts_with(dataset->name, "AE")) {
            check_meddra(checker, dataset);
        }
    }
}
