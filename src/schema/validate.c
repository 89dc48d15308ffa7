// Feeds the tree to libxml2's streaming validator.
//
// After one unexpected child, the validator ignores that child and all that follow it. So those
// are set aside, and each is then validated as a document of its own. Every element is fed at most
// twice, which keeps the time linear however many faults there are.
#include <string.h>

#include "base/limits.h"
#include "base/text.h"
#include "schema/feeder.h"

static void begin_event(Feeder *feeder, Element *element, Feeding feeding)
{
    if (feeder->out_of_memory) {
        arena_fail(feeder->validation->arena);
    }
    feeder->element = element;
    feeder->feeding = feeding;
    feeder->is_unexpected = feeder->is_undeclared = feeder->lacks_child = false;
}

// The name to validate the element by: what it was meant to be, in its version's namespace.
static void name_of(const Feeder *feeder, const Element *element, const xmlChar **local,
                    const xmlChar **uri)
{
    Space space = element->name->space;
    const char *name = element->name->local;
    if (element->tag != element->name->tag) {
        name = tag_name(element->tag);
        space = text_starts_with(name, "def:")   ? SPACE_DEF
                : text_starts_with(name, "arm:") ? SPACE_ARM
                                                 : SPACE_ODM;
        name = space == SPACE_ODM ? name : strchr(name, ':') + 1;
    }
    *local = (const xmlChar *)name;
    *uri = (const xmlChar *)text_or(feeder->uris[space], element->name->uri);
}

// The validator would look these up in namespace declarations that it is not given.
static bool reject_instance_attribute(Feeder *feeder, Attribute *attribute)
{
    const Name *name = attribute->name;
    if (name->space != SPACE_XSI ||
        !(text_equal(name->local, "type") || text_equal(name->local, "nil"))) {
        return false;
    }
    LIST_PUSH(feeder->validation->arena, feeder->complaints.unknown, attribute);
    return true;
}

static int fill_fields(Feeder *feeder, Element *element)
{
    const xmlChar **field = feeder->fields;
    for (size_t i = 0; i < element->attribute_count; i++) {
        Attribute *attribute = &element->attributes[i];
        const Name *name = attribute->name;
        if (!validation_skips(feeder->validation, name) &&
            !reject_instance_attribute(feeder, attribute)) {
            *field++ = (const xmlChar *)name->local;
            *field++ = NULL;
            *field++ = (const xmlChar *)text_or(feeder->uris[name->space], name->uri);
            *field++ = (const xmlChar *)attribute->value;
            *field++ = (const xmlChar *)attribute->value + strlen(attribute->value);
        }
    }
    return (int)((field - feeder->fields) / FIELDS_PER_ATTRIBUTE);
}

static void set_aside_from(Feeder *feeder, Element *first)
{
    for (Element *element = first; element; element = element->next) {
        if (!validation_skips(feeder->validation, element->name)) {
            LIST_PUSH(feeder->validation->arena, feeder->set_aside, element);
        }
    }
}

static bool feed(Feeder *feeder, Element *element);

// Returns the child at which the validator gave up, if it did.
static Element *feed_content(Feeder *feeder, Element *element)
{
    if (element->text) {
        begin_event(feeder, element, FEEDING_TEXT);
        feeder->events->characters(feeder->events_context, (const xmlChar *)element->text,
                                   (int)strlen(element->text));
    }
    for (Element *child = element->first_child; child; child = child->next) {
        if (!validation_skips(feeder->validation, child->name) && !feed(feeder, child)) {
            return child;
        }
    }
    return NULL;
}

// False if the validator did not take the element.
static bool feed(Feeder *feeder, Element *element)
{
    const xmlChar *local = NULL;
    const xmlChar *uri = NULL;
    name_of(feeder, element, &local, &uri);
    begin_event(feeder, element, FEEDING_START_TAG);
    feeder->complaints = (AttributeComplaints){0};
    const int attribute_count = fill_fields(feeder, element);
    feeder->events->startElementNs(feeder->events_context, local, NULL, uri, 0, NULL,
                                   attribute_count, 0, feeder->fields);
    const bool is_taken = !feeder->is_unexpected && !feeder->is_undeclared;
    if (is_taken && (feeder->complaints.unknown.count || feeder->complaints.missing.count)) {
        explain_attributes(feeder->validation, element, feeder->complaints);
    }
    Element *unexpected = is_taken ? feed_content(feeder, element) : NULL;
    begin_event(feeder, element, FEEDING_END_TAG);
    feeder->events->endElementNs(feeder->events_context, local, NULL, uri);
    if (is_taken && (unexpected || feeder->lacks_child)) {
        explain_children(feeder->validation, element, unexpected);
        set_aside_from(feeder, unexpected);
    }
    return is_taken;
}

static void unplug(void *context)
{
    Feeder *feeder = context;
    if (feeder->plug) {
        xmlSchemaSAXUnplug(feeder->plug);
        feeder->plug = NULL;
    }
}

static bool feed_as_document(Feeder *feeder, Element *root)
{
    feeder->events = NULL;
    feeder->events_context = NULL;
    feeder->plug = xmlSchemaSAXPlug(feeder->validator, &feeder->events, &feeder->events_context);
    if (!feeder->plug) {
        arena_fail(feeder->validation->arena);
    }
    const bool is_taken = feed(feeder, root);
    unplug(feeder);
    if (feeder->out_of_memory) {
        arena_fail(feeder->validation->arena);
    }
    return is_taken;
}

static void free_validator(void *validator)
{
    xmlSchemaFreeValidCtxt(validator);
}

static Feeder *new_feeder(Validation *validation, Arena *scope)
{
    Feeder *feeder = ARENA_NEW(scope, Feeder);
    feeder->validation = validation;
    feeder->fields =
        ARENA_ARRAY(scope, const xmlChar *, (size_t)LIMIT_ATTRIBUTES *FIELDS_PER_ATTRIBUTE);
    feeder->validator =
        arena_defer(scope, free_validator, xmlSchemaNewValidCtxt(validation->schema->compiled));
    arena_defer(scope, unplug, feeder);
    xmlSchemaSetValidStructuredErrors(feeder->validator, feeder_on_error, feeder);
    for (Space space = SPACE_NONE; space <= SPACE_FOREIGN; space++) {
        feeder->uris[space] = space_uri(space, validation->version);
    }
    return feeder;
}

SchemaFaultList schema_validate(const Schema *schema, Document *document, DefineVersion version)
{
    Validation validation = {.arena = document->arena, .schema = schema, .version = version};
    Arena *scope = arena_new_child(document->arena);
    Feeder *feeder = new_feeder(&validation, scope);
    if (!feed_as_document(feeder, document->root)) {
        validation_add(
            &validation,
            (SchemaFault){.kind = FAULT_ELEMENT,
                          .element = document->root,
                          .message = text_format(
                              validation.arena,
                              "the given schema does not declare the ODM element of Define-XML %s",
                              version_name(version)),
                          .help = "give --schema the main file of that version's schema"});
    }
    // The list grows while it is worked through.
    for (size_t i = 0; i < feeder->set_aside.count; i++) {
        Element *element = feeder->set_aside.items[i];
        if (!tag_is_odm_only(element->tag) && !feed_as_document(feeder, element)) {
            set_aside_from(feeder, element->first_child);
        }
    }
    arena_free(scope);
    survey_namespaces(&validation, document->root);
    return validation.faults;
}
