#include <string.h>

#include "base/text.h"
#include "model/builder.h"

// Generators spell these names in many ways, but each spelling holds the family's name.
static Family family_in_name(Arena *arena, const char *name)
{
    const char *upper = text_upper(arena, text_or(name, ""));
    return strstr(upper, "SDTM")   ? FAMILY_SDTM
           : strstr(upper, "SEND") ? FAMILY_SEND
           : strstr(upper, "ADAM") ? FAMILY_ADAM
                                   : FAMILY_UNKNOWN;
}

static void add_only_standard(Define *define)
{
    Standard *standard = ARENA_NEW(define->arena, Standard);
    standard->name = xml_value(define->metadata, ATTR_STANDARD_NAME);
    standard->version = xml_value(define->metadata, ATTR_STANDARD_VERSION);
    standard->is_guide = true;
    standard->family = family_in_name(define->arena, standard->name);
    standard->base = (Definition){
        .kind = KIND_STANDARD, .name = text_or(standard->name, "?"), .element = define->metadata};
    LIST_PUSH(define->arena, define->standards, standard);
}

void model_read_standards(Define *define)
{
    FOR_EACH (Standard, standard, define->standards) {
        const Element *element = standard->base.element;
        standard->name = xml_value(element, ATTR_NAME);
        standard->version = xml_value(element, ATTR_VERSION);
        standard->is_guide = text_equal(xml_value(element, ATTR_TYPE), "IG");
        standard->is_terminology = text_equal(xml_value(element, ATTR_TYPE), "CT");
        standard->family = family_in_name(
            define->arena,
            xml_raw_value(element, standard->is_terminology ? ATTR_PUBLISHING_SET : ATTR_NAME));
    }
    if (define->version != DEFINE_2_1 && define->metadata) {
        add_only_standard(define);
    }
    FOR_EACH (const Standard, standard, define->standards) {
        if (!standard->is_guide || !standard->family) {
            continue;
        }
        if (define->family && define->family != standard->family) {
            define->family = FAMILY_UNKNOWN;
            return;
        }
        define->family = standard->family;
    }
}
