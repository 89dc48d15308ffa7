// What the checks share that go by a column's distinct values.
#ifndef DL_CHECKS_DATA_CENSUS_H
#define DL_CHECKS_DATA_CENSUS_H

#include "checks/package.h"

// Asks the scan for one, if the rule is wanted and the dataset has the variable. `partner` may be
// NULL.
void census_ask(Checker *checker, Scan *scan, RuleId rule, const char *name, const char *partner);

// NULL if there is none to go by. If it has too many values, the rule is reported as not run.
const Census *census_of(Checker *checker, const Scan *scan, RuleId rule, const char *name,
                        const char *partner);

// Whether it is text that a rule can judge.
static inline bool cell_is_legible(const Cell *cell)
{
    return cell->kind == CELL_TEXT && !cell->garbling;
}

#endif
