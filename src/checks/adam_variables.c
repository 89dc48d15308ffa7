// adam-variable: what the ending of an ADaM name promises, and what a BDS dataset must have.
#include <string.h>

#include "checks/support.h"

static void check_timing(Checker *checker, const Item *item)
{
    const Element *element = item->base.element;
    const char *ending = terms_ending(&terms_adam_timing_endings, item->name);
    const char *format = terms_note(&terms_adam_timing_endings, ending);
    if (text_is_blank(format)) {
        return;
    }
    // Define-XML 1.0 does not say whether the type date is for text or for numbers.
    if (item->type == TYPE_TEXT ||
        (item->type == TYPE_DATE_OR_TIME && checker->define->version != DEFINE_1_0)) {
        Finding *finding =
            report(checker, RULE_ADAM_VARIABLE, at_attribute(element, ATTR_DATA_TYPE),
                   "%s is %s, but a name that ends in %s is that of a number",
                   named_item(checker, item), item->type_name, ending);
        finding_help(checker, finding,
                     "make it integer, with a Length and a def:DisplayFormat such as %s; the date "
                     "types are for ISO 8601 text, whose names end in DTC",
                     format);
        finding_cause(finding, (Cause){{"timing is no number", ending, item->type_name}});
    } else if (type_is_number(item->type) &&
               text_is_blank(xml_raw_value(element, ATTR_DISPLAY_FORMAT))) {
        Finding *finding = report(checker, RULE_ADAM_VARIABLE, at_element(element),
                                  "%s is a date or time as a number, but has no display format",
                                  named_item(checker, item));
        finding_lower(checker, RULE_ADAM_VARIABLE, finding, DL_NOTE);
        finding_help(checker, finding, "add a def:DisplayFormat such as %s", format);
        finding_cause(finding, (Cause){{"timing without a format", ending}});
    }
}

// The first term that is neither of the two, or NULL. A blank stands for a missing value.
static const Term *third_term(const CodeList *codelist, const char *yes, const char *no)
{
    const Term *allowed[] = {codelist_term(codelist, yes), codelist_term(codelist, no)};
    FOR_EACH (const Term, term, codelist->terms) {
        if (is_judged_text(term->value) && !is_padded(term->value) &&
            !text_equal(term->value, ".")) {
            const Term *first = codelist_term(codelist, term->value);
            if (first != allowed[0] && first != allowed[1]) {
                return term;
            }
        }
    }
    return NULL;
}

// AESTRFN is no flag, but the number for AESTRF.
static bool codes_another(const ItemRef *variable)
{
    const char *name = variable->item->name;
    return map_get_bytes(&variable->dataset->variables_by_name, name, strlen(name) - 1) != NULL;
}

static void check_flags(Checker *checker, const CodeList *codelist, const char *ending,
                        const char *yes, const char *no)
{
    const Term *term = NULL;
    FOR_EACH (const Item, item, codelist->items) {
        if (!is_variable(item) || item_main_use(item)->dataset->family != FAMILY_ADAM ||
            !text_ends_with(item->name, ending) || codes_another(item_main_use(item))) {
            continue;
        }
        term = term ? term : third_term(codelist, yes, no);
        if (!term) {
            return;
        }
        Finding *finding = report_cause(
            checker, RULE_ADAM_VARIABLE, (Cause){{codelist->base.name, ending}},
            at_attribute(xml_child(item->base.element, TAG_CODE_LIST_REF), ATTR_CODE_LIST_OID),
            "%s is a flag, but its codelist %s has %s", named_item(checker, item),
            quoted(checker, codelist->base.name), quoted(checker, term->value));
        finding_relate(checker, finding, at_element(term->element), "the term is listed");
        finding_help(checker, finding, "give flags a codelist of only %s and %s, or only %s", yes,
                     no, yes);
        finding_value(checker, finding, term->value);
    }
}

static void check_numeric_flag(Checker *checker, const ItemRef *variable)
{
    if (!text_ends_with(variable->item->name, "FN") || codes_another(variable)) {
        return;
    }
    char *partner = text_upper(checker->arena, variable->item->name);
    partner[strlen(partner) - 1] = 'L';
    if (dataset_lacks(variable->dataset, partner)) {
        Finding *finding =
            report(checker, RULE_ADAM_VARIABLE, at_element(variable->element),
                   "%s is a numeric flag, but its dataset lacks %s", named_ref(checker, variable),
                   describe_name(checker->arena, partner));
        finding_help(checker, finding, "add the flag as text, or rename this variable");
    }
}

static void report_absent(Checker *checker, const Dataset *dataset, const char *name)
{
    const Element *element = dataset->base.element;
    Finding *finding =
        report(checker, RULE_ADAM_VARIABLE, at_element(element),
               "%s has the basic data structure, but no %s", named(checker, element), name);
    finding_distinguish(finding, name);
    finding_help(checker, finding, "add the variable, or correct the class");
    finding_cause_cell(finding, &dataset->base, ATTR_CLASS);
}

static void check_basic_structure(Checker *checker, const Dataset *dataset)
{
    if (dataset_lacks(dataset, "PARAMCD")) {
        report_absent(checker, dataset, "PARAMCD");
    }
    if (dataset_lacks(dataset, "PARAM")) {
        report_absent(checker, dataset, "PARAM");
    }
    if (dataset_lacks(dataset, "AVAL") && dataset_lacks(dataset, "AVALC")) {
        report_absent(checker, dataset, "AVAL or AVALC");
    }
    const ItemRef *code = dataset_variable_named(dataset, "PARAMCD");
    if (code && !code->item->value_list &&
        !xml_child(code->item->base.element, TAG_CODE_LIST_REF)) {
        Finding *finding = report(checker, RULE_ADAM_VARIABLE, at_item_of(code, ATTR_UNKNOWN),
                                  "%s has no codelist", named_ref(checker, code));
        finding_lower(checker, RULE_ADAM_VARIABLE, finding, DL_NOTE);
        finding_help(checker, finding,
                     "list the parameters in a codelist, with PARAM as the decode");
        finding_cause_cell(finding, &code->item->base, ATTR_CODE_LIST_OID);
    }
}

void check_adam_variables(Checker *checker)
{
    bool has_adam = false;
    FOR_EACH (const Dataset, dataset, checker->define->datasets) {
        if (dataset->family != FAMILY_ADAM) {
            continue;
        }
        has_adam = true;
        FOR_EACH (const ItemRef, variable, dataset->variables) {
            if (variable->item && item_main_use(variable->item) == variable) {
                check_timing(checker, variable->item);
            }
            if (variable->item) {
                check_numeric_flag(checker, variable);
            }
        }
        if (terms_spelling(&terms_adam_basic_classes, dataset->class_name)) {
            check_basic_structure(checker, dataset);
        }
    }
    for (size_t i = 0; has_adam && i < checker->define->codelists.count; i++) {
        check_flags(checker, checker->define->codelists.items[i], "FL", "Y", "N");
        check_flags(checker, checker->define->codelists.items[i], "FN", "1", "0");
    }
}
