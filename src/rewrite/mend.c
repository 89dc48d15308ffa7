// Faults against the schema that can mean only one thing. All others are written as they are.
#include <string.h>

#include "base/text.h"
#include "rewrite/rewriter.h"
#include "schema/schema.h"

static bool is_same_word(const char *local, const char *meant)
{
    const char *colon = strchr(meant, ':');
    return text_equal_any_case(local, colon ? colon + 1 : meant);
}

// A wrong prefix or letter case. The schema check has put what was meant in `id`.
static bool mend_attribute_name(Rewriter *rewriter, const Element *element,
                                const Attribute *attribute)
{
    const Attribute wrong = *attribute;
    if (wrong.id == wrong.name->attribute ||
        !is_same_word(wrong.name->local, attribute_name(wrong.id))) {
        return false;
    }
    note(rewriter->notes, NOTE_CHANGED, name_for_note(rewriter, element),
         "the attribute %s is now %s", wrong.name->display, attribute_name(wrong.id));
    edit_remove_attribute(element, attribute);
    edit_set(rewriter, element, wrong.id, wrong.value);
    return true;
}

static bool mend_value(Rewriter *rewriter, const Element *element, const Attribute *attribute)
{
    const AttributeGrammar *allowed =
        grammar_attribute(rewriter->grammar, element->tag, attribute->id);
    const char *name = attribute->name->display;
    if (!attribute->is_rejected || !allowed) {
        return false;
    }
    if (text_is_blank(attribute->value) && !allowed->is_required) {
        note(rewriter->notes, NOTE_LEFT_OUT, name_for_note(rewriter, element),
             "an empty %s, which the schema does not allow", name);
        edit_remove_attribute(element, attribute);
        return true;
    }
    const char *trimmed = text_trim(rewriter->arena, attribute->value);
    FOR_EACH (const char, value, allowed->value.values) {
        if (text_equal_any_case(value, trimmed) && !text_equal(value, attribute->value)) {
            note(rewriter->notes, NOTE_CHANGED, name_for_note(rewriter, element),
                 "the %s %s is now \"%s\"", name, text_quote(rewriter->arena, attribute->value),
                 value);
            edit_set(rewriter, element, attribute->id, value);
            return true;
        }
    }
    return false;
}

static bool mend_attributes(Rewriter *rewriter, const Element *element)
{
    bool has_changed = false;
    // Backwards, because a removal moves those that follow.
    for (size_t i = element->attribute_count; i--;) {
        const Attribute *attribute = &element->attributes[i];
        has_changed |= mend_attribute_name(rewriter, element, attribute) ||
                       mend_value(rewriter, element, attribute);
    }
    return has_changed;
}

static bool mend_element_name(Rewriter *rewriter, Element *element)
{
    if (element->tag == element->name->tag ||
        !is_same_word(element->name->local, tag_name(element->tag))) {
        return false;
    }
    note(rewriter->notes, NOTE_CHANGED, name_for_note(rewriter, element),
         "the element %s is now %s", element->name->display, tag_name(element->tag));
    const Element *model = edit_add(rewriter, element->parent, element->tag);
    element->name = model->name;
    edit_remove(model);
    return true;
}

// A definition means the same wherever it stands.
static bool mend_place(Rewriter *rewriter, const Element *element)
{
    const Element *metadata = rewriter->define->metadata;
    const Element *parent = element->parent;
    if (!metadata || !element_definition(element) || !xml_is_define(parent) ||
        parent->tag != parent->name->tag ||
        grammar_child(rewriter->grammar, parent->tag, element->tag) ||
        !grammar_child(rewriter->grammar, TAG_META_DATA_VERSION, element->tag)) {
        return false;
    }
    for (const Element *above = metadata; above; above = above->parent) {
        if (above == element) {
            return false;
        }
    }
    note(rewriter->notes, NOTE_CHANGED, name_for_note(rewriter, element),
         "a %s in %s is now in MetaDataVersion", tag_name(element->tag), tag_name(parent->tag));
    edit_add_copy(rewriter, metadata, element);
    edit_remove(element);
    return true;
}

// Returns whether it changed anything.
static bool mend_once(Rewriter *rewriter)
{
    const Define *define = rewriter->define;
    Arena *scope = arena_new_child(rewriter->arena);
    const SchemaFaultList faults =
        schema_validate(schema_bundled(scope, define->version), define->document, define->version);
    arena_free(scope);
    if (!faults.count) {
        return false;
    }
    bool has_changed = false;
    for (Element *element = define->document->root; element;
         element = define_following(define, element)) {
        has_changed |= mend_element_name(rewriter, element);
        if (element->tag == element->name->tag && xml_is_define(element)) {
            has_changed |= mend_attributes(rewriter, element);
            has_changed |= mend_place(rewriter, element);
        }
    }
    // This also clears the marks that the schema check has left.
    rewriter_settle(rewriter, define->version);
    return has_changed;
}

void mend_plain_faults(Rewriter *rewriter)
{
    // A mended name can show a fault in what it names, and there are few levels of names.
    enum {
        MOST_ROUNDS = 10
    };
    size_t rounds = 0;
    while (rounds < MOST_ROUNDS && mend_once(rewriter)) {
        rounds++;
    }
}
