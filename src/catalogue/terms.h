// Facts that change with the standards. Each list in rules/data/*.json is compiled into a
// constant named terms_<list>.
#ifndef DL_CATALOGUE_TERMS_H
#define DL_CATALOGUE_TERMS_H

#include "base/list.h"
#include "generated/catalogue.h"

struct Terms {
    const char *date; // as of which the list is right
    StringList values;
    const char *const *notes; // one per value; "" where the list is a plain array
};

// All take NULL, which is in no list.
bool terms_contain(const Terms *terms, const char *value);
const char *terms_note(const Terms *terms, const char *value);

// The list's own spelling of a value given in any letter case, or NULL.
const char *terms_spelling(const Terms *terms, const char *value);

#endif
