#include "checks/data_census.h"

void census_ask(Checker *checker, Scan *scan, RuleId rule, const char *name, const char *partner)
{
    const Map *variables = &scan->dataset->variables_by_name;
    if (checker_wants(checker, rule) && map_get(variables, name) &&
        (!partner || map_get(variables, partner))) {
        Census *census = ARENA_NEW(checker->arena, Census);
        *census = (Census){name, partner};
        LIST_PUSH(checker->arena, scan->censuses, census);
    }
}

const Census *census_of(Checker *checker, const Scan *scan, RuleId rule, const char *name,
                        const char *partner)
{
    FOR_EACH (const Census, census, scan->censuses) {
        if (!census->column || scan->reading.status != READ_WHOLE ||
            !text_equal(census->name, name) ||
            !text_equal(text_or(census->partner_name, ""), text_or(partner, ""))) {
            continue;
        }
        if (!census_has_overflowed(census)) {
            return census;
        }
        checker_skip_part(checker, "data", rule_builtin(rule), scan->dataset->base.name,
                          "%s has over %d different values", text_or(partner, name),
                          CENSUS_MOST_ENTRIES);
    }
    return NULL;
}
