// Unknown and missing attributes, and values that break their type.
#include "base/suggest.h"
#include "base/text.h"
#include "catalogue/terms.h"
#include "schema/validation.h"

enum {
    MOST_VALUES_LISTED = 24,
};

// Attributes of another version, and what takes their place.
static const struct {
    AttributeId id;
    DefineVersion in_versions;
    const char *instead;
} successors[] = {
    {ATTR_STANDARD_NAME, DEFINE_2_1, "lists its standards in def:Standards"},
    {ATTR_STANDARD_VERSION, DEFINE_2_1, "lists its standards in def:Standards"},
    {ATTR_CLASS, DEFINE_2_1, "has a def:Class element in its place"},
    {ATTR_LABEL, DEFINE_2, "has the label in a Description element"},
    {ATTR_DOMAIN_KEYS, DEFINE_2, "has KeySequence on each key's ItemRef"},
    {ATTR_COMPUTATION_METHOD_OID, DEFINE_2, "has MethodOID on the ItemRef"},
    {ATTR_METHOD_OID, DEFINE_1_0, "has def:ComputationMethodOID on the ItemDef"},
    {ATTR_COMMENT_OID, DEFINE_1_0, "has the text in a Comment attribute"},
    {ATTR_STANDARD_OID, DEFINE_1_0 | DEFINE_2_0,
     "has def:StandardName on MetaDataVersion; this is from 2.1"},
    {ATTR_IS_NON_STANDARD, DEFINE_1_0 | DEFINE_2_0, "has nothing like it; this is from 2.1"},
    {ATTR_HAS_NO_DATA, DEFINE_1_0 | DEFINE_2_0, "has nothing like it; this is from 2.1"},
    {ATTR_DEF_CONTEXT, DEFINE_1_0 | DEFINE_2_0, "has nothing like it; this is from 2.1"},
    {ATTR_SOURCE, DEFINE_2_0, "has nothing like it; this is from 2.1"},
    {ATTR_TITLE, DEFINE_2_0, "has nothing like it; this is from 2.1"},
};

static const char *version_help(const Validation *validation, AttributeId id)
{
    for (size_t i = 0; i < COUNT_OF(successors); i++) {
        if (successors[i].id == id && (successors[i].in_versions & validation->version)) {
            return text_format(validation->arena, "Define-XML %s %s",
                               version_name(validation->version), successors[i].instead);
        }
    }
    return NULL;
}

static const char *unknown_help(Validation *validation, const Element *element,
                                Attribute *attribute)
{
    Arena *arena = validation->arena;
    const Grammar *grammar = validation_grammar(validation);
    StringList absent = {0};
    FOR_EACH (const AttributeGrammar, allowed, grammar->elements[element->tag].attributes) {
        if (!xml_has(element, allowed->id)) {
            LIST_PUSH(arena, absent, attribute_name(allowed->id));
        }
    }
    const char *of_version = version_help(validation, attribute->id);
    const char *meant = of_version ? NULL : explain_near_name(arena, attribute->name, absent);
    if (meant) {
        attribute->id = (uint8_t)attribute_named(meant);
        return text_format(arena, "did you mean %s?", meant);
    }
    if (of_version) {
        return of_version;
    }
    StringList owners = {0};
    for (Tag tag = TAG_UNKNOWN; attribute->id && tag < TAG_COUNT; tag++) {
        if (tag != element->tag && grammar_attribute(grammar, tag, attribute->id)) {
            LIST_PUSH(arena, owners, tag_name(tag));
        }
    }
    return owners.count ? text_format(arena, "remove it; it belongs on %s",
                                      text_enumerate(arena, owners, "or", 4))
                        : "remove it";
}

static const char *expectation(Arena *arena, ValueGrammar value)
{
    StringList quoted = {0};
    FOR_EACH (const char, listed, value.values) {
        LIST_PUSH(arena, quoted, text_quote(arena, listed));
    }
    return quoted.count ? text_enumerate(arena, quoted, "or", MOST_VALUES_LISTED)
                        : value.description;
}

