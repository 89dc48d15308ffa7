// How far a finding goes: the values and sizes that it is about. A baseline's entry accepts no
// other value and no greater size. Users store these, so a rule must go on giving the same ones.
#ifndef DL_FINDINGS_EXTENT_H
#define DL_FINDINGS_EXTENT_H

#include <stdint.h>

#include "base/list.h"

typedef struct {
    const char *name; // "rows", "length"
    uint64_t amount;
} ExtentSize;

typedef struct {
    StringList values;
    LIST(ExtentSize) sizes;
} Extent;

// With its values sorted, and each once; and with each size once, at its greatest.
Extent extent_tidy(Arena *arena, Extent extent);

// `known` must be tidy. It sets no bound where it has no values, or lacks a size.
bool extent_covers(const Extent *known, const Extent *found);

#endif
