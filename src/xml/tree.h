// A parsed document. It is a tree of our own, built from libxml2's SAX events, because it must
// know each tag's byte offset, and because it takes a fraction of the time and memory of
// libxml2's tree.
#ifndef DL_XML_TREE_H
#define DL_XML_TREE_H

#include <stdint.h>

#include "base/list.h"
#include "xml/vocabulary.h"

// One object per distinct name in a document, so names can be compared by address.
typedef struct {
    const char *display; // with the usual prefix; a foreign name with the file's own
    const char *local;
    const char *uri; // NULL for no namespace
    Space space;
    Tag tag;
    AttributeId attribute;
} Name;

typedef struct {
    const Name *name;
    const char *value;
    uint32_t cell;    // only in a composed document: see xml/compose.h
    uint8_t id;       // an AttributeId; for a misspelt attribute, what was meant
    bool is_rejected; // by the schema check, so no rule judges the value again
    bool has_error;   // a rule has reported one here
} Attribute;

typedef struct Element {
    const Name *name;
    struct Element *parent;
    struct Element *first_child;
    struct Element *next;
    Attribute *attributes;
    const char *text; // NULL if there is none, or only blanks around child elements
    void *model;      // the model's object for this element, if it has one
    uint32_t offset;  // of the start tag's '<' in the source; in a composed document, a CellId
    uint16_t attribute_count;
    uint8_t tag;      // a Tag; for a misspelt element, what was meant
    bool is_rejected; // the schema check has reported its text, or children that it lacks
} Element;

typedef LIST(const Element) ElementList;

// FOR_EACH_CHILD (alias, element, TAG_ALIAS) { ... }. The parent may be NULL.
#define FOR_EACH_CHILD(child, parent, tag) \
    for (const Element *child = xml_child((parent), (tag)); child; child = xml_next(child, (tag)))

// All of these take a NULL element, and then find nothing.

const Element *xml_child(const Element *parent, Tag tag);
const Element *xml_next(const Element *sibling, Tag tag);

static inline const Attribute *xml_attribute(const Element *element, AttributeId id)
{
    for (size_t i = 0; element && i < element->attribute_count; i++) {
        if (element->attributes[i].id == id) {
            return &element->attributes[i];
        }
    }
    return NULL;
}

// Whether the attribute is written there, valid or not.
bool xml_has(const Element *element, AttributeId id);

// The attribute's value for a rule to judge: NULL if it is absent or the schema rejected it.
const char *xml_value(const Element *element, AttributeId id);

// The attribute's value for showing, valid or not.
const char *xml_raw_value(const Element *element, AttributeId id);

// By local name, for documents other than a define.
const char *xml_value_named(const Element *element, const char *local_name);

// The element's text, "" if it has none. NULL for a NULL element.
const char *xml_text(const Element *element);

// Whether it belongs to Define-XML, as opposed to an extension, unused ODM or an unknown name.
bool xml_is_define(const Element *element);

// The element after this one in document order, leaving out its descendants unless `descend`.
// NULL after the last one below `top`.
Element *xml_following(const Element *element, const Element *top, bool descend);

#endif
