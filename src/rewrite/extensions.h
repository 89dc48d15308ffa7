// A vendor's attributes and elements go where their element goes. This tells of those whose
// element a change of version has replaced or dropped.
#ifndef DL_REWRITE_EXTENSIONS_H
#define DL_REWRITE_EXTENSIONS_H

#include "rewrite/rewriter.h"

typedef struct {
    const char *identity; // its name and its place in the input, which copies keep
    const char *name;     // for a note
} Extension;

typedef LIST(const Extension) ExtensionList;

// Those that the tree has now.
ExtensionList extensions_of(const Rewriter *rewriter);

void note_lost_extensions(Rewriter *rewriter, ExtensionList before);

#endif
