// Keeping a user's text as text. Each takes any bytes, and gives valid UTF-8, as a rule on one
// line.
#ifndef DL_BASE_ESCAPE_H
#define DL_BASE_ESCAPE_H

#include "base/buffer.h"

// For content or a double-quoted attribute, in XML or HTML. NULL becomes "".
NEVER_NULL const char *escape_xml(Arena *arena, const char *text);

// For a table cell, or anywhere else but the start of a line. NULL becomes "".
NEVER_NULL const char *escape_markdown(Arena *arena, const char *text);

// A relative reference, or a file: URI for an absolute path.
NEVER_NULL const char *escape_path_as_uri(Arena *arena, const char *path);

// For a part of a URI: all but letters, digits and "/-._~" is percent-encoded.
NEVER_NULL const char *escape_uri_part(Arena *arena, const char *text);

// As escape_xml() for content, but line feeds and tabs stay.
void escape_xml_lines(Buffer *out, const char *text);

#endif
