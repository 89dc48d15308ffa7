// What differs between releases of libxml2, and its process-wide settings.
#ifndef DL_XML_LIBXML_H
#define DL_XML_LIBXML_H

#include <libxml/parser.h>

#if LIBXML_VERSION >= 21200
typedef const xmlError *LibxmlError;
#else
typedef xmlError *LibxmlError;
#endif

enum {
    // In a SAX start tag: local name, prefix, URI, value, end of value.
    FIELDS_PER_ATTRIBUTE = 5,
};

// Safe to call more than once, and from any thread.
void libxml_start(void);

// Sends this thread's stray messages nowhere instead of to standard error.
void libxml_silence(void);

// How many bytes of its UTF-8 input the parser has taken in.
size_t libxml_offset(xmlParserCtxt *parser);

// An input for a loader to return. Its address is the base for what it imports.
xmlParserInput *libxml_input_from_memory(xmlParserCtxt *parser, const char *address,
                                         const char *bytes, size_t size);

#endif
