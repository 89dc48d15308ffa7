// Changing the rewriter's tree.
#include <string.h>

#include "base/text.h"
#include "model/describe.h"
#include "model/old_names.h"
#include "rewrite/rewriter.h"

static const Name removed_name = {.display = "", .local = "", .space = SPACE_FOREIGN};

Element *edit_add(Rewriter *rewriter, const Element *parent, Tag tag)
{
    return compose_element(rewriter->composer, (Element *)parent, tag, parent->offset);
}

Element *edit_add_copy(Rewriter *rewriter, const Element *parent, const Element *original)
{
    Element *copy =
        compose_element(rewriter->composer, (Element *)parent, original->tag, original->offset);
    copy->name = original->name;
    copy->text = original->text;
    for (size_t i = 0; i < original->attribute_count; i++) {
        compose_attribute(rewriter->composer, copy, ATTR_UNKNOWN, "", NO_CELL);
        copy->attributes[i] = original->attributes[i];
    }
    for (const Element *child = original->first_child; child; child = child->next) {
        edit_add_copy(rewriter, copy, child);
    }
    return copy;
}

void edit_describe(Rewriter *rewriter, const Element *parent, const char *text)
{
    edit_add(rewriter, edit_add(rewriter, parent, TAG_DESCRIPTION), TAG_TRANSLATED_TEXT)->text =
        text;
}

const char *edit_add_comment(Rewriter *rewriter, const char *wanted, const char *text)
{
    const Element *comment = edit_add(rewriter, rewriter->define->metadata, TAG_COMMENT_DEF);
    const char *oid = edit_new_oid(rewriter, wanted);
    edit_set(rewriter, comment, ATTR_OID, oid);
    edit_describe(rewriter, comment, text);
    return oid;
}

void edit_set(Rewriter *rewriter, const Element *element, AttributeId id, const char *value)
{
    Attribute *attribute = (Attribute *)xml_attribute(element, id);
    if (attribute && value) {
        attribute->value = value;
    } else {
        compose_attribute(rewriter->composer, (Element *)element, id, value, NO_CELL);
    }
}

void edit_remove_attribute(const Element *element, const Attribute *attribute)
{
    Element *owner = (Element *)element;
    const size_t index = (size_t)(attribute - owner->attributes);
    owner->attribute_count--;
    memmove(&owner->attributes[index], attribute + 1,
            (owner->attribute_count - index) * sizeof *attribute);
}

const char *edit_take(const Element *element, AttributeId id)
{
    const Attribute *attribute = xml_attribute(element, id);
    if (!attribute) {
        return NULL;
    }
    const char *value = attribute->value;
    edit_remove_attribute(element, attribute);
    return value;
}

void edit_remove(const Element *element)
{
    ((Element *)element)->name = &removed_name;
    ((Element *)element)->tag = TAG_UNKNOWN;
}

bool edit_is_removed(const Element *element)
{
    return element->name == &removed_name;
}

void leave_out_text(Rewriter *rewriter, Element *element)
{
    if (!text_is_blank(element->text)) {
        note(rewriter->notes, NOTE_LEFT_OUT, name_with_value(rewriter, element, element->text),
             "the text in %s, which Define-XML %s does not allow", tag_name(element->tag),
             version_name(rewriter->goal));
    }
    element->text = NULL;
}

// NULL if it was free.
static size_t *take_oid(Rewriter *rewriter, const char *oid)
{
    return map_add(rewriter->arena, &rewriter->oids, oid, ARENA_NEW(rewriter->arena, size_t));
}

const char *edit_new_oid(Rewriter *rewriter, const char *wanted)
{
    const Element *root = rewriter->oids.count ? NULL : rewriter->define->root;
    for (const Element *at = root; at; at = xml_following(at, root, true)) {
        // A reference to nothing must not come to mean something new.
        for (size_t i = 0; i < at->attribute_count; i++) {
            if (text_ends_with(at->attributes[i].name->local, "OID")) {
                take_oid(rewriter, at->attributes[i].value);
            }
        }
    }
    const char *oid = wanted;
    for (size_t *repeats = take_oid(rewriter, oid); repeats;) {
        oid = text_format(rewriter->arena, "%s.%zu", wanted, ++*repeats + 1);
        repeats = take_oid(rewriter, oid) ? repeats : NULL;
    }
    return oid;
}

const char *name_for_note(const Rewriter *rewriter, const Element *element)
{
    const Element *owner = element;
    while (owner->parent && (!owner->model || owner->tag == TAG_DOCUMENT_REF)) {
        owner = owner->parent;
    }
    if (owner->tag == TAG_ITEM_DEF) {
        return describe_item(rewriter->arena, owner->model);
    }
    if (owner->tag == TAG_ITEM_REF) {
        return describe_ref(rewriter->arena, owner->model);
    }
    const Definition *definition = element_definition(owner);
    return describe_name(rewriter->arena, definition ? definition->name : element->name->display);
}

const char *name_with_value(const Rewriter *rewriter, const Element *element, const char *value)
{
    return text_format(rewriter->arena, "%s %s", name_for_note(rewriter, element),
                       text_quote(rewriter->arena, value));
}

const char *respelt_class(Rewriter *rewriter, const Dataset *dataset)
{
    Arena *arena = rewriter->arena;
    const char *known = class_name_of_today(arena, dataset);
    if (known && !text_equal(known, dataset->class_name)) {
        note(rewriter->notes, NOTE_CHANGED,
             text_format(arena, "%s to %s", text_quote(arena, dataset->class_name), known),
             "a class is now spelt as in the terminology");
    }
    return known;
}
