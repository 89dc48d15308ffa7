// origin-convention and origin-source: the origins that reviewers are used to.
#include <string.h>

#include "checks/domains.h"
#include "checks/support.h"

static void check_usual_type(Checker *checker, const Item *item, const Origin *origin)
{
    const char *usual =
        is_study_day(item->name) ? "Derived" : terms_note(&terms_usual_origins, item->name);
    const Place place = at_attribute(origin->element, ATTR_TYPE);
    if (usual && !text_equal_any_case(usual, origin->type)) {
        Finding *finding =
            report_cause(checker, RULE_ORIGIN_CONVENTION, (Cause){{item->name}}, place,
                         "%s has the origin %s, but is usually %s", named_item(checker, item),
                         quoted(checker, origin->type), usual);
        finding_help(checker, finding, "write Type=\"%s\", unless this study really differs",
                     usual);
    }
}

static void check_same_everywhere(Checker *checker, const Item *item, Map *firsts)
{
    const Origin *origin = item->origins.items[0];
    const Item *first = terms_contain(&terms_one_origin_variables, item->name)
                            ? map_add(checker->arena, firsts, item->name, item)
                            : NULL;
    if (first && !text_equal(first->origins.items[0]->type, origin->type)) {
        Finding *finding =
            report(checker, RULE_ORIGIN_CONVENTION, at_attribute(origin->element, ATTR_TYPE),
                   "%s has the origin %s, but %s has %s", named_item(checker, item),
                   quoted(checker, origin->type), named_item(checker, first),
                   quoted(checker, first->origins.items[0]->type));
        finding_relate(checker, finding, at_element(first->origins.items[0]->element),
                       "that origin is stated");
        finding_help(checker, finding, "give %s the same origin in every dataset", item->name);
        finding_cause(finding, (Cause){{"origin differs", item->name, origin->type}});
    }
}

static void check_source(Checker *checker, const Item *item, const Origin *origin, Family family)
{
    const Element *element = origin->element;
    const char *usual =
        terms_note(family == FAMILY_ADAM ? &terms_adam_sources : &terms_sdtm_sources, origin->type);
    if (!usual || (origin->source && strstr(usual, origin->source))) {
        return;
    }
    Finding *finding = NULL;
    if (origin->source) {
        finding = report_cause(checker, RULE_ORIGIN_SOURCE, (Cause){{origin->type, origin->source}},
                               at_attribute(element, ATTR_SOURCE),
                               "%s is %s with the Source %s, a pair that %s does not have",
                               named_item(checker, item), origin->type, origin->source,
                               family_name(family));
        finding_lower(checker, RULE_ORIGIN_SOURCE, finding, DL_NOTE);
        finding_help(checker, finding, "write the Source %s, or correct the Type", usual);
    } else if (checker->define->is_submission && !xml_has(element, ATTR_SOURCE)) {
        finding =
            report(checker, RULE_ORIGIN_SOURCE, at_element(element),
                   "%s has the origin %s, but no Source", named_item(checker, item), origin->type);
        finding_help(checker, finding, "add the Source %s%s", usual,
                     text_equal(origin->type, "Collected") && !origin->documents.count
                         ? "; what is on the CRF also needs its pages"
                         : "");
        finding_cause(finding, (Cause){{"no Source", origin->type}});
    }
}

void check_origin_sources(Checker *checker)
{
    FOR_EACH (const Item, item, checker->define->items) {
        const ItemRef *variable = ref_variable(item_main_use(item));
        const Family family = variable ? variable->dataset->family : FAMILY_UNKNOWN;
        if (checker_wants(checker, RULE_ORIGIN_SOURCE) &&
            (family == FAMILY_SDTM || family == FAMILY_ADAM)) {
            FOR_EACH (const Origin, origin, item->origins) {
                check_source(checker, item, origin, family);
            }
        }
    }
}

void check_origin_conventions(Checker *checker)
{
    Map firsts = {0};
    FOR_EACH (const Item, item, checker->define->items) {
        const ItemRef *variable = ref_variable(item_main_use(item));
        if (!checker_wants(checker, RULE_ORIGIN_CONVENTION) || !variable ||
            variable->dataset->family != FAMILY_SDTM || !item->name || item->origins.count != 1 ||
            !judged_value(item->origins.items[0]->element, ATTR_TYPE) ||
            xml_attribute(item->origins.items[0]->element, ATTR_TYPE)->has_error) {
            continue;
        }
        // Trial design and the like have no subjects, visits or study days in the usual sense.
        if (is_variable(item) &&
            !text_equal(xml_value(variable->dataset->base.element, ATTR_IS_REFERENCE_DATA),
                        "Yes")) {
            check_usual_type(checker, item, item->origins.items[0]);
            check_same_everywhere(checker, item, &firsts);
        }
    }
}
