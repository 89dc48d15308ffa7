// What changed from one define to another, by name and meaning.
#ifndef DL_DIFF_DIFF_H
#define DL_DIFF_DIFF_H

#include "diff/pairing.h"
#include "model/model.h"

typedef enum {
    CHANGE_ADDED,
    CHANGE_REMOVED,
    CHANGE_CHANGED,
    CHANGE_TYPE_COUNT,
} ChangeType;

// What a change is about. A string is NULL where it does not apply.
typedef struct {
    const char *kind; // "variable"
    const char *dataset;
    const char *variable;
    const char *name;  // for a value its conditions; for an entry its holder's
    const char *entry; // a term of a codelist, a result of a display
} Place;

typedef struct {
    ChangeType type;
    Place place;
    const char *field;              // NULL unless it is changed
    const char *values[SIDE_COUNT]; // of what is added or removed, its gist
    FieldList details;              // of what is added or removed
    size_t member_count;            // likewise: its variables, or its terms
    StringList used_by;             // only the first, if the diff would else name too many
    size_t user_count;
    size_t topic;           // changes under one dataset or definition have the same, and adjoin
    const char *topic_kind; // "dataset", also for a change to one of its variables
} Change;

typedef LIST(const Change) ChangeList;

typedef struct {
    const char *path;
    const Define *define;
    size_t faulty_cells; // of a workbook, whose model may lack what they hold
} DiffInput;

typedef struct {
    DiffInput inputs[SIDE_COUNT];
    ChangeList changes;
    size_t counts[CHANGE_TYPE_COUNT];
    StringList not_compared; // the fields that one side has and the other has no place for
} Diff;

NEVER_NULL const Diff *diff_defines(Arena *arena, DiffInput older, DiffInput newer);

// "added"
NEVER_NULL const char *change_type_name(ChangeType type);

#endif
