// What the values of a list stand for: the tests, parameters and qualifiers that they select.
#include "base/unicode.h"
#include "checks/support.h"

enum {
    LONGEST_QUALIFIER_NAME = 8,
    LONGEST_QUALIFIER_LABEL = 40,
    MOST_TERMS_LISTED = 5,
    // Many lists that share a long clause or codelist must not take quadratic time.
    MOST_READ = 200,
};

static bool lists_values(const RangeCheck *check)
{
    return check->item && (check->comparator == COMPARE_EQ || check->comparator == COMPARE_IN);
}

static void check_qualifier_name(Checker *checker, const Dataset *dataset, const Item *tested,
                                 const Element *element)
{
    const char *name = xml_text(element);
    const bool is_long = utf8_length(name) > LONGEST_QUALIFIER_NAME;
    const ItemRef *namesake =
        dataset->parent ? dataset_variable_named(dataset->parent, name) : NULL;
    if ((!is_long && !namesake) || !is_judged_text(name) || is_padded(name) || is_in_quotes(name)) {
        return;
    }
    Finding *finding =
        report(checker, RULE_VLM_QUALIFIER, at_element(element), "the qualifier %s of %s %s%s",
               quoted(checker, name), describe_name(checker->arena, dataset->name),
               namesake ? "has the name of " : "has a name of more than 8 characters",
               namesake ? named_ref(checker, namesake) : "");
    finding_help(checker, finding,
                 namesake ? "rename the qualifier, or keep the value in the parent's variable"
                          : "shorten QNAM, in the define and in the data");
    // As where-value, if it objects to the same name.
    if (tested->codelist) {
        finding_cause(finding, (Cause){{"missing term", tested->codelist->base.oid, name}});
    } else if (is_long && tested->length.value == LONGEST_QUALIFIER_NAME) {
        finding_cause_cell(finding, &tested->base, ATTR_LENGTH);
    }
}

static void check_qualifier(Checker *checker, const Dataset *dataset, const ItemRef *value,
                            Map *visited)
{
    FOR_EACH (const WhereClause, clause, value->where_clauses) {
        if (!is_first_visit(checker, visited, clause)) {
            continue;
        }
        FOR_EACH (const RangeCheck, check, clause->checks) {
            const bool names_it = lists_values(check) && text_equal(check->item->name, "QNAM");
            for (size_t i = 0; names_it && i < check->values.count; i++) {
                check_qualifier_name(checker, dataset, check->item, check->values.items[i]);
            }
        }
    }
    const Item *item = value->item;
    if (!item || item_main_use(item) != value || !is_judged_text(item->label)) {
        return;
    }
    const size_t size = utf8_length(text_trim(checker->arena, item->label));
    if (size > LONGEST_QUALIFIER_LABEL) {
        Finding *finding = report(checker, RULE_VLM_QUALIFIER, at_item_of(value, ATTR_UNKNOWN),
                                  "the label of %s has %zu characters, but QLABEL holds only %d",
                                  named_ref(checker, value), size, LONGEST_QUALIFIER_LABEL);
        finding_help(checker, finding, "shorten it, and move the rest to a comment");
        finding_size(checker, finding, "length", size);
    }
}

static void check_holder(Checker *checker, const ValueList *list, const char *result)
{
    const Item *item = list->variable->item;
    FOR_EACH (const ItemRef, value, list->values) {
        if (!value_tests_item(value, item)) {
            return;
        }
    }
    Finding *finding =
        report(checker, RULE_VLM_VARIABLE,
               at_attribute(xml_child(item->base.element, TAG_VALUE_LIST_REF), ATTR_VALUE_LIST_OID),
               "%s has a value list whose where clauses test that same variable",
               named_ref(checker, list->variable));
    finding_help(checker, finding,
                 "move the def:ValueListRef to the variable that the values describe, such as %s",
                 result);
    finding_cause_cell(finding, &item->base, ATTR_VALUE_LIST_OID);
}

