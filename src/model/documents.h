// What explains the data: linked documents and their pages, comments and methods.
#ifndef DL_MODEL_DOCUMENTS_H
#define DL_MODEL_DOCUMENTS_H

#include "model/definition.h"

struct Leaf {
    Definition base;
    const char *href;
    const char *title;
    bool is_annotated_crf; // def:AnnotatedCRF lists it
};

struct Comment {
    Definition base;
    const char *text;
};

// A MethodDef, or a def:ComputationMethod of 1.0.
struct Method {
    Definition base;
    const char *text;
};

typedef struct {
    long long first;
    long long last;
} PageRange;

// A def:PDFPageRef; in 1.0, the pages named in an Origin attribute.
typedef struct {
    const Element *element;
    LIST(PageRange) ranges;  // physical pages; a single page is a range of one
    StringList destinations; // named ones
    const char *bad_page;    // the first word of PageRefs that is no page number
} PageRef;

// A def:DocumentRef. In 1.0, an ItemDef whose Origin names CRF pages has one too, for the CRF.
typedef struct {
    const Element *element;
    const Leaf *leaf;
    LIST(PageRef) pages;
} DocumentRef;

typedef LIST(DocumentRef) DocumentRefList;

// The element's def:DocumentRef children.
DocumentRefList element_documents(Arena *arena, const Element *element);

// The file that the leaf links to: percent-decoded, with slashes for backslashes and without a
// #fragment. NULL if it has no link.
const char *leaf_path(Arena *arena, const Leaf *leaf);

#endif
