// A define in another version of Define-XML, or in its own with what is plain mended.
#ifndef DL_REWRITE_UPGRADE_H
#define DL_REWRITE_UPGRADE_H

#include "model/model.h"

typedef struct {
    Document *document; // a new tree without a model; its positions are those of the input
    // A line for each cause, with a count and the first names: what was changed, what the version
    // cannot hold, and what a person must still decide. One that ends in "[rule-name]" stands for
    // all that this rule will find in the new tree.
    StringList notes;
    StringList notes_in_full; // the same with every name
} Rewritten;

// `version` is the define's own, 2.0 or 2.1. The define is left as it is, and must outlive the
// result. Only its first MetaDataVersion is taken into another version.
Rewritten rewrite_define(const Define *define, DefineVersion version);

#endif
