#include <string.h>

#include "checks/domains.h"
#include "checks/support.h"

static void check_names(Checker *checker, const Dataset *dataset)
{
    const Element *element = dataset->base.element;
    const char *name = judged_value(element, ATTR_NAME) ? dataset->name : NULL;
    const char *sas_name = xml_value(element, ATTR_SAS_DATASET_NAME);
    const Place place = at_attribute(element, ATTR_SAS_DATASET_NAME);
    if (checker->define->is_submission && !place.attribute) {
        Finding *finding = report(checker, RULE_DATASET_NAME, place, "%s has no SASDatasetName",
                                  named(checker, element));
        finding_cause_value(finding, element, ATTR_SAS_DATASET_NAME);
    } else if (checker->define->is_submission && name && sas_name && !text_equal(name, sas_name)) {
        Finding *finding = report(checker, RULE_DATASET_NAME, place, "%s has the SASDatasetName %s",
                                  named(checker, element), quoted(checker, sas_name));
        finding_cause_value(finding, element, ATTR_SAS_DATASET_NAME);
    }
    const Dataset *first = define_dataset_named(checker->define, name);
    // A second copy of a whole dataset is oid-duplicate.
    if (first && first != dataset && dataset->base.earlier != &first->base) {
        Finding *finding = report(checker, RULE_DATASET_DUPLICATE, at_attribute(element, ATTR_NAME),
                                  "there already is a dataset named %s", quoted(checker, name));
        finding_relate(checker, finding, at_element(first->base.element), "the first is defined");
    }
}

// The domain of which the dataset is a part, such as QS for QSPH; else NULL.
static const char *split_domain(const Dataset *dataset)
{
    const char *domain = filled_value(dataset->base.element, ATTR_DOMAIN);
    const bool is_part = domain && strlen(domain) >= 2 && text_starts_with(dataset->name, domain) &&
                         dataset->name[strlen(domain)];
    return is_part && !supplemental_parent_name(dataset->name) &&
                   !terms_contain(&terms_datasets_without_domain, dataset->name)
               ? domain
               : NULL;
}

static void check_domain(Checker *checker, const Dataset *dataset)
{
    const Element *element = dataset->base.element;
    const Place place = at_attribute(element, ATTR_DOMAIN);
    const char *domain = filled_value(element, ATTR_DOMAIN);
    const char *name = judged_value(element, ATTR_NAME) ? dataset->name : NULL;
    if (dataset->family == FAMILY_ADAM && domain) {
        Finding *finding = report(checker, RULE_DATASET_DOMAIN, place,
                                  "%s is ADaM, but has a Domain", named(checker, element));
        finding_help(checker, finding, "remove Domain; only SDTM and SEND have domains");
        finding_cause(finding, (Cause){{"Domain in ADaM"}});
    }
    if (!is_tabulation(dataset) || !name || terms_contain(&terms_datasets_without_domain, name)) {
        return;
    }
    const char *parent = supplemental_parent_name(name);
    Finding *finding = NULL;
    if (text_is_blank(xml_raw_value(element, ATTR_DOMAIN))) {
        finding = report(checker, RULE_DATASET_DOMAIN, place, "%s has no Domain",
                         named(checker, element));
    } else if (domain && !text_equal(name, domain) && !split_domain(dataset) &&
               !(strlen(domain) >= 2 && text_starts_with(parent, domain))) {
        finding = report(checker, RULE_DATASET_DOMAIN, place, "%s has the Domain %s",
                         named(checker, element), quoted(checker, domain));
    }
    finding_cause_value(finding, element, ATTR_DOMAIN);
    const char *base = text_or(parent, name);
    finding_help(checker, finding, "write Domain=\"%.*s\"", text_starts_with(base, "AP") ? 4 : 2,
                 base);
}

static void check_purpose(Checker *checker, const Dataset *dataset)
{
    const Element *element = dataset->base.element;
    const char *purpose = filled_value(element, ATTR_PURPOSE);
    const char *right =
        dataset->family == FAMILY_ADAM || (!dataset->family && text_equal(purpose, "Analysis"))
            ? "Analysis"
            : "Tabulation";
    const Place place = at_attribute(element, ATTR_PURPOSE);
    Finding *finding = NULL;
    if (text_is_blank(xml_raw_value(element, ATTR_PURPOSE))) {
        finding = report(checker, RULE_DATASET_PURPOSE, place, "%s has no Purpose",
                         named(checker, element));
    } else if (purpose && !text_equal(purpose, right)) {
        finding = report(checker, RULE_DATASET_PURPOSE, place, "%s has the Purpose %s",
                         named(checker, element), quoted(checker, purpose));
    }
    finding_cause_value(finding, element, ATTR_PURPOSE);
    if (dataset->family) {
        finding_help(checker, finding, "write Purpose=\"%s\", as for every %s dataset", right,
                     family_name(dataset->family));
    }
}

