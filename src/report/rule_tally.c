#include "report/rule_tally.h"

RuleTally *tally_of_rule(Arena *arena, RuleTallyList *tallies, const Rule *rule)
{
    FOR_EACH (RuleTally, tally, *tallies) {
        if (tally->rule == rule) {
            return tally;
        }
    }
    RuleTally *tally = ARENA_NEW(arena, RuleTally);
    tally->rule = rule;
    LIST_PUSH(arena, *tallies, tally);
    return tally;
}

RuleTallyList tallies_of(Arena *arena, FindingList findings)
{
    RuleTallyList tallies = {0};
    FOR_EACH (const Finding, finding, findings) {
        RuleTally *tally = tally_of_rule(arena, &tallies, finding->rule);
        tally->first = tally->first ? tally->first : finding;
        tally->count++;
    }
    return tallies;
}
