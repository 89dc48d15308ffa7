#include "checks/support.h"

// A generator makes the same mistake wherever it writes that element or attribute.
static void assign_cause(Finding *finding, const SchemaFault *fault)
{
    const Element *element = fault->element;
    const Attribute *attribute = fault->attribute;
    const char *name = element->name->local;
    if (fault->kind == FAULT_VALUE && attribute && attribute->id) {
        finding_cause_value(finding, element, attribute->id);
    } else if (fault->kind == FAULT_VALUE) {
        finding_cause(finding, (Cause){{"invalid", name,
                                        attribute ? attribute->name->display : fault->subject,
                                        attribute ? attribute->value : element->text}});
    } else if (fault->kind == FAULT_ELEMENT && element->name->space == SPACE_NONE && element->tag) {
        // One xmlns="" takes all below it out of the namespace.
        finding_cause(finding, (Cause){{"no namespace"}});
    } else if (fault->kind == FAULT_ELEMENT && element->tag == TAG_STANDARDS &&
               !element->first_child) {
        finding_cause(finding, cause_no_standards);
    } else if (fault->kind == FAULT_ELEMENT) {
        finding_cause(finding, (Cause){{text_or(fault->mistake, fault->subject), name,
                                        element->parent ? element->parent->name->local : NULL}});
    } else if (attribute) {
        finding_cause(finding,
                      (Cause){{"unwanted", name, attribute->name->display, fault->subject}});
    } else {
        finding_cause(finding, (Cause){{"schema", name, fault->subject}});
    }
}

// The schema lists the classes of all models.
static void narrow_advice(Checker *checker, Finding *finding, const SchemaFault *fault)
{
    const Element *element = fault->element;
    const Definition *owner =
        element->tag == TAG_CLASS ? element_definition(element->parent) : NULL;
    if (owner && owner->kind == KIND_DATASET && !checker->profile->schema &&
        !filled_value(element, ATTR_NAME) && fault->kind != FAULT_ELEMENT &&
        !text_starts_with(fault->help, "did you mean") &&
        (!fault->attribute || fault->attribute->id == ATTR_NAME)) {
        advise_on_class(checker, finding, (const Dataset *)owner);
    }
}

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
        narrow_advice(checker, finding, fault);
        assign_cause(finding, fault);
    }
}
