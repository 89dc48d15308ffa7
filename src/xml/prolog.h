// What stands before the root element: the declaration, stray bytes, a DOCTYPE.
#ifndef DL_XML_PROLOG_H
#define DL_XML_PROLOG_H

#include "xml/document.h"

typedef struct {
    // The document's text, at the same offsets, with any DOCTYPE blanked out: the parser never
    // sees one, so it cannot load or expand anything.
    Bytes text;
    size_t start; // where parsing begins
    bool has_declaration;
} Prolog;

// False if there is no point in parsing; a problem or the refusal then says why.
bool prolog_read(Document *document, Prolog *prolog);

// The declared encoding, or NULL. `span`, if given, is set to the whole encoding="...".
const char *prolog_encoding(Arena *arena, Bytes text, Span *span);

// The value of name="..." in the text of a processing instruction, or NULL.
const char *prolog_pseudo_attribute(Arena *arena, const char *instruction, const char *name,
                                    Span *span);

#endif
