// Runs libxml2's SAX parser and builds the tree.
#ifndef DL_XML_PARSE_H
#define DL_XML_PARSE_H

#include "xml/prolog.h"

// Sets the document's root, or else adds a problem or sets its refusal.
void parse_document(Document *document, const Prolog *prolog);

#endif
