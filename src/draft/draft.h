// A first specification, from a folder of datasets: what the data, the guides and the terminology
// say, and nothing that only a person knows.
#ifndef DL_DRAFT_DRAFT_H
#define DL_DRAFT_DRAFT_H

#include "model/model.h"
#include "standards/guide.h"
#include "standards/release.h"

typedef struct {
    const char *folder;
    const char *encoding;     // of XPT text; may be NULL
    const GuideShelf *guides; // likewise
    ReleaseList releases;
} DraftSources;

typedef struct {
    const Define *define; // of version 2.1, without what a person must fill in
    StringList warnings;  // what was assumed or left out
    const char *contents; // "4 datasets, 31 variables, …"
    StringList gaps;      // what a person must fill in, a line for each sheet
} Draft;

// Whether there are any in the folder itself.
bool draft_has_datasets(Arena *arena, const char *folder);

// The paths of them all, in every format.
StringList draft_dataset_paths(Arena *arena, const char *folder);

// NULL on success, else the whole message.
const char *draft_make(Arena *arena, const DraftSources *sources, Draft *draft);

#endif
