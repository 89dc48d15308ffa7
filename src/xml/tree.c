#include "xml/tree.h"

#include "base/text.h"

static const Element *first_with_tag(const Element *element, Tag tag)
{
    while (element && element->tag != tag) {
        element = element->next;
    }
    return element;
}

const Element *xml_child(const Element *parent, Tag tag)
{
    return parent ? first_with_tag(parent->first_child, tag) : NULL;
}

const Element *xml_next(const Element *sibling, Tag tag)
{
    return sibling ? first_with_tag(sibling->next, tag) : NULL;
}

bool xml_has(const Element *element, AttributeId id)
{
    return xml_attribute(element, id) != NULL;
}

const char *xml_value(const Element *element, AttributeId id)
{
    const Attribute *attribute = xml_attribute(element, id);
    return attribute && !attribute->is_rejected ? attribute->value : NULL;
}

const char *xml_raw_value(const Element *element, AttributeId id)
{
    const Attribute *attribute = xml_attribute(element, id);
    return attribute ? attribute->value : NULL;
}

const char *xml_value_named(const Element *element, const char *local_name)
{
    for (size_t i = 0; element && i < element->attribute_count; i++) {
        if (text_equal(element->attributes[i].name->local, local_name)) {
            return element->attributes[i].value;
        }
    }
    return NULL;
}

const char *xml_text(const Element *element)
{
    return element ? text_or(element->text, "") : NULL;
}

bool xml_is_define(const Element *element)
{
    return element && element->tag != TAG_UNKNOWN && !tag_is_odm_only(element->tag);
}

Element *xml_following(const Element *element, const Element *top, bool descend)
{
    if (element && descend && element->first_child) {
        return element->first_child;
    }
    for (; element && element != top; element = element->parent) {
        if (element->next) {
            return element->next;
        }
    }
    return NULL;
}
