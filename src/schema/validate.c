// Feeds the tree to libxml2's streaming validator, and sorts out its complaints.
//
// After one unexpected child, the validator ignores that child and all that follow it. So those
// are set aside, and each is then validated as a document of its own. Every element is fed at most
// twice, which keeps the time linear however many faults there are.
#include <string.h>

#include "base/limits.h"
#include "base/text.h"
#include "schema/validation.h"
#include "xml/libxml.h"

enum {
    FIELDS_PER_ATTRIBUTE = 5,
};

typedef enum {
    FEEDING_START_TAG,
    FEEDING_TEXT,
    FEEDING_END_TAG,
} Feeding;

typedef struct {
    Validation *validation;
    xmlSchemaValidCtxt *validator;
    xmlSchemaSAXPlugStruct *plug;
    xmlSAXHandler *events;
    void *events_context;
    const char *uris[SPACE_FOREIGN + 1];
    const xmlChar **fields;
    LIST(Element) set_aside;
    // What is being fed, and what the validator has said of it.
    Element *element;
    Feeding feeding;
    LibxmlError error;
    bool is_unexpected;
    bool is_undeclared;
    bool lacks_child;
    AttributeComplaints complaints;
    bool out_of_memory;
} Feeder;

// libxml2 writes a name as "{uri}local".
static const char *usual_name(Arena *arena, const char *expanded)
{
    const char *close = expanded[0] == '{' ? strrchr(expanded, '}') : NULL;
    if (!close) {
        return text_copy(arena, expanded);
    }
    const char *uri = text_copy_bytes(arena, expanded + 1, (size_t)(close - expanded - 1));
    const char *prefix = text_or(space_prefix(space_of_uri(uri)), "");
    return text_format(arena, "%s%s%s", prefix, *prefix ? ":" : "", close + 1);
}

// Its messages start "Element 'name', attribute 'name': ". No field of the error has the latter.
static Attribute *attribute_in_message(const Feeder *feeder)
{
    static const char lead[] = "', attribute '";
    const char *message = text_or(feeder->error->message, "");
    const char *name = strstr(message, lead);
    if (!name || name > strstr(message, "': ")) {
        return NULL;
    }
    name += strlen(lead);
    for (size_t i = 0; i < feeder->element->attribute_count; i++) {
        Attribute *attribute = &feeder->element->attributes[i];
        const char *uri = text_or(feeder->uris[attribute->name->space], attribute->name->uri);
        const bool in_uri =
            uri && *name == '{' && text_starts_with(name + 1, uri) && name[1 + strlen(uri)] == '}';
        const char *local = in_uri ? name + strlen(uri) + 2 : uri ? "" : name;
        if (text_starts_with(local, attribute->name->local) &&
            local[strlen(attribute->name->local)] == '\'') {
            return attribute;
        }
    }
    return NULL;
}

// "... is not an element of the set {'Yes', 'No'}."
static StringList listed_values(const Feeder *feeder)
{
    StringList values = {0};
    if (feeder->error->code == XML_SCHEMAV_CVC_ENUMERATION_VALID &&
        !feeder->validation->schema->is_bundled) {
        const StringList pieces = text_split(feeder->validation->arena, feeder->error->str2, "'");
        FOR_EACH (const char, piece, pieces) {
            if (!text_equal(piece, ",")) {
                LIST_PUSH(feeder->validation->arena, values, piece);
            }
        }
    }
    return values;
}

static void note_attribute_error(Feeder *feeder, Attribute *attribute)
{
    const int code = feeder->error->code;
    if (attribute->is_rejected) {
        return;
    }
    attribute->is_rejected = true;
    if (code == XML_SCHEMAV_CVC_COMPLEX_TYPE_3_2_1 || code == XML_SCHEMAV_CVC_COMPLEX_TYPE_3_2_2 ||
        code == XML_SCHEMAV_CVC_TYPE_3_1_1) {
        LIST_PUSH(feeder->validation->arena, feeder->complaints.unknown, attribute);
    } else {
        explain_value(feeder->validation, feeder->element, attribute, listed_values(feeder));
    }
}

