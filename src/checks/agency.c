// Which of a regulator's rules apply, and can run.
#include "checks/agency.h"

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

void agency_prepare_scan(Checker *checker, Scan *scan)
{
    (void)checker;
    (void)scan;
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
    (void)package;
    (void)scans;
}
