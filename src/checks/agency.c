// Which of a regulator's rules apply, and what their checks share.
#include <string.h>

#include "checks/agency_parts.h"

const Cause cause_not_xpt = {{"datasets that are no XPT"}};

static const char *chosen_agency(const Checker *checker)
{
    return options_value(&checker->profile->options, DL_OPTION_AGENCY);
}

static const Requirement *find_requirement(const char *agency, RuleId rule, const char *name)
{
    for (const Requirement *entry = requirements; entry->agency; entry++) {
        if (entry->rule == rule && text_equal(entry->agency, agency) &&
            (!name || text_equal(entry->name, name))) {
            return entry;
        }
    }
    return NULL;
}

const Requirement *agency_requirement(const Checker *checker, RuleId rule, const char *name)
{
    return checker_wants(checker, rule) ? find_requirement(chosen_agency(checker), rule, name)
                                        : NULL;
}

Place at_leaf_link(const Leaf *leaf)
{
    return at_attribute(leaf->base.element, ATTR_XLINK_HREF);
}

const char *local_link(const Checker *checker, const Leaf *leaf)
{
    const char *link = leaf && judged_value(leaf->base.element, ATTR_XLINK_HREF)
                           ? leaf_path(checker->arena, leaf)
                           : NULL;
    return link && *link && !strstr(link, "://") ? link : NULL;
}

const Dataset *dataset_of_leaf(const Leaf *leaf)
{
    const Definition *owner = element_definition(leaf->base.element->parent);
    return owner && owner->kind == KIND_DATASET ? (const Dataset *)owner : NULL;
}

void agency_prepare_scan(Checker *checker, Scan *scan)
{
    keep_start_date(checker, scan);
    if (agency_requirement(checker, RULE_AGENCY_TEXT, "ASCII values") ||
        agency_requirement(checker, RULE_AGENCY_WIDTH, NULL)) {
        scan->measures_text = true;
    }
}

void check_agency(Checker *checker, Package *package, ScanList scans)
{
    const char *agency = chosen_agency(checker);
    if (!agency) {
        checker_skip_family(checker, "agency", "needs --agency");
        return;
    }
    for (RuleId rule = 0; rule < RULE_COUNT; rule++) {
        if (text_equal(rule_builtin(rule)->family, "agency") &&
            !find_requirement(agency, rule, NULL)) {
            checker->result->outcomes[rule].state = RULE_NOT_APPLICABLE;
        }
    }
    check_agency_gateway(checker, package, scans);
    check_agency_formats(checker, package, scans);
    check_agency_files(checker, package);
    check_agency_text(checker, package, scans);
    if (!package) {
        checker_skip_rule(checker, RULE_AGENCY_WIDTH, "needs --package");
    }
}