// ODM allows more than Define-XML does, and advice should not lead to another finding. Empty where
// the two agree.
static StringList values_of_define(Validation *validation, Tag tag, AttributeId id)
{
    const bool is_1_0 = validation->version == DEFINE_1_0;
    StringList only = {0};
    if (id == ATTR_DATA_TYPE) {
        return tag == TAG_CODE_LIST ? terms_codelist_types.values
               : is_1_0             ? terms_item_types_1_0.values
                                    : terms_item_types_2.values;
    }
    if (id == ATTR_TYPE && tag == TAG_METHOD_DEF) {
        return terms_method_types.values;
    }
    if (id == ATTR_FILE_TYPE) {
        LIST_PUSH(validation->arena, only, "Snapshot");
    } else if (id == ATTR_ODM_VERSION) {
        LIST_PUSH(validation->arena, only, is_1_0 ? "1.2" : "1.3.2");
    }
    return only;
}

static ValueGrammar value_grammar(Validation *validation, const Element *element, AttributeId id)
{
    const AttributeGrammar *attribute =
        grammar_attribute(validation_grammar(validation), element->tag, id);
    if (!attribute) {
        return (ValueGrammar){0};
    }
    const StringList values = values_of_define(validation, element->tag, id);
    return values.count ? (ValueGrammar){.values = values} : attribute->value;
}

void explain_attributes(Validation *validation, Element *element, AttributeComplaints complaints)
{
    Arena *arena = validation->arena;
    const char *owner = validation_name(validation, element);
    FOR_EACH (Attribute, attribute, complaints.unknown) {
        const char *name = validation_shown(validation, attribute->name);
        validation_add(validation,
                       (SchemaFault){.kind = FAULT_ATTRIBUTE,
                                     .element = element,
                                     .attribute = attribute,
                                     .message = text_format(arena, "%s is not an attribute of %s",
                                                            name, owner),
                                     .help = unknown_help(validation, element, attribute)});
    }
    FOR_EACH (const char, name, complaints.missing) {
        const AttributeId id = attribute_named(name);
        if (id && xml_has(element, id)) {
            continue; // it is there, misspelt
        }
        const ValueGrammar value = value_grammar(validation, element, id);
        validation_add(
            validation,
            (SchemaFault){.kind = FAULT_ATTRIBUTE,
                          .element = element,
                          .subject = name,
                          .message = text_format(arena, "%s lacks the attribute %s", owner, name),
                          .help = value.values.count ? text_format(arena, "add %s: %s", name,
                                                                   expectation(arena, value))
                                                     : text_format(arena, "add %s", name)});
    }
}

// A typo, or an abbreviation such as "Y".
static const char *near_value(const char *wrong, StringList values)
{
    const char *near = suggest_word(wrong, values);
    const char *completion = NULL;
    size_t completions = 0;
    FOR_EACH (const char, value, values) {
        if (*wrong && text_starts_with_any_case(value, wrong)) {
            completion = value;
            completions++;
        }
    }
    return text_or(near, completions == 1 ? completion : NULL);
}

void explain_value(Validation *validation, const Element *element, Attribute *attribute,
                   StringList listed)
{
    Arena *arena = validation->arena;
    const ValueGrammar value = listed.count ? (ValueGrammar){.values = listed}
                                            : value_grammar(validation, element, attribute->id);
    const char *name = validation_shown(validation, attribute->name);
    const char *owner = validation_name(validation, element);
    const char *expected = expectation(arena, value);
    const char *near = near_value(attribute->value, value.values);
    SchemaFault fault = {.kind = FAULT_VALUE, .element = element, .attribute = attribute};
    fault.message = *attribute->value ? text_format(arena, "%s of %s cannot be %s", name, owner,
                                                    text_quote(arena, attribute->value))
                                      : text_format(arena, "%s of %s is empty", name, owner);
    if (near && !text_equal(near, attribute->value)) {
        fault.help = text_format(arena, "did you mean \"%s\"?", near);
    } else if (!expected || near) {
        fault.help = "write a value that the given schema allows";
    } else {
        fault.help = text_format(arena, "write %s%s", expected,
                                 validation->schema->is_bundled || listed.count
                                     ? ""
                                     : ", as far as the given schema allows");
    }
    validation_add(validation, fault);
}
