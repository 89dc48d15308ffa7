#include "checks/support.h"

void check_methods(Checker *checker)
{
    FOR_EACH (const Method, method, checker->define->methods) {
        const Element *element = method->base.element;
        const Place place = at_attribute(element, ATTR_TYPE);
        const char *type = xml_value(element, ATTR_TYPE);
        Finding *finding = NULL;
        if (element->tag == TAG_METHOD_DEF && !place.attribute) {
            finding =
                report(checker, RULE_METHOD_TYPE, place, "%s has no Type", named(checker, element));
        } else if (type && !terms_contain(&terms_method_types, type)) {
            finding = report(checker, RULE_METHOD_TYPE, place,
                             "%s has the Type %s, which Define-XML does not allow",
                             named(checker, element), quoted(checker, type));
        }
        finding_cause_value(finding, element, ATTR_TYPE);
    }
}