static void note_text_error(Feeder *feeder)
{
    Validation *validation = feeder->validation;
    Arena *arena = validation->arena;
    Element *element = feeder->element;
    const char *name = validation_name(validation, element);
    const char *text = text_trim(arena, xml_text(element));
    SchemaFault fault = {.kind = FAULT_VALUE, .element = element, .subject = "text"};
    if (feeder->feeding == FEEDING_TEXT) {
        fault.kind = FAULT_ELEMENT;
        fault.message =
            *text ? text_format(arena, "%s cannot hold text, but holds %s", name,
                                text_quote(arena, text))
                  : text_format(arena, "%s must be empty, but holds blanks or a line break", name);
        fault.help =
            !*text ? "end its start tag with />, and remove the end tag"
            : grammar_child(validation_grammar(validation), element->tag, TAG_TRANSLATED_TEXT)
                ? "put the text in a TranslatedText"
                : "remove the text";
    } else if (*xml_text(element)) {
        fault.message =
            text_format(arena, "the schema does not allow %s as %s", text_quote(arena, text), name);
        fault.help = "change the text to one that the schema allows";
    } else {
        fault.message = text_format(arena, "%s is empty", name);
        fault.help = "fill it in";
    }
    if (!element->is_rejected) {
        element->is_rejected = true;
        validation_add(validation, fault);
    }
}

// CDISC's own identity constraints, all named UC-..., are each the job of a named rule.
static void note_identity_error(Feeder *feeder)
{
    Validation *validation = feeder->validation;
    const char *constraint = text_or(feeder->error->str2, text_or(feeder->error->str1, ""));
    const char *message = text_or(feeder->error->message, "");
    // The one about a precomputed value only follows from a value that was rejected.
    if (!strstr(message, "}UC-") && !strstr(message, "No precomputed value")) {
        const char *name = usual_name(validation->arena, constraint);
        validation_add(
            validation,
            (SchemaFault){
                .kind = FAULT_VALUE,
                .element = feeder->element,
                .subject = name,
                .message = text_format(validation->arena, "%s breaks the schema's constraint %s",
                                       validation_name(validation, feeder->element),
                                       text_quote(validation->arena, name)),
                .help = "see the xs:unique, xs:key or xs:keyref of that name in the schema"});
    }
}

static void note_error(void *context)
{
    Feeder *feeder = context;
    Arena *arena = feeder->validation->arena;
    const int code = feeder->error->code;
    const bool in_start_tag = feeder->feeding == FEEDING_START_TAG;
    Attribute *attribute = in_start_tag ? attribute_in_message(feeder) : NULL;
    if (code == XML_SCHEMAV_CVC_IDC) {
        note_identity_error(feeder);
    } else if (attribute) {
        note_attribute_error(feeder, attribute);
    } else if (code == XML_SCHEMAV_CVC_COMPLEX_TYPE_4) {
        LIST_PUSH(arena, feeder->complaints.missing,
                  usual_name(arena, text_or(feeder->error->str1, "")));
    } else if (code == XML_SCHEMAV_CVC_ELT_1) {
        feeder->is_undeclared = true;
    } else if (in_start_tag) {
        feeder->is_unexpected = true;
    } else if (code == XML_SCHEMAV_ELEMENT_CONTENT) {
        feeder->lacks_child = true;
    } else {
        note_text_error(feeder);
    }
}

static void on_error(void *context, LibxmlError error)
{
    Feeder *feeder = context;
    feeder->error = error;
    if (error->code == XML_ERR_NO_MEMORY || error->code == XML_SCHEMAV_INTERNAL) {
        feeder->out_of_memory = true;
    } else if (error->level >= XML_ERR_ERROR && !feeder->out_of_memory) {
        feeder->out_of_memory = !arena_try(feeder->validation->arena, note_error, feeder);
    }
}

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

static bool is_left_out(const Feeder *feeder, const Element *element)
{
    return validation_skips(feeder->validation, element->name);
}

static void set_aside_from(Feeder *feeder, Element *first)
{
    for (Element *element = first; element; element = element->next) {
        if (!is_left_out(feeder, element)) {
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
        if (!is_left_out(feeder, child) && !feed(feeder, child)) {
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
    xmlSchemaSetValidStructuredErrors(feeder->validator, on_error, feeder);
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
