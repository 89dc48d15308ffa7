// What reading a workbook has found, and which rules apply to one.
#include "checks/checks.h"

static void report_fault(Checker *checker, const SpecFault *fault)
{
    const Place place = {
        .span = {fault->cell}, .dataset = fault->dataset, .variable = fault->variable};
    Finding *finding = report(checker, fault->rule, place, "%s", fault->message);
    if (fault->help) {
        finding_help(checker, finding, "%s", fault->help);
    }
    finding_distinguish(finding, fault->identity);
    if (fault->cause) {
        finding_cause(finding, (Cause){{"in a workbook", fault->cause}});
    }
    const SourceCell *cell = source_cell(checker->document->source, fault->cell);
    if (cell && cell->heading && !text_is_blank(cell->text)) {
        finding_value(checker, finding, text_trim(checker->arena, cell->text));
    }
    if (fault->related_message) {
        finding_relate(checker, finding, at_span((Span){fault->related_cell}), "%s",
                       fault->related_message);
    }
}

void check_spec(Checker *checker)
{
    if (checker->spec) {
        FOR_EACH (const SpecFault, fault, checker->spec->faults) {
            report_fault(checker, fault);
        }
    }
}

static bool is_listed(const Terms *list, const Rule *rule)
{
    return terms_contain(list, rule->name) || terms_contain(list, rule->family);
}

void rule_out_by_input(const Checker *checker)
{
    for (RuleId id = 0; id < RULE_COUNT; id++) {
        RuleOutcome *outcome = &checker->result->outcomes[id];
        if (checker->spec
                ? is_listed(&terms_workbook_exempt_rules, outcome->rule)
                : !checker->result->is_workbook && text_equal(outcome->rule->family, "spec")) {
            outcome->state = RULE_NOT_APPLICABLE;
        }
    }
}

void rule_out_settled(const Checker *checker)
{
    for (RuleId id = 0; checker->spec && id < RULE_COUNT; id++) {
        RuleOutcome *outcome = &checker->result->outcomes[id];
        const bool is_asked_for =
            checker->profile->schema && text_equal(outcome->rule->family, "schema");
        if (outcome->state == RULE_RAN && !outcome->kept && !outcome->ignored && !is_asked_for &&
            is_listed(&terms_workbook_settled_rules, outcome->rule)) {
            outcome->state = RULE_NOT_APPLICABLE;
        }
    }
}
