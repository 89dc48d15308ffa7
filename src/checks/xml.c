#include "checks/checks.h"

void check_xml(Checker *checker)
{
    static const RuleId rules[] = {
        [PROBLEM_SYNTAX] = RULE_XML_SYNTAX,
        [PROBLEM_NOT_DEFINE] = RULE_XML_NOT_DEFINE,
        [PROBLEM_ENCODING] = RULE_XML_ENCODING,
        [PROBLEM_ENCODING_DECLARED] = RULE_XML_ENCODING_DECLARED,
        [PROBLEM_DECLARATION] = RULE_XML_DECLARATION,
        [PROBLEM_DOCTYPE] = RULE_XML_DOCTYPE,
    };
    FOR_EACH (const Problem, problem, checker->document->problems) {
        // Whatever rules are selected, a file that no other tool can read must not pass.
        if (problem->is_fatal) {
            checker->result->outcomes[rules[problem->kind]].state = RULE_RAN;
        }
        Finding *finding =
            report(checker, rules[problem->kind], at_span(problem->span), "%s", problem->message);
        finding_help(checker, finding, "%s", problem->help);
        // The fingerprint of the first must not depend on whether others stand above it.
        if (problem->is_further) {
            finding_distinguish(finding, "further");
        }
        if (problem->related_message) {
            finding_relate(checker, finding, at_span((Span){.offset = problem->related_offset}),
                           "%s", problem->related_message);
        }
    }
}