// In 1.0 a value's name is the code that selects it.
static void check_value_names(Checker *checker, const ValueList *list)
{
    const CodeList *codelist = list->variable->item->codelist;
    for (size_t i = 0; is_closed_list(codelist) && i < list->values.count; i++) {
        const ItemRef *value = list->values.items[i];
        if (!value->item || !judged_value(value->item->base.element, ATTR_NAME) ||
            codelist_term(codelist, value->item->name)) {
            continue;
        }
        Finding *finding =
            report(checker, RULE_VLM_VARIABLE, at_item_of(value, ATTR_NAME),
                   "%s has the value %s, which is not in its codelist %s",
                   named_ref(checker, list->variable), quoted(checker, value->item->name),
                   quoted(checker, codelist->base.name));
        finding_relate(checker, finding, at_element(codelist->base.element),
                       "the codelist is defined");
        finding_help(checker, finding, "correct the value's Name, or add the term to the codelist");
        finding_cause(finding, (Cause){{"missing term", codelist->base.oid, value->item->name}});
    }
}

// The one variable whose terms the clauses list, with those terms in `covered`. NULL if they do
// anything else, or list a term twice or what is none: that has its own finding, and may be the
// missing one.
static const Item *selector_of(Arena *arena, const ValueList *list, Map *covered)
{
    const Item *selector = NULL;
    FOR_EACH (const ItemRef, value, list->values) {
        if (!value->where_clauses.count) {
            return NULL;
        }
        FOR_EACH (const WhereClause, clause, value->where_clauses) {
            const RangeCheck *check = clause->checks.count == 1 ? clause->checks.items[0] : NULL;
            if (!check || !lists_values(check) || (selector && check->item != selector) ||
                !is_closed_list(check->item->codelist) || !check->values.count ||
                (check->values.count > MOST_READ && clause->uses.count > MOST_TERMS_LISTED)) {
                return NULL;
            }
            selector = check->item;
            FOR_EACH (const Element, element, check->values) {
                const Term *term = codelist_term(selector->codelist, xml_text(element));
                if (!term || map_add(arena, covered, term->value, term)) {
                    return NULL;
                }
            }
        }
    }
    return selector;
}

static void check_coverage(Checker *checker, const ValueList *list, Map *covered)
{
    map_clear(covered);
    const Item *selector = selector_of(checker->arena, list, covered);
    // A codelist that several variables share has terms for the others too.
    if (!selector || selector->uses.count != 1 || selector->codelist->items.count != 1) {
        return;
    }
    const CodeList *codelist = selector->codelist;
    StringList lacking = {0};
    for (size_t i = 0; i < codelist->terms.count && lacking.count < MOST_READ; i++) {
        if (!map_get(covered, codelist->terms.items[i]->value)) {
            LIST_PUSH(checker->arena, lacking, quoted(checker, codelist->terms.items[i]->value));
        }
    }
    if (!lacking.count) {
        return;
    }
    Finding *finding = report(checker, RULE_VLM_UNCOVERED, at_item_of(list->variable, ATTR_UNKNOWN),
                              "%s has no origin where %s is %s", named_ref(checker, list->variable),
                              describe_name(checker->arena, selector->base.name),
                              text_enumerate(checker->arena, lacking, "or", MOST_TERMS_LISTED));
    finding_relate(checker, finding, at_element(list->base.element), "its values are listed");
    FOR_EACH (const char, term, lacking) {
        finding_value(checker, finding, term);
    }
}

void check_value_selection(Checker *checker)
{
    Map visited = {0};
    Map covered = {0};
    FOR_EACH (const ValueList, list, checker->define->value_lists) {
        const ItemRef *variable = list->variable;
        if (!variable || variable->item->value_list != list || !list->values.count) {
            continue;
        }
        const char *name = variable->item->name;
        const char *result =
            terms_note(&terms_selector_endings, terms_ending(&terms_selector_endings, name));
        if (checker->define->version == DEFINE_1_0) {
            if (result || text_equal(name, "QNAM")) {
                check_value_names(checker, list);
            }
            continue;
        }
        if (result) {
            check_holder(checker, list, result);
        }
        if (text_equal(name, "QVAL")) {
            FOR_EACH (const ItemRef, value, list->values) {
                check_qualifier(checker, variable->dataset, value, &visited);
            }
        }
        if (!variable->item->origins.count && !variable->has_no_data) {
            check_coverage(checker, list, &covered);
        }
    }
}
