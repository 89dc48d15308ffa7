// A copy of our tree as libxml2's, which XPath needs.
#ifndef DL_CONTROLS_XPATH_TREE_H
#define DL_CONTROLS_XPATH_TREE_H

#include <libxml/tree.h>

#include "model/model.h"

// A node's `_private` is our Element or Attribute.
typedef struct {
    xmlDoc *document;
    Map nodes_of_definitions; // by the address of a definition's element
} XPathTree;

// An empty one, which the arena frees.
NEVER_NULL xmlDoc *xpath_tree_new_document(Arena *arena);

XPathTree xpath_tree_build(Arena *arena, const Define *define);
xmlNode *xpath_tree_node(const XPathTree *tree, const Definition *definition);

#endif
