// The free text of an Origin attribute of Define-XML 1.0, such as "CRF Pages 3, 7-9, Derived".
#ifndef DL_MODEL_ORIGIN_TEXT_H
#define DL_MODEL_ORIGIN_TEXT_H

#include "base/list.h"

typedef struct {
    StringList types; // as Define-XML 2.0 spells them; none if the text starts with no type
    StringList pages; // of the type CRF: "3" or "7-9"
    bool says_more;   // than these; then there is at most one type, which the text describes
} OriginText;

OriginText origin_text_read(Arena *arena, const char *attribute);

#endif
