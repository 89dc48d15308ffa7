// What a parsed document's text holds besides its tree.
#ifndef DL_REWRITE_MARKUP_H
#define DL_REWRITE_MARKUP_H

#include "base/map.h"
#include "xml/document.h"

typedef struct {
    size_t comment_count;
    size_t instruction_count; // besides the declaration and the stylesheet's
    // The tree joins the pieces of text between an element's children. These have them apart.
    Map before;
    Map before_end;
    Map mixed;
} Markup;

Markup markup_read(const Document *document);

// Whether the text between its children is more than indentation.
bool markup_is_mixed(const Markup *markup, const Element *element);

// The text up to the element's start tag, or its end tag, since the tag before; or NULL. Known only
// within an extension, and within an element that has text.
const char *markup_before(const Markup *markup, const Element *element);
const char *markup_before_end(const Markup *markup, const Element *element);

#endif
