// Sorts libxml2's errors by what they are about. None of its wording is passed on.
#include <string.h>

#include "base/text.h"
#include "schema/feeder.h"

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

void feeder_on_error(void *context, LibxmlError error)
{
    Feeder *feeder = context;
    feeder->error = error;
    if (error->code == XML_ERR_NO_MEMORY || error->code == XML_SCHEMAV_INTERNAL) {
        feeder->out_of_memory = true;
    } else if (error->level >= XML_ERR_ERROR && !feeder->out_of_memory) {
        feeder->out_of_memory = !arena_try(feeder->validation->arena, note_error, feeder);
    }
}
