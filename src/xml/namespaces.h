// A file that is clearly a define, but has a wrong ODM or def namespace, or none.
#ifndef DL_XML_NAMESPACES_H
#define DL_XML_NAMESPACES_H

#include "xml/tree.h"

typedef struct {
    DefineVersion version; // DEFINE_UNKNOWN unless it is clearly a define of a version that we know
    const char *odm_uri;   // as the file has them; NULL for none
    const char *def_uri;
} Intention;

// By its ODM, Study and MetaDataVersion, and the DefineVersion there, in whatever namespaces.
Intention namespaces_intended(const Element *root);

// Puts the names of the tree into the namespaces that were meant.
void namespaces_correct(Arena *arena, Element *root, Intention intention);

#endif
