#include "checks/support.h"

enum {
    MOST_CHECKS_READ = 100, // many results that share a long clause must not take quadratic time
};

static void report_duplicate(Checker *checker, const Element *element, AttributeId id,
                             const Element *first)
{
    Finding *finding =
        report(checker, RULE_ARM_DUPLICATE, at_attribute(element, id),
               "the %s %s is already that of another %s", attribute_word(checker, id),
               quoted(checker, typed_value(checker, xml_attribute(element, id))),
               kind_noun(element_definition(element)->kind));
    finding_relate(checker, finding, at_attribute(first, id), "it is first used");
}

static void check_description(Checker *checker, const Element *owner)
{
    const Element *description = xml_child(owner, TAG_DESCRIPTION);
    if (description && !description->is_rejected &&
        text_is_blank(element_translated(owner, TAG_DESCRIPTION))) {
        report(checker, RULE_ARM_TEXT, at_element(description), "the %s of %s is blank",
               owner->tag == TAG_DOCUMENTATION ? "documentation" : "description",
               named(checker, owner));
    }
}

// An item without a name cannot be looked up, and has its own finding.
static bool may_have(const Dataset *dataset, const Item *item)
{
    return !item->name || dataset_variable_for(dataset, item);
}

static bool tests_parameter(const WhereClause *clause)
{
    for (size_t i = 0; clause && i < clause->checks.count; i++) {
        if (clause->checks.items[i]->item &&
            text_equal(clause->checks.items[i]->item->name, "PARAMCD")) {
            return true;
        }
    }
    return false;
}

static void check_parameter(Checker *checker, const AnalysisResult *result)
{
    const Element *element = result->base.element;
    const Item *parameter = result->parameter;
    const Place place = at_attribute(element, ATTR_PARAMETER_OID);
    bool is_in_a_dataset = !result->datasets.count;
    bool selects_on_it = false;
    FOR_EACH (const AnalysisDataset, used, result->datasets) {
        is_in_a_dataset =
            is_in_a_dataset || !used->dataset || (parameter && may_have(used->dataset, parameter));
        selects_on_it = selects_on_it || tests_parameter(used->where_clause);
    }
    if (parameter && judged_value(parameter->base.element, ATTR_NAME) &&
        (!text_equal(parameter->name, "PARAMCD") || !is_in_a_dataset)) {
        Finding *finding =
            report(checker, RULE_ARM_PARAMETER, place,
                   "the parameter of %s is %s, not the PARAMCD of one of its datasets",
                   named(checker, element), named_item(checker, parameter));
        finding_value(checker, finding, named_item(checker, parameter));
    } else if (!place.attribute && selects_on_it) {
        Finding *finding =
            report(checker, RULE_ARM_PARAMETER, place,
                   "%s selects on PARAMCD, but has no ParameterOID", named(checker, element));
        finding_cause_value(finding, element, ATTR_PARAMETER_OID);
    }
}

static void check_variables(Checker *checker, const AnalysisDataset *used)
{
    Map seen = {0};
    FOR_EACH (const Element, element, used->variables) {
        const Item *item = define_target(checker->define, KIND_ITEM, element, ATTR_ITEM_OID);
        const Element *first =
            item ? map_add(checker->arena, &seen, item->base.oid, element) : NULL;
        const Place place = at_attribute(element, ATTR_ITEM_OID);
        Finding *finding = NULL;
        if (first) {
            finding = report(checker, RULE_ARM_DUPLICATE, place, "%s lists %s twice",
                             named(checker, element), named_item(checker, item));
            finding_relate(checker, finding, at_element(first), "it is first listed");
        } else if (item && used->dataset && !may_have(used->dataset, item)) {
            finding =
                report(checker, RULE_ARM_VARIABLE, place,
                       "%s analyses %s, which is not a variable of %s", named(checker, element),
                       named_item(checker, item), named(checker, used->dataset->base.element));
        }
        finding_distinguish(finding, item ? item->name : NULL);
    }
}

// Returns whether the dataset's clause may select a parameter. One that is lost may.
static bool check_clause(Checker *checker, const AnalysisDataset *used)
{
    const Element *link = xml_child(used->element, TAG_WHERE_CLAUSE_REF);
    const WhereClause *clause = used->where_clause;
    bool may_select = link && (!clause || clause->checks.count > MOST_CHECKS_READ);
    for (size_t i = 0; clause && i < clause->checks.count && i < MOST_CHECKS_READ; i++) {
        const RangeCheck *check = clause->checks.items[i];
        const char *name =
            check->item && is_judged_text(check->item->name) ? check->item->name : NULL;
        may_select = may_select || !name || text_starts_with_any_case(name, "PARAM") ||
                     text_starts_with_any_case(name, "PARCAT");
        // A comment on the clause explains a join.
        if (name && used->dataset && !xml_has(clause->base.element, ATTR_COMMENT_OID) &&
            dataset_lacks(used->dataset, text_upper(checker->arena, name))) {
            Finding *finding = report(checker, RULE_ARM_SELECTION, at_element(link),
                                      "%s selects rows of %s by %s, which that dataset lacks",
                                      named(checker, link),
                                      describe_name(checker->arena, used->dataset->base.name),
                                      named_item(checker, check->item));
            finding_distinguish(finding, name);
            finding_relate(checker, finding, at_element(check->element), "it is tested");
            finding_help(
                checker, finding,
                "test it in an arm:AnalysisDataset for its own dataset, or correct the clause");
            finding_cause(finding, (Cause){{"tests what it lacks", used->dataset->base.oid, name}});
        }
    }
    return may_select;
}

