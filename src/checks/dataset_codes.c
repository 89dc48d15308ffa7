// dataset-code and dataset-parent: how datasets are named, and which domain each belongs to.
#include <string.h>

#include "checks/domains.h"
#include "checks/support.h"

typedef struct {
    Checker *checker;
    Map domains; // the codes of the datasets that can be parents
    bool has_nameless_dataset;
} Context;

// A name that differs from its SAS name has a finding for that.
static bool lacks_capitals(const Checker *checker, const Element *element, AttributeId sas_id)
{
    const char *name = xml_value(element, ATTR_NAME);
    if (!name || !text_has_lower_case(name) || !judged_value(element, ATTR_NAME)) {
        return false;
    }
    const char *sas_name = xml_value(element, sas_id);
    return !checker->define->is_submission || !sas_name || text_equal(name, sas_name);
}

static void check_capitals(Checker *checker, const Definition *definition, AttributeId sas_id)
{
    const Element *element = definition->element;
    if (lacks_capitals(checker, element, sas_id)) {
        Finding *finding = report(checker, RULE_DATASET_CODE, at_attribute(element, ATTR_NAME),
                                  "the name of %s is not in capitals", named(checker, element));
        finding_help(checker, finding, "write %s, and use capitals in %s%s too",
                     quoted(checker, text_upper(checker->arena, definition->name)),
                     attribute_name(sas_id), xml_has(element, ATTR_DOMAIN) ? " and Domain" : "");
        finding_cause(finding, (Cause){{"not in capitals", element->name->local}});
    }
}

// QSAB is a part of QS if its variables say so, and QS is not there whole.
static bool looks_like_part(const Define *define, const Dataset *dataset, const char *code)
{
    const char *prefix = code + strlen(code) - PREFIX_SIZE;
    FOR_EACH (const ItemRef, variable, dataset->variables) {
        const char *name = variable->item ? variable->item->name : NULL;
        if (text_starts_with(name, prefix) && !text_starts_with(name, dataset->name)) {
            return strlen(dataset->name) <= strlen(code) + LONGEST_SUFFIX_OF_PART &&
                   !define_dataset_named(define, code);
        }
    }
    return false;
}

static void report_long_domain(Checker *checker, const Dataset *dataset, const char *code)
{
    const Element *element = dataset->base.element;
    const Place place = at_attribute(element, ATTR_DOMAIN);
    const char *stated = place.attribute->value;
    Finding *finding = NULL;
    if (checker->define->version != DEFINE_1_0 && strlen(stated) > strlen(code) &&
        looks_like_part(checker->define, dataset, code)) {
        finding = report(checker, RULE_DATASET_PARENT, place,
                         "%s is a part of domain %s, but has the Domain %s",
                         named(checker, element), code, quoted(checker, stated));
        finding_help(
            checker, finding, "write Domain=\"%s\"%s", code,
            lacks_alias(element, "DomainDescription")
                ? in_own_words(checker, ", and name that domain in a DomainDescription alias")
                : "");
    } else {
        finding = report(checker, RULE_DATASET_CODE, place,
                         "%s has the Domain %s, but a domain's code has two characters",
                         named(checker, element), quoted(checker, stated));
        finding_help(checker, finding,
                     "give a domain of its own a code of two characters, as its Name and its "
                     "Domain; or merge it into the domain that it belongs to");
    }
    finding_cause(finding, (Cause){{"domain code", stated}});
}

// A Domain that does not start the name is dataset-domain.
static void check_code(Checker *checker, const Dataset *dataset, const char *code)
{
    const Element *element = dataset->base.element;
    const char *stated = judged_value(element, ATTR_DOMAIN);
    const size_t size = strlen(dataset->name);
    const bool is_own = text_equal(stated, dataset->name) ||
                        (text_starts_with(dataset->name, stated) && strlen(stated) >= PREFIX_SIZE);
    if (is_own && (!text_equal_any_case(stated, code) || size < PREFIX_SIZE)) {
        report_long_domain(checker, dataset, code);
    } else if ((is_own || !stated) &&
               (size < PREFIX_SIZE || size > strlen(code) + LONGEST_SUFFIX_OF_PART)) {
        Finding *finding = report(checker, RULE_DATASET_CODE, at_attribute(element, ATTR_NAME),
                                  "the name of %s has %zu character%s", named(checker, element),
                                  size, text_plural(size));
        finding_distinguish(finding, "length");
        finding_help(checker, finding,
                     "name it by its domain's code; a part of a split domain adds one or two "
                     "characters");
    }
}

