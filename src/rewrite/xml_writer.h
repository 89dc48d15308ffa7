// A tree as tidy XML in UTF-8, from which a parser reads every value back exactly.
#ifndef DL_REWRITE_XML_WRITER_H
#define DL_REWRITE_XML_WRITER_H

#include "base/buffer.h"
#include "xml/document.h"

// The name of a node that is only text. Where text and elements mix, such nodes keep their order,
// and stand for the text of their parent.
extern const Name text_run_name;

// A character that XML cannot hold becomes U+FFFD.
void xml_write(const Document *document, Buffer *out);

#endif
