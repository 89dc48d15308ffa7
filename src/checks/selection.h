// The rows that a where clause selects, as what it demands of each variable. This is what lets us
// prove that a clause selects nothing, or everything that another selects.
#ifndef DL_CHECKS_SELECTION_H
#define DL_CHECKS_SELECTION_H

#include "model/model.h"

typedef struct {
    bool is_set;
    bool is_strict;
    double value;
} Bound;

// Values of a numeric variable are in one notation, so that 1.0 is 1.
typedef struct {
    const Item *item;
    bool is_listed;      // only `allowed` values pass
    StringList allowed;  // sorted; after `excluded` and the bounds have been applied
    StringList excluded; // sorted
    Bound lower;
    Bound upper;
} Demand;

typedef struct {
    LIST(Demand) demands; // in the order of their items in the file
    bool is_exact;        // false if the clause has a check that is not understood
} Selection;

NEVER_NULL const Selection *selection_of(Arena *arena, const WhereClause *clause);

// The demand that no value can meet, or NULL.
const Demand *selection_contradiction(const Selection *selection);

// Whether every row of `inner` is provably one of `outer`.
bool selection_includes(const Selection *outer, const Selection *inner);

#endif
