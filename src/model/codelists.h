// Codelists and their terms.
#ifndef DL_MODEL_CODELISTS_H
#define DL_MODEL_CODELISTS_H

#include "model/definition.h"

typedef struct {
    const Element *element; // CodeListItem or EnumeratedItem
    const char *value;
    const char *decode;
    const char *nci_code;
    bool is_extended;
} Term;

struct CodeList {
    Definition base;
    DataType type;
    const char *nci_code;
    const Element *external; // its ExternalCodeList
    const Standard *standard;
    const Comment *comment;
    LIST(Term) terms;
    bool is_unfinished;  // a term is blank or a placeholder, so any value may be the one it lacks
    Map terms_by_value;  // the first term of each value
    Map terms_by_number; // likewise by the bytes of a double, unless it is a list of text
    ItemList items;      // that use it
};

// The term of that value, or NULL. In a list of numbers, 1.0 finds 1.
const Term *codelist_term(const CodeList *codelist, const char *value);

// The first term that is the same number, in a list of numbers; or NULL.
const Term *codelist_number(const CodeList *codelist, const char *value);

#endif
