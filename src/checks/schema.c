#include "checks/checks.h"

void check_schema(Checker *checker, SchemaFaultList faults)
{
    static const RuleId rules[] = {
        [FAULT_ELEMENT] = RULE_SCHEMA_ELEMENT,   [FAULT_ATTRIBUTE] = RULE_SCHEMA_ATTRIBUTE,
        [FAULT_VALUE] = RULE_SCHEMA_VALUE,       [FAULT_EXTENSION] = RULE_SCHEMA_EXTENSION,
        [FAULT_ODM_ONLY] = RULE_SCHEMA_ODM_ONLY,
    };
    FOR_EACH (const SchemaFault, fault, faults) {
        const char *owner =
            fault->kind == FAULT_EXTENSION
                ? NULL
                : describe_subject(checker->arena, subject_of(fault->element, NULL));
        Finding *finding = report(checker, rules[fault->kind],
                                  (Place){.element = fault->element, .attribute = fault->attribute},
                                  "%s%s%s", text_or(owner, ""), owner ? ": " : "", fault->message);
        finding_help(checker, finding, "%s", fault->help);
        finding_distinguish(finding, fault->subject);
    }
}
