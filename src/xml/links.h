// What a file links to, told from its text alone, so that it need not be well-formed.
#ifndef DL_XML_LINKS_H
#define DL_XML_LINKS_H

#include "base/file.h"

// The distinct values of all that looks like an href, with their references resolved. It errs on
// the side of too many: one in a comment counts.
StringList links_in(Arena *arena, Bytes bytes);

#endif
