// Findings, counted by rule.
#ifndef DL_REPORT_RULE_TALLY_H
#define DL_REPORT_RULE_TALLY_H

#include "findings/result.h"

typedef struct {
    const Rule *rule;
    size_t count;
    const Finding *first; // NULL if none is listed
} RuleTally;

typedef LIST(RuleTally) RuleTallyList;

// In the order in which the rules first occur.
RuleTallyList tallies_of(Arena *arena, FindingList findings);

// The rule's tally, which is added if there is none.
NEVER_NULL RuleTally *tally_of_rule(Arena *arena, RuleTallyList *tallies, const Rule *rule);

#endif