static void check_subclasses(Checker *checker, const Dataset *dataset, const Element *class_element)
{
    FOR_EACH_CHILD (child, class_element, TAG_SUB_CLASS) {
        const char *name = xml_value(child, ATTR_NAME);
        const char *home = terms_note(&terms_subclasses, name);
        if (home && !text_equal(home, dataset->class_name)) {
            Finding *finding = report(checker, RULE_DATASET_CLASS, at_attribute(child, ATTR_NAME),
                                      "%s is of class %s, which has no subclass %s",
                                      named(checker, child), dataset->class_name, name);
            finding_help(checker, finding, "that subclass belongs to %s", home);
            finding_cause(finding, (Cause){{"subclass", name, dataset->class_name}});
        }
    }
}

Terms classes_for(Arena *arena, const Dataset *dataset)
{
    Terms classes = {.date = terms_classes.date};
    FOR_EACH (const char, name, terms_classes.values) {
        if (!dataset->family ||
            text_equal(terms_note(&terms_classes, name), "analysis") != is_tabulation(dataset)) {
            LIST_PUSH(arena, classes.values, name);
        }
    }
    return classes;
}

void advise_on_class(Checker *checker, Finding *finding, const Dataset *dataset)
{
    if (finding) {
        const StringList names = classes_for(checker->arena, dataset).values;
        finding_help(checker, finding, "write one of the classes%s%s: %s",
                     dataset->family ? " of " : "",
                     dataset->family ? family_name(dataset->family) : "",
                     text_enumerate(checker->arena, names, "or", names.count));
    }
}

static void check_class(Checker *checker, const Dataset *dataset)
{
    const Element *element = dataset->base.element;
    const Element *class_element = xml_child(element, TAG_CLASS);
    const Place place =
        class_element ? at_attribute(class_element, ATTR_NAME) : at_attribute(element, ATTR_CLASS);
    const char *name =
        class_element ? filled_value(class_element, ATTR_NAME) : filled_value(element, ATTR_CLASS);
    const char *model = terms_note(&terms_classes, name);
    Finding *finding = NULL;
    if (checker->define->is_submission && !class_element &&
        text_is_blank(xml_raw_value(element, ATTR_CLASS))) {
        finding =
            report(checker, RULE_DATASET_CLASS, place, "%s has no class", named(checker, element));
        advise_on_class(checker, finding, dataset);
        return;
    }
    if (name && !model) {
        const Terms classes = classes_for(checker->arena, dataset);
        finding = report(checker, RULE_DATASET_CLASS, place,
                         "%s has the class %s, which is not in the terminology",
                         named(checker, element), quoted(checker, name));
        advise_on_term(checker, RULE_DATASET_CLASS, finding, &classes, name);
    } else if (model && dataset->family &&
               text_equal(model, "analysis") == is_tabulation(dataset)) {
        finding =
            report(checker, RULE_DATASET_CLASS, place, "%s is %s, but its class %s is one of %s",
                   named(checker, element), family_name(dataset->family), name,
                   is_tabulation(dataset) ? "ADaM" : "SDTM and SEND");
        advise_on_class(checker, finding, dataset);
    } else if (model) {
        check_subclasses(checker, dataset, class_element);
    }
    finding_cause_value(finding, place.element, class_element ? ATTR_NAME : ATTR_CLASS);
}

static void check_label(Checker *checker, const Dataset *dataset)
{
    const Define *define = checker->define;
    const Element *element = dataset->base.element;
    const Element *description = xml_child(element, TAG_DESCRIPTION);
    // In 1.0 the schema asks for the label.
    if (!dataset->label && define->is_submission && define->version != DEFINE_1_0) {
        report(checker, RULE_DATASET_LABEL, at_element(element), "%s has no label",
               named(checker, element));
    } else if (dataset->label && text_is_blank(dataset->label) &&
               !(description && description->is_rejected)) {
        report(checker, RULE_DATASET_LABEL,
               description ? at_element(description) : at_attribute(element, ATTR_LABEL),
               "the label of %s is blank", named(checker, element));
    }
    const char *structure = xml_value(element, ATTR_STRUCTURE);
    if (structure && text_is_blank(structure)) {
        Finding *finding =
            report(checker, RULE_DATASET_LABEL, at_attribute(element, ATTR_STRUCTURE),
                   "the def:Structure of %s is blank", named(checker, element));
        finding_help(checker, finding,
                     "say what one row is, as in \"One record per adverse event per subject\"");
        finding_cause_value(finding, element, ATTR_STRUCTURE);
    }
}

// The variable that ties the dataset's rows to subjects, or NULL.
static const char *subject_variable(const Dataset *dataset)
{
    FOR_EACH (const char, name, terms_subject_variables.values) {
        if (map_get(&dataset->variables_by_name, name)) {
            return name;
        }
    }
    return NULL;
}

