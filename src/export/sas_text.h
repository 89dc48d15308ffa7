// A user's text inside SAS code, where it must stay text.
#ifndef DL_EXPORT_SAS_TEXT_H
#define DL_EXPORT_SAS_TEXT_H

#include "export/export.h"

// A string of exactly these bytes. Single quotes keep & and % from the macro processor.
void sas_add_string(Buffer *code, const char *text);

// A string for people to read: on one line, and cut to `most` bytes with a warning about `element`.
void sas_add_label(Export *export, Buffer *code, const Element *element, const char *text,
                   size_t most);

// A comment, without a line end.
void sas_add_comment(Buffer *code, const char *text);

// The lines that start a program: what it makes, and for which study.
void sas_add_heading(const Export *export, Buffer *code, const char *subject);

#endif
