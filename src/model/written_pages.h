// The pages of a def:PDFPageRef as they are written. A PageRef leaves out what is no page number.
#ifndef DL_MODEL_WRITTEN_PAGES_H
#define DL_MODEL_WRITTEN_PAGES_H

#include "model/ledger.h"

typedef struct {
    const char *text;    // "3", "7-9" or a name
    bool is_destination; // a named one
} WrittenPage;

typedef LIST(const WrittenPage) WrittenPageList;

WrittenPageList written_pages(Arena *arena, const Element *page_ref);

// Notes the attributes that those come from.
void written_pages_take(Ledger *ledger, const Element *page_ref);

#endif
