#include "xml/namespaces.h"

#include <stdio.h>
#include <string.h>

#include "base/text.h"
#include "xml/names.h"

static const Element *child_named(const Element *parent, const char *local)
{
    const Element *child = parent ? parent->first_child : NULL;
    while (child && !text_equal(child->name->local, local)) {
        child = child->next;
    }
    return child;
}

// 2.1 for "2.1.0" and for "2.1".
static DefineVersion version_stated(const char *stated)
{
    char start[sizeof "2.1"];
    snprintf(start, sizeof start, "%s", stated);
    return char_is_digit(stated[strlen(start)]) ? DEFINE_UNKNOWN : version_named(start);
}

Intention namespaces_intended(const Element *root)
{
    const Element *study = text_equal(root->name->local, "ODM") ? child_named(root, "Study") : NULL;
    const Element *metadata = child_named(study, "MetaDataVersion");
    for (size_t i = 0; metadata && i < metadata->attribute_count; i++) {
        const Attribute *attribute = &metadata->attributes[i];
        const char *uri = attribute->name->uri;
        if (uri && text_equal(attribute->name->local, "DefineVersion")) {
            const DefineVersion version = version_of_def_uri(uri);
            return (Intention){version ? version : version_stated(attribute->value),
                               root->name->uri, uri};
        }
    }
    return (Intention){0};
}

typedef struct {
    Arena *arena;
    Intention intention;
    // From a name to its correction. Without a namespace, an element and an attribute can share
    // one.
    Map of_elements;
    Map of_attributes;
} Correction;

// SPACE_FOREIGN if the name stays as it is. The file may have one URI for both.
static Space space_meant(Intention intention, const Name *name, bool is_element)
{
    const bool is_odm =
        is_element && (name->uri ? text_equal(name->uri, intention.odm_uri) : !intention.odm_uri);
    const bool is_def =
        text_equal(name->uri, intention.def_uri) || text_equal(name->uri, UNDECLARED_URI);
    const Space meant = is_odm && (!is_def || tag_named(name->local)) ? SPACE_ODM
                        : is_def                                      ? SPACE_DEF
                                                                      : SPACE_FOREIGN;
    return meant == name->space ? SPACE_FOREIGN : meant;
}

static const Name *corrected(Correction *correction, const Name *name, bool is_element)
{
    Map *known = is_element ? &correction->of_elements : &correction->of_attributes;
    const Name *right = map_get_bytes(known, (const void *)&name, sizeof name);
    if (!right) {
        const Space space = space_meant(correction->intention, name, is_element);
        const char *uri = space_uri(space, correction->intention.version);
        right = uri ? name_new(correction->arena, name->local, NULL, uri) : name;
        const Name **key = ARENA_NEW(correction->arena, const Name *);
        *key = name;
        map_add_bytes(correction->arena, known, (const void *)key, sizeof *key, right);
    }
    return right;
}

void namespaces_correct(Arena *arena, Element *root, Intention intention)
{
    Correction correction = {.arena = arena, .intention = intention};
    for (Element *element = root; element; element = xml_following(element, root, true)) {
        element->name = corrected(&correction, element->name, true);
        element->tag = (uint8_t)element->name->tag;
        for (size_t i = 0; i < element->attribute_count; i++) {
            Attribute *attribute = &element->attributes[i];
            attribute->name = corrected(&correction, attribute->name, false);
            attribute->id = (uint8_t)attribute->name->attribute;
        }
    }
}
