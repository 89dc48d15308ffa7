#include "xml/libxml.h"

#include <libxml/parserInternals.h>
#include <libxml/xmlschemastypes.h>
#include <pthread.h>

static void start_once(void)
{
    xmlInitParser();
    // Left to libxml2, this happens at first use and without a lock.
    xmlSchemaInitTypes();
}

void libxml_start(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, start_once);
}

static void drop_message(void *context, const char *format, ...)
{
    (void)context;
    (void)format;
}

void libxml_silence(void)
{
    xmlSetGenericErrorFunc(NULL, drop_message);
}

size_t libxml_offset(xmlParserCtxt *parser)
{
    const long offset = xmlByteConsumed(parser);
    return offset > 0 ? (size_t)offset : 0;
}

xmlParserInput *libxml_input_from_memory(xmlParserCtxt *parser, const char *address,
                                         const char *bytes, size_t size)
{
    xmlParserInputBuffer *buffer =
        xmlParserInputBufferCreateMem(bytes, (int)size, XML_CHAR_ENCODING_NONE);
    xmlParserInput *input =
        buffer ? xmlNewIOInputStream(parser, buffer, XML_CHAR_ENCODING_NONE) : NULL;
    if (input) {
        input->filename = (const char *)xmlStrdup((const xmlChar *)address);
    }
    return input;
}
