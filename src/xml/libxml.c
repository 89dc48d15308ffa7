#include "xml/libxml.h"

#include <libxml/parserInternals.h>
#include <libxml/xmlschemastypes.h>
#include <stdbool.h>

#include "platform/threads.h"

void libxml_start(void)
{
    static Lock lock = LOCK_INITIALIZER;
    static bool has_started;
    lock_take(&lock);
    if (!has_started) {
        xmlInitParser();
        // Left to libxml2, this happens at first use and without a lock.
        xmlSchemaInitTypes();
        has_started = true;
    }
    lock_release(&lock);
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

// 2.14 deprecates xmlByteConsumed(), and only 2.15 has a call in its place.
size_t libxml_offset(xmlParserCtxt *parser)
{
#if LIBXML_VERSION >= 21500
    unsigned long offset = 0;
    xmlCtxtGetInputPosition(parser, 0, NULL, NULL, NULL, &offset);
    return offset;
#else
    const xmlParserInput *input = parser->input;
    return input ? input->consumed + (size_t)(input->cur - input->base) : 0;
#endif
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
