#include "controls/xpath_tree.h"

#include <libxml/xpath.h>

#include "base/text.h"

typedef struct {
    Arena *arena;
    const Define *define;
    XPathTree tree;
    Map namespaces; // by URI
} Copier;

static void *allocated(const Copier *copier, void *object)
{
    if (!object) {
        arena_fail(copier->arena);
    }
    return object;
}

static void free_namespace(void *space)
{
    xmlFreeNs(space);
}

static xmlNs *namespace_of(Copier *copier, const Name *name)
{
    const char *uri = text_or(space_uri(name->space, copier->define->version), name->uri);
    xmlNs *space = map_get(&copier->namespaces, uri);
    if (uri && !space) {
        // libxml2 refuses to declare the xml prefix, so each is given its prefix afterwards.
        const char *prefix = text_or(space_prefix(name->space), "");
        space =
            arena_defer(copier->arena, free_namespace, xmlNewNs(NULL, (const xmlChar *)uri, NULL));
        space->prefix = *prefix ? allocated(copier, xmlStrdup((const xmlChar *)prefix)) : NULL;
        map_add(copier->arena, &copier->namespaces, uri, space);
    }
    return space;
}

static void copy_element(Copier *copier, const Element *element, xmlNode *parent)
{
    xmlDoc *document = copier->tree.document;
    xmlNode *node = allocated(copier, xmlNewDocNode(document, namespace_of(copier, element->name),
                                                    (const xmlChar *)element->name->local, NULL));
    xmlAddChild(parent, node);
    node->_private = (void *)element;
    const Definition *definition = element_definition(element);
    if (definition) {
        map_add_bytes(copier->arena, &copier->tree.nodes_of_definitions,
                      (const void *)&definition->element, sizeof(void *), node);
    }
    for (size_t i = 0; i < element->attribute_count; i++) {
        const Attribute *attribute = &element->attributes[i];
        xmlAttr *copy = allocated(copier, xmlNewNsProp(node, namespace_of(copier, attribute->name),
                                                       (const xmlChar *)attribute->name->local,
                                                       (const xmlChar *)attribute->value));
        copy->_private = (void *)attribute;
    }
    if (element->text) {
        xmlAddChild(node,
                    allocated(copier, xmlNewDocText(document, (const xmlChar *)element->text)));
    }
    for (const Element *child = element->first_child; child; child = child->next) {
        copy_element(copier, child, node);
    }
}

static void free_document(void *document)
{
    xmlFreeDoc(document);
}

xmlDoc *xpath_tree_new_document(Arena *arena)
{
    return arena_defer(arena, free_document, xmlNewDoc(NULL));
}

XPathTree xpath_tree_build(Arena *arena, const Define *define)
{
    // A child is freed before its parent, so the document goes before the namespaces that it uses.
    Copier copier = {.arena = arena, .define = define};
    Arena *inner = arena_new_child(arena);
    copier.tree.document = xpath_tree_new_document(inner);
    copy_element(&copier, define->root, (xmlNode *)copier.tree.document);
    // Without this, sorting a node set is quadratic.
    xmlXPathOrderDocElems(copier.tree.document);
    return copier.tree;
}

xmlNode *xpath_tree_node(const XPathTree *tree, const Definition *definition)
{
    return map_get_bytes(&tree->nodes_of_definitions, (const void *)&definition->element,
                         sizeof(void *));
}
