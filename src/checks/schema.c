#include <string.h>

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

static bool suggests_one_of(const Checker *checker, const SchemaFault *fault, StringList values)
{
    FOR_EACH (const char, value, values) {
        if (text_starts_with(fault->help, "did you mean") &&
            strstr(fault->help, quoted(checker, value))) {
            return true;
        }
    }
    return false;
}

// The schema lists the classes and origins of all models.
static void narrow_advice(Checker *checker, Finding *finding, const SchemaFault *fault)
{
    const Element *element = fault->element;
    const Definition *owner = element_definition(element->parent);
    const AttributeId id = fault->kind == FAULT_VALUE && fault->attribute ? fault->attribute->id
                           : fault->kind == FAULT_ATTRIBUTE && !fault->attribute
                               ? attribute_named(fault->subject)
                               : ATTR_UNKNOWN;
    if (!finding || !owner || checker->profile->schema) {
        return;
    }
    if (owner->kind == KIND_DATASET && element->tag == TAG_CLASS && id == ATTR_NAME) {
        const Dataset *dataset = (const Dataset *)owner;
        if (!suggests_one_of(checker, fault, classes_for(checker->arena, dataset).values)) {
            advise_on_class(checker, finding, dataset);
        }
    } else if (owner->kind == KIND_ITEM && element->tag == TAG_ORIGIN && id == ATTR_TYPE) {
        const Terms *types = origin_types_for(checker->define, (const Item *)owner);
        if (types && !suggests_one_of(checker, fault, types->values)) {
            finding_help(checker, finding, "write %s",
                         text_enumerate(checker->arena, types->values, "or", types->values.count));
        }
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
