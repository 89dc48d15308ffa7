// Streams one XML part of a workbook through libxml2's SAX parser.
//
// Names come without their namespace, so that prefixed and Strict workbooks read like any other.
// A DOCTYPE is refused, and with it every entity.
#ifndef DL_SHEET_XLSX_PART_H
#define DL_SHEET_XLSX_PART_H

#include "base/buffer.h"
#include "sheet/archive.h"

typedef struct XmlPart XmlPart;

// The handlers may allocate. `close` may be NULL.
typedef struct {
    void (*open)(XmlPart *part, const char *name, void *context);
    void (*close)(XmlPart *part, const char *name, void *context);
    void *context;
} PartHandlers;

// NULL on success, else the cause.
const char *xml_part_read(Arena *arena, const Archive *archive, const char *path,
                          PartHandlers handlers);

// The name of the element around the one that a handler was called for; "" for the root.
NEVER_NULL const char *xml_part_parent(const XmlPart *part);

// In `open`: an attribute as it stands, without a NUL after it. `data` is NULL if there is none.
Bytes xml_part_attribute(const XmlPart *part, const char *name);

// The same as a string that lasts, or NULL.
const char *xml_part_attribute_text(const XmlPart *part, const char *name);

// In `open`: adds the element's text to the buffer.
void xml_part_collect(XmlPart *part, Buffer *text);

// The parsing ends here. With a cause, xml_part_read() fails.
void xml_part_stop(XmlPart *part, const char *cause);

// Whether all the bytes are digits, and few enough.
bool xml_part_number(Bytes bytes, uint32_t *number);

#endif
