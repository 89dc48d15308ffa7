// From a file's bytes to UTF-8, whether or not its declaration tells the truth.
#ifndef DL_XML_DECODE_H
#define DL_XML_DECODE_H

#include "xml/document.h"

// Adds at most one problem to the document.
Bytes decode_document(Document *document, Bytes bytes);

#endif