static void check_selection(Checker *checker, const AnalysisResult *result)
{
    const Element *element = result->base.element;
    const Item *parameter = result->parameter;
    bool may_select = !result->datasets.count;
    FOR_EACH (const AnalysisDataset, used, result->datasets) {
        may_select = check_clause(checker, used) || may_select;
    }
    // With one parameter there is nothing to select.
    if (!may_select && parameter && text_equal(parameter->name, "PARAMCD") &&
        !(parameter->codelist && parameter->codelist->terms.count == 1)) {
        Finding *finding =
            report(checker, RULE_ARM_SELECTION, at_attribute(element, ATTR_PARAMETER_OID),
                   "%s has a ParameterOID, but selects no parameter", named(checker, element));
        finding_help(checker, finding, "test PARAMCD in the where clause of its dataset");
    }
}

static void check_datasets_used(Checker *checker, const AnalysisResult *result)
{
    const Element *list = xml_child(result->base.element, TAG_ANALYSIS_DATASETS);
    size_t variable_count = 0;
    FOR_EACH (const AnalysisDataset, used, result->datasets) {
        variable_count += used->variables.count;
        check_variables(checker, used);
    }
    if (result->datasets.count && !variable_count) {
        report(checker, RULE_ARM_VARIABLE, at_element(list), "%s has no analysis variable",
               named(checker, list));
    }
    if (result->datasets.count > 1 && !xml_has(list, ATTR_COMMENT_OID)) {
        Finding *finding = report(checker, RULE_ARM_JOIN_COMMENT, at_element(list),
                                  "%s uses %zu datasets, and no comment says how they are joined",
                                  named(checker, list), result->datasets.count);
        finding_size(checker, finding, "datasets", result->datasets.count);
    }
}

static void check_term(Checker *checker, const Element *element, AttributeId id, const Terms *list)
{
    const char *value = judged_value(element, id);
    if (value && !terms_contain(list, value)) {
        Finding *finding =
            report(checker, RULE_ARM_TERM, at_attribute(element, id),
                   "%s has the %s %s, which is not one of CDISC's", named(checker, element),
                   attribute_word(checker, id), quoted(checker, value));
        advise_on_term(checker, RULE_ARM_TERM, finding, list, value);
        finding_cause_value(finding, element, id);
    }
}

static void check_result(Checker *checker, const AnalysisResult *result)
{
    const Element *element = result->base.element;
    const Element *program = xml_child(element, TAG_PROGRAMMING_CODE);
    if (result->base.earlier) {
        report_duplicate(checker, element, ATTR_OID, result->base.earlier->element);
    }
    check_parameter(checker, result);
    check_selection(checker, result);
    check_datasets_used(checker, result);
    check_description(checker, element);
    check_description(checker, xml_child(element, TAG_DOCUMENTATION));
    if (xml_child(program, TAG_CODE) && text_is_blank(xml_raw_value(program, ATTR_CONTEXT))) {
        Finding *finding = report(checker, RULE_ARM_TEXT, at_element(program),
                                  "the code of %s has no Context", named(checker, element));
        finding_help(checker, finding,
                     "name the language and its version, as in Context=\"SAS version 9.4\"");
        finding_cause_value(finding, program, ATTR_CONTEXT);
    }
    check_term(checker, element, ATTR_ANALYSIS_REASON, &terms_analysis_reasons);
    check_term(checker, element, ATTR_ANALYSIS_PURPOSE, &terms_analysis_purposes);
}

void check_analysis_results(Checker *checker)
{
    const Define *define = checker->define;
    Map names = {0};
    if (define->displays.count &&
        (define->family == FAMILY_SDTM || define->family == FAMILY_SEND)) {
        report(checker, RULE_ARM_NOT_ADAM,
               at_element(define->displays.items[0]->base.element->parent),
               "this define is for %s, but has analysis results", family_name(define->family));
    }
    FOR_EACH (const ResultDisplay, display, define->displays) {
        const Element *element = display->base.element;
        const char *name = filled_value(element, ATTR_NAME);
        const Element *namesake = name ? map_add(checker->arena, &names, name, element) : NULL;
        if (display->base.earlier) {
            report_duplicate(checker, element, ATTR_OID, display->base.earlier->element);
        } else if (namesake) {
            report_duplicate(checker, element, ATTR_NAME, namesake);
        }
        check_description(checker, element);
    }
    FOR_EACH (const AnalysisResult, result, define->results) {
        check_result(checker, result);
    }
}
