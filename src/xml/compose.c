#include "xml/compose.h"

#include <string.h>

#include "base/text.h"
#include "xml/names.h"

struct Composer {
    Document *document;
    DefineVersion version;
    const Name *tag_names[TAG_COUNT];
    const Name *attribute_names[ATTR_COUNT];
};

typedef struct {
    Element element;
    Element *last_child;
    size_t attribute_room;
} GrowingElement;

Composer *composer_new(Arena *arena, DefineVersion version)
{
    Composer *composer = ARENA_NEW(arena, Composer);
    composer->version = version;
    composer->document = ARENA_NEW(arena, Document);
    *composer->document =
        (Document){.arena = arena, .text = {""}, .source = source_of_cells(arena)};
    return composer;
}

Document *composer_document(const Composer *composer)
{
    return composer->document;
}

static const Name *name_of(const Composer *composer, const char *written, Space unprefixed)
{
    static const Space prefixed[] = {SPACE_DEF, SPACE_ARM, SPACE_XLINK, SPACE_XML};
    const char *colon = strchr(written, ':');
    Space space = unprefixed;
    for (size_t i = 0; colon && i < COUNT_OF(prefixed); i++) {
        space = text_starts_with(written, space_prefix(prefixed[i])) ? prefixed[i] : space;
    }
    return name_new(composer->document->arena, colon ? colon + 1 : written, NULL,
                    space_uri(space, composer->version));
}

Element *compose_detached(Composer *composer, Tag tag, CellId cell)
{
    if (!composer->tag_names[tag]) {
        composer->tag_names[tag] = name_of(composer, tag_name(tag), SPACE_ODM);
    }
    Element *element = &ARENA_NEW(composer->document->arena, GrowingElement)->element;
    *element = (Element){.name = composer->tag_names[tag], .offset = cell, .tag = (uint8_t)tag};
    return element;
}

void compose_attach(Element *parent, Element *child)
{
    Element **last = &((GrowingElement *)parent)->last_child;
    *(*last ? &(*last)->next : &parent->first_child) = child;
    *last = child;
    child->parent = parent;
    child->next = NULL;
}

Element *compose_element(Composer *composer, Element *parent, Tag tag, CellId cell)
{
    Element *element = compose_detached(composer, tag, cell);
    if (parent) {
        compose_attach(parent, element);
    } else {
        composer->document->root = element;
    }
    return element;
}

void compose_sort_children(Element *parent, const Tag *tags, size_t count)
{
    Element *unsorted = parent->first_child;
    parent->first_child = ((GrowingElement *)parent)->last_child = NULL;
    for (size_t i = 0; i < count; i++) {
        for (Element **link = &unsorted; *link;) {
            Element *child = *link;
            if (child->tag == tags[i]) {
                *link = child->next;
                compose_attach(parent, child);
            } else {
                link = &child->next;
            }
        }
    }
}

static void make_room(Arena *arena, GrowingElement *growing)
{
    Element *element = &growing->element;
    if (element->attribute_count < growing->attribute_room) {
        return;
    }
    growing->attribute_room = growing->attribute_room * 2 + 2;
    Attribute *larger = ARENA_ARRAY(arena, Attribute, growing->attribute_room);
    for (size_t i = 0; i < element->attribute_count; i++) {
        larger[i] = element->attributes[i];
    }
    element->attributes = larger;
}

void compose_attribute(Composer *composer, Element *element, AttributeId id, const char *value,
                       CellId cell)
{
    if (!value) {
        return;
    }
    if (!composer->attribute_names[id]) {
        composer->attribute_names[id] = name_of(composer, attribute_name(id), SPACE_NONE);
    }
    make_room(composer->document->arena, (GrowingElement *)element);
    element->attributes[element->attribute_count++] = (Attribute){
        .name = composer->attribute_names[id], .value = value, .cell = cell, .id = (uint8_t)id};
}