static void check_parent(const Context *context, const Dataset *dataset, const char *code)
{
    Checker *checker = context->checker;
    const Element *element = dataset->base.element;
    const char *parent = supplemental_parent_name(dataset->name);
    const char *stated = judged_value(element, ATTR_DOMAIN);
    // One SUPPQS may serve all the parts of QS.
    const bool has_parent = dataset->parent || context->has_nameless_dataset ||
                            (text_equal_any_case(parent, code) && map_get(&context->domains, code));
    if (!has_parent) {
        Finding *finding = report(checker, RULE_DATASET_PARENT, at_attribute(element, ATTR_NAME),
                                  "%s qualifies %s, which is not in the define",
                                  named(checker, element), describe_name(checker->arena, parent));
        finding_help(checker, finding, "add that dataset, or rename or remove this one");
    } else if (checker->define->version == DEFINE_2_1 && !text_equal_any_case(stated, code) &&
               (text_equal(stated, dataset->name) ||
                (text_starts_with(parent, stated) && strlen(stated) >= PREFIX_SIZE))) {
        Finding *finding = report(checker, RULE_DATASET_PARENT, at_attribute(element, ATTR_DOMAIN),
                                  "%s qualifies domain %s, but has the Domain %s",
                                  named(checker, element), code, quoted(checker, stated));
        finding_help(checker, finding, "write Domain=\"%s\"", code);
        finding_cause(finding, (Cause){{"domain code", stated}});
    }
}

static void check_listed(Checker *checker, const Dataset *dataset, const char *code)
{
    // A name such as VITALS has its own finding, and does not tell the code.
    const Dataset *parent = dataset->parent ? dataset->parent : dataset;
    if (!is_supplemental(parent) && !variable_prefix(checker->arena, parent)) {
        return;
    }
    const ItemRef *variable =
        dataset_variable_named(dataset, is_supplemental(dataset) ? "RDOMAIN" : "DOMAIN");
    const CodeList *codelist = variable ? variable->item->codelist : NULL;
    const char *stated = judged_value(dataset->base.element, ATTR_DOMAIN);
    if (!variable || !is_closed_list(codelist) || codelist_term(codelist, code) ||
        (stated && codelist_term(codelist, stated))) {
        return;
    }
    Finding *finding =
        report(checker, RULE_DATASET_PARENT, at_element(variable->element),
               "the codelist %s of %s lacks the dataset's own domain, %s",
               quoted(checker, codelist->base.name), named_ref(checker, variable), code);
    finding_relate(checker, finding, at_element(codelist->base.element), "the codelist is defined");
    finding_help(checker, finding, "add the term, or give the variable this domain's codelist");
    finding_cause(finding, (Cause){{"missing term", codelist->base.oid, code}});
}

void check_dataset_codes(Checker *checker)
{
    const Define *define = checker->define;
    Context context = {.checker = checker};
    FOR_EACH (const Dataset, dataset, define->datasets) {
        const char *code = is_supplemental(dataset) ? NULL : domain_code(checker->arena, dataset);
        context.has_nameless_dataset |= !judged_value(dataset->base.element, ATTR_NAME);
        check_capitals(checker, &dataset->base, ATTR_SAS_DATASET_NAME);
        if (code) {
            map_add(checker->arena, &context.domains, code, dataset);
            check_code(checker, dataset, code);
            check_listed(checker, dataset, code);
        }
    }
    FOR_EACH (const Dataset, dataset, define->datasets) {
        const char *code = is_supplemental(dataset) ? domain_code(checker->arena, dataset) : NULL;
        if (code) {
            check_parent(&context, dataset, code);
            check_listed(checker, dataset, code);
        }
    }
    FOR_EACH (const Item, item, define->items) {
        if (is_variable(item)) {
            check_capitals(checker, &item->base, ATTR_SAS_FIELD_NAME);
        }
    }
}
