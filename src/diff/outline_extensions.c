// Vendor extensions, the rest of ODM, and what is misspelt or misplaced: compared as text, without
// prefixes, layout or OIDs.
#include <string.h>

#include "base/buffer.h"
#include "base/hash.h"
#include "base/text.h"
#include "diff/layout.h"
#include "diff/outliner.h"

// Whatever its prefix, and whichever version of ODM or Define-XML its namespace is of.
static const char *name_key(Arena *arena, const Name *name)
{
    return name->space == SPACE_FOREIGN ? text_format(arena, "{%s}%s", name->uri, name->local)
                                        : name->display;
}

// What an OID in it names, else the value itself. NULL if it says nothing.
static const char *attribute_text(const Outliner *outliner, const Attribute *attribute)
{
    const char *local = attribute->name->local;
    if (attribute->name->space == SPACE_XSI || text_equal(local, "OID") ||
        text_is_blank(attribute->value)) {
        return NULL;
    }
    for (Kind kind = 0; text_ends_with(local, "ID") && kind < KIND_COUNT; kind++) {
        const Definition *target = define_find(outliner->define, kind, attribute->value);
        if (target) {
            const char *name = kind == KIND_LEAF ? xml_raw_value(target->element, ATTR_XLINK_HREF)
                                                 : xml_raw_value(target->element, ATTR_NAME);
            return text_clip(outliner->arena, text_or(name, target->element->name->display),
                             LONGEST_NAME);
        }
    }
    // One of the extension's own definitions, whose OIDs are left out too.
    return text_ends_with(local, "OID") ? "(an OID)" : attribute->value;
}

void outline_other_attribute(Outliner *outliner, Record *record, const Attribute *attribute)
{
    Field *field = outline_text(outliner, record, attribute->name->display,
                                attribute_text(outliner, attribute));
    if (field) {
        field->key = name_key(outliner->arena, attribute->name);
    }
}

// Adds the element to the text, and returns the hash of its meaning.
static uint64_t spell_out(const Outliner *outliner, const Element *element, Buffer *text)
{
    Arena *arena = outliner->arena;
    uint64_t attributes_hash = 0;
    StringList attributes = {0};
    for (size_t i = 0; i < element->attribute_count; i++) {
        const Attribute *attribute = &element->attributes[i];
        const char *value = attribute_text(outliner, attribute);
        if (value) {
            attributes_hash +=
                hash_add(hash_text(name_key(arena, attribute->name)), hash_text(value));
            LIST_PUSH(arena, attributes,
                      text_format(arena, " %s=\"%s\"", attribute->name->local, value));
        }
    }
    LIST_SORT(attributes, list_compare_strings);
    const char *content = prose_without_layout(arena, xml_text(element));
    buffer_format(text, "<%s%s>%s", element->name->local, text_join(arena, attributes, ""),
                  content);
    uint64_t hash = hash_add(hash_text(name_key(arena, element->name)), attributes_hash);
    hash = hash_add(hash, hash_text(content));
    for (const Element *child = element->first_child; child; child = child->next) {
        if (!element_definition(child)) {
            hash = hash_add(hash, spell_out(outliner, child, text));
        }
    }
    buffer_format(text, "</%s>", element->name->local);
    return hash;
}

void outline_other_element(Outliner *outliner, Record *record, const Element *element)
{
    Buffer text = {.arena = outliner->arena};
    const uint64_t meaning = spell_out(outliner, element, &text);
    Field *field =
        record_add_field(outliner->arena, record, element->name->display, buffer_text(&text));
    field->key = name_key(outliner->arena, element->name);
    field->meaning = meaning;
}
