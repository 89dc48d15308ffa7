// Says in plain words why XML is not well-formed. libxml2 decides that it is not; this reads on
// from the last good tag to find the cause and the place where it starts.
#ifndef DL_XML_SYNTAX_H
#define DL_XML_SYNTAX_H

#include "xml/document.h"

// The state in which the parser gave up.
typedef struct {
    Element *open; // the innermost element that is not closed
    bool root_is_closed;
    size_t after_last_tag;
    size_t noticed_at;
    char undeclared_prefix[64];
} SyntaxStop;

// Adds exactly one problem to the document. False if the text never came to a start tag.
bool syntax_explain(Document *document, Bytes text, const SyntaxStop *stop);

// After syntax_explain(): adds a problem for each other character that has to be escaped or
// removed.
void syntax_find_further(Document *document, Bytes text, size_t start);

// How many attributes the start tag has, counting no further than `most`.
size_t syntax_count_attributes(const char *tag, size_t most);

#endif