static void check_reference_data(Checker *checker, const Dataset *dataset)
{
    const Element *element = dataset->base.element;
    const char *is_reference = xml_has(element, ATTR_IS_REFERENCE_DATA)
                                   ? xml_value(element, ATTR_IS_REFERENCE_DATA)
                                   : "No";
    const char *subject = subject_variable(dataset);
    Finding *finding = NULL;
    if (text_equal(is_reference, "Yes") && text_equal(xml_value(element, ATTR_REPEATING), "Yes")) {
        finding =
            report(checker, RULE_DATASET_REFERENCE_DATA, at_attribute(element, ATTR_REPEATING),
                   "%s is reference data, but repeats", named(checker, element));
        if (subject) {
            finding_help(
                checker, finding,
                "it has %s, so it is not reference data: write IsReferenceData=\"No\"%s", subject,
                text_equal_any_case(dataset->class_name, "TRIAL DESIGN") ? ", and correct its class"
                                                                         : "");
        } else {
            finding_help(checker, finding,
                         "write Repeating=\"No\": it means more than one row per subject, and "
                         "reference data has no subjects");
        }
        finding_cause(finding,
                      (Cause){{"reference data repeats", subject ? "with subjects" : NULL}});
    } else if (text_equal(is_reference, "No") &&
               text_equal_any_case(dataset->class_name, "TRIAL DESIGN")) {
        finding = report(checker, RULE_DATASET_REFERENCE_DATA,
                         at_attribute(element, ATTR_IS_REFERENCE_DATA),
                         "%s is trial design, but not reference data", named(checker, element));
        if (subject) {
            finding_help(checker, finding,
                         "it has %s, so it is not trial design: correct its class", subject);
        } else {
            finding_help(checker, finding, "write IsReferenceData=\"Yes\" and Repeating=\"No\"");
            finding_cause(finding, (Cause){{"trial design is reference data"}});
        }
    }
}

static void check_split(Checker *checker, const Dataset *dataset, Map *domains_reported)
{
    const Element *element = dataset->base.element;
    const char *domain = split_domain(dataset);
    const bool has_parent = supplemental_parent_name(dataset->name) &&
                            !terms_contain(&terms_datasets_without_domain, dataset->name);
    if ((domain || has_parent) && lacks_alias(element, "DomainDescription")) {
        Finding *finding =
            report(checker, RULE_DATASET_ALIAS, at_element(element),
                   "%s %s, but has no DomainDescription alias", named(checker, element),
                   domain ? "is part of a split domain" : "holds supplemental qualifiers");
        finding_cause(finding, (Cause){{"no DomainDescription"}});
    }
    const char *model = terms_note(&terms_classes, dataset->class_name);
    const Dataset *whole = define_dataset_named(checker->define, domain);
    if (domain && text_equal(model, "tabulation")) {
        Finding *finding = report(
            checker, RULE_DATASET_SPLIT, at_attribute(element, ATTR_DOMAIN),
            "%s is a part of domain %s, but a domain of class %s cannot be split",
            named(checker, element), describe_name(checker->arena, domain), dataset->class_name);
        finding_cause(finding, (Cause){{"domain cannot be split", domain}});
    } else if (whole && is_first_visit(checker, domains_reported, whole)) {
        Finding *finding = report(checker, RULE_DATASET_SPLIT, at_attribute(element, ATTR_DOMAIN),
                                  "%s is a part of domain %s, which is also there whole",
                                  named(checker, element), describe_name(checker->arena, domain));
        finding_relate(checker, finding, at_element(whole->base.element),
                       "the whole domain is defined");
    }
}

static void check_no_data(Checker *checker, const Dataset *dataset)
{
    const Element *element = dataset->base.element;
    if (dataset->has_no_data) {
        if (!xml_has(element, ATTR_COMMENT_OID)) {
            report(checker, RULE_DATASET_NO_DATA, at_attribute(element, ATTR_HAS_NO_DATA),
                   "%s has no data, and no comment says why", named(checker, element));
        }
        return;
    }
    FOR_EACH (const ItemRef, variable, dataset->variables) {
        if (variable->has_no_data && variable->item &&
            !xml_has(variable->item->base.element, ATTR_COMMENT_OID)) {
            Finding *finding = report(
                checker, RULE_DATASET_NO_DATA, at_attribute(variable->element, ATTR_HAS_NO_DATA),
                "variable %s has no data, and no comment says why", named_ref(checker, variable));
            finding_cause_cell(finding, &variable->item->base, ATTR_COMMENT_OID);
        }
    }
}

void check_datasets(Checker *checker)
{
    Map domains_reported = {0};
    FOR_EACH (const Dataset, dataset, checker->define->datasets) {
        check_names(checker, dataset);
        check_domain(checker, dataset);
        check_purpose(checker, dataset);
        check_class(checker, dataset);
        check_label(checker, dataset);
        check_reference_data(checker, dataset);
        check_no_data(checker, dataset);
        if (is_tabulation(dataset)) {
            check_split(checker, dataset, &domains_reported);
        }
        if (!dataset->variables.count && !dataset->base.element->is_rejected) {
            report(checker, RULE_DATASET_EMPTY, at_element(dataset->base.element),
                   "%s has no variables", named(checker, dataset->base.element));
        }
    }
}
