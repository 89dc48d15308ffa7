// What a define says, without how it says it: a tree of records, each with fields.
//
// A field keeps a hash of its meaning beside the text that is shown, and a record keeps clues by
// which its counterpart is found. So comparing needs to know nothing of Define-XML.
#ifndef DL_DIFF_RECORD_H
#define DL_DIFF_RECORD_H

#include <stdint.h>

#include "base/list.h"

typedef struct Record Record;
typedef LIST(Record) RecordList;

// What it means if the other side lacks the field.
typedef enum {
    ABSENCE_DIFFERS,
    ABSENCE_AGREES,  // the value goes without saying
    ABSENCE_UNKNOWN, // the other side has no way to say it
} Absence;

typedef struct {
    const char *key;       // fields of one key are compared with each other
    const char *name;      // for people
    const char *qualifier; // a language or a context, which tells those of one key apart
    const char *value;
    uint64_t meaning;     // 0 for a reference to nothing
    uint64_t pattern;     // fields also agree if they have the same one; 0 for none
    const Record *target; // the definition that it refers to
    Absence absence;
    bool is_open;  // this side does not really say, so it differs from nothing
    bool is_habit; // a generator would write it unasked: two such that differ tell nothing
    bool is_soft;  // it is left out of the record's digest
} Field;

typedef LIST(Field) FieldList;

// From the surest to the weakest. Each is a hash, or 0 if the record has no such clue.
typedef enum {
    CLUE_ALL,
    CLUE_NAME,
    CLUE_CONTENT,
    CLUE_LIKENESS,
    CLUE_LAST,
    CLUE_COUNT,
} Clue;

typedef enum {
    RECORD_SUBJECT, // a change to it is reported under its own name
    RECORD_ENTRY,   // likewise, together with its holder's: a term, an analysis result
    RECORD_PART,    // a change to it is one to its holder: an origin, an ItemDef
    RECORD_GROUP,   // a part that only gathers subjects: a value list
} RecordRole;

struct Record {
    RecordRole role;
    const char *noun; // "variable"
    const char *name;
    const char *dataset;
    const char *variable;
    const char *qualifier;  // of a part: follows the names of its fields
    const char *headline;   // its gist: a label, or a method's text
    const char *order_name; // of the field for its members' order; NULL if that means nothing
    FieldList fields;       // by key, once it is finished
    RecordList parts;
    RecordList members;
    RecordList holders; // the records that hold it, or refer to it
    size_t index;       // of a definition, in its pool
    uint64_t digest;    // of all that it says, through references too, but for soft fields
    uint64_t shape;     // the same without what it refers to
    uint64_t clues[CLUE_COUNT];
};

// Never 0. NULL counts as "".
uint64_t hash_text(const char *text);

NEVER_NULL Record *record_new(Arena *arena, RecordRole role, const char *noun, const char *name);

// It means just what it says, until the caller says otherwise.
NEVER_NULL Field *record_add_field(Arena *arena, Record *record, const char *name,
                                   const char *value);
NEVER_NULL Field *record_add_link(Arena *arena, Record *record, const char *name, Record *target);

// What the other fields leave open, such as which page has which title. It is compared only if both
// sides have it with the same `rest`, a hash of those fields: else their change says it already.
void record_add_nuance(Arena *arena, Record *record, const char *name, const char *value,
                       uint64_t rest);

// The child must be finished.
void record_add_child(Arena *arena, Record *record, Record *child);

// Once it has all its fields and children, and its CLUE_NAME.
void record_finish(Record *record);

// The same for records that differ in nothing but OIDs, and names made from those.
uint64_t record_identity(const Record *record);

// The first of that name, or NULL.
Field *record_field(const Record *record, const char *name);
const char *record_value(const Record *record, const char *name);

// "alias (SDTM)"
NEVER_NULL const char *field_title(Arena *arena, const Field *field);

// The fields of the record and of its parts, and a count of its members; only the first dozens.
FieldList record_details(Arena *arena, const Record *record);

// The values of those, in one text.
NEVER_NULL const char *record_summary(Arena *arena, const Record *record);

// "AE.AETERM", "codelist Sex". Long names are clipped.
NEVER_NULL const char *subject_label(Arena *arena, const char *noun, const char *dataset,
                                     const char *variable, const char *name);

#endif
