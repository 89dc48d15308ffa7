// Comparing two outlines.
//
// The datasets are compared first. Where both sides refer to a definition, that is noted as a draft
// of a change. Those drafts tell which definitions are each other's counterparts, whatever they are
// called; and once that is known, only those that lead to another definition remain as changes.
#ifndef DL_DIFF_COMPARISON_H
#define DL_DIFF_COMPARISON_H

#include "diff/diff.h"
#include "diff/outline.h"

// In layers, of which the later ones are shared. None is in two of them.
typedef struct Users {
    StringList labels;
    Map seen; // the records that were met in finding them
    const struct Users *rest;
} Users;

// The places that share a pair of parts, which is compared only at the first.
typedef struct Sharing {
    const Record *parts[SIDE_COUNT];
    const struct Sharing *outer;
    Place first;
    Users users; // empty until there is a second
} Sharing;

typedef struct {
    Change change;
    const Sharing *sharing;
    const Users *users;                // NULL if it has none
    const Record *targets[SIDE_COUNT]; // if it is a reference on both sides
    bool is_dropped;
} Draft;

typedef LIST(Draft) DraftList;

typedef struct {
    Arena *arena;
    const Outline *outlines[SIDE_COUNT];
    DraftList drafts;
    DraftList references; // those with targets
    Map sharings;
    Map crowds;    // Users, by the much-shared records that they use
    Map summaries; // by part
    size_t topic;
    const char *topic_kind;
    Map unknown_fields;
    StringList not_compared;
} Comparison;

// compare_records.c

// As a topic of their own. Either may be NULL.
void compare_topic(Comparison *comparison, const Record *older, const Record *newer);

NEVER_NULL const char *place_label(Arena *arena, const Place *place);

// compare_fields.c

// Where the fields stand.
typedef struct {
    Place place;
    const char *qualifier;
    const Sharing *sharing;
} Scope;

void compare_fields(Comparison *comparison, const Scope *scope, const Record *older,
                    const Record *newer);

// Either value may be NULL.
NEVER_NULL Draft *draft_change(Comparison *comparison, const Scope *scope, const char *field,
                               const char *older, const char *newer);

// compare_pools.c

// After all that can refer to its definitions.
void compare_pool(Comparison *comparison, Pool pool);

// users.c

// What uses any of the definitions.
NEVER_NULL const Users *users_of(Comparison *comparison, RecordList definitions);

// For both, `users` may be NULL. Those of users_of() come sorted.
size_t users_count(const Users *users);
StringList users_first(Arena *arena, const Users *users, size_t most);

// long_texts.c

// The drafts are those that are kept, in the order in which they are shown.
void shorten_repeated_texts(Arena *arena, DraftList drafts);

#endif
