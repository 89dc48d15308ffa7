// Extensions, unused ODM, and namespaces of another version.
#include "base/text.h"
#include "schema/validation.h"

static const char signature_uri[] = "http://www.w3.org/2000/09/xmldsig#";

typedef struct {
    Validation *validation;
    Map uris_seen;
} Survey;

static void add_odm_only(Validation *validation, const Element *element, const Attribute *attribute,
                         const char *help)
{
    validation_add(
        validation,
        (SchemaFault){.kind = FAULT_ODM_ONLY,
                      .element = element,
                      .attribute = attribute,
                      .help = help,
                      .message = text_format(validation->arena,
                                             "%s%s is legal ODM, but Define-XML %s does not use it",
                                             attribute ? "the attribute " : "",
                                             attribute ? attribute->name->display
                                                       : validation_name(validation, element),
                                             version_name(validation->version))});
}

static void survey_name(Survey *survey, const Element *element, const Attribute *attribute)
{
    Validation *validation = survey->validation;
    Arena *arena = validation->arena;
    const Name *name = attribute ? attribute->name : element->name;
    if (!name->uri || map_get_bytes(&survey->uris_seen, &name->uri, sizeof name->uri)) {
        return;
    }
    map_add_bytes(arena, &survey->uris_seen, &name->uri, sizeof name->uri, name);
    SchemaFault fault = {.element = element, .attribute = attribute, .subject = name->uri};
    const char *expected = space_uri(name->space, validation->version);
    if (text_equal(name->uri, signature_uri) && element->parent && !element->parent->parent) {
        add_odm_only(validation, element, attribute, "remove the signature");
    } else if (validation_skips(validation, name)) {
        fault.kind = FAULT_EXTENSION;
        fault.message = text_format(
            arena, "%s is an extension, of the namespace %s; nothing of that namespace was checked",
            validation_shown(validation, name), text_quote(arena, name->uri));
        fault.help =
            "remove the extension before submitting, or check it with --schema and its own XSD";
        validation_add(validation, fault);
    } else if (expected && !text_equal(name->uri, expected)) {
        fault.kind = attribute ? FAULT_ATTRIBUTE : FAULT_ELEMENT;
        fault.message =
            text_format(arena, "%s is in the namespace %s, which does not go with Define-XML %s",
                        validation_shown(validation, name), text_quote(arena, name->uri),
                        version_name(validation->version));
        fault.help = text_format(arena, "declare %s in its place", expected);
        validation_add(validation, fault);
    }
}

static void survey_attribute(Survey *survey, const Element *element, const Attribute *attribute)
{
    survey_name(survey, element, attribute);
    if (survey->validation->version == DEFINE_1_0 || attribute->is_rejected) {
        return;
    }
    if (attribute->id == ATTR_ORIGIN) {
        add_odm_only(survey->validation, element, attribute,
                     "state each variable's origin in a def:Origin element");
    } else if (attribute->id == ATTR_COMMENT) {
        add_odm_only(survey->validation, element, attribute,
                     "put the text in a def:CommentDef, and name that in def:CommentOID");
    }
}

void survey_namespaces(Validation *validation, const Element *root)
{
    Survey survey = {.validation = validation};
    for (const Element *element = root; element;) {
        const bool is_odm_only = tag_is_odm_only(element->tag);
        const bool look_inside = !is_odm_only && element->name->space != SPACE_FOREIGN;
        survey_name(&survey, element, NULL);
        // Where it is not even legal, that has been said.
        if (is_odm_only &&
            grammar_child(validation_grammar(validation), element->parent->tag, element->tag)) {
            add_odm_only(validation, element, NULL,
                         "remove it; stylesheets and reviewers' tools ignore it");
        }
        for (size_t i = 0; look_inside && i < element->attribute_count; i++) {
            survey_attribute(&survey, element, &element->attributes[i]);
        }
        element = xml_following(element, root, look_inside);
    }
}
