// Builds our tree from a parser's events.
#ifndef DL_XML_TREE_BUILDER_H
#define DL_XML_TREE_BUILDER_H

#include "base/buffer.h"
#include "base/file.h"
#include "base/limits.h"
#include "xml/libxml.h"
#include "xml/names.h"

typedef struct {
    const xmlChar *local;
    const xmlChar *prefix;
    const xmlChar *uri;
    size_t namespace_count;
    const xmlChar **namespaces; // prefix, URI
    size_t attribute_count;
    const xmlChar **attributes; // local name, prefix, URI, value, end of value
} StartTag;

// Start one with its arena, which is that of `text` too.
typedef struct {
    Arena *arena;
    NameTable names;
    bool assumes_def; // an undeclared def: is let through, as UNDECLARED_URI
    Element *root;
    Element *open;        // the innermost element that is not closed
    Element *last_closed; // its last child so far
    size_t depth;
    Buffer text; // of all open elements, the innermost last
    size_t text_starts[LIMIT_NESTING + 1];
} TreeBuilder;

// `offset` is that of the tag's '<'. The depth must be below LIMIT_NESTING.
void tree_open_element(TreeBuilder *tree, const StartTag *tag, size_t offset);
void tree_close_element(TreeBuilder *tree);

// False for what is outside the root, and for indentation between children.
bool tree_wants_text(const TreeBuilder *tree, Bytes characters);

// Returns the size of the open element's text so far.
size_t tree_add_text(TreeBuilder *tree, Bytes characters);

#endif
