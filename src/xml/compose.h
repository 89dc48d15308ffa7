// A define's tree, made in code rather than parsed. Its positions are cells: see source_add_cell().
#ifndef DL_XML_COMPOSE_H
#define DL_XML_COMPOSE_H

#include "xml/document.h"

typedef struct Composer Composer;

NEVER_NULL Composer *composer_new(Arena *arena, DefineVersion version);

// Its source takes the cells. Its root is the element that was made without a parent.
NEVER_NULL Document *composer_document(const Composer *composer);

// Adds a last child to `parent`, which this function made; or makes the root.
NEVER_NULL Element *compose_element(Composer *composer, Element *parent, Tag tag, CellId cell);

// An element that is in no tree yet, and how it becomes a last child.
NEVER_NULL Element *compose_detached(Composer *composer, Tag tag, CellId cell);
void compose_attach(Element *parent, Element *child);

// Puts the children in the order of `tags`, which has all of theirs. Those of one tag keep theirs.
void compose_sort_children(Element *parent, const Tag *tags, size_t count);

// The value is not copied. A NULL value adds nothing.
void compose_attribute(Composer *composer, Element *element, AttributeId id, const char *value,
                       CellId cell);

#endif
