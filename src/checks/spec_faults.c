// What reading a workbook has found.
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
