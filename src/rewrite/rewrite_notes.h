// What a rewriting tells the user: a line for each cause, with the names of what it concerns.
#ifndef DL_REWRITE_REWRITE_NOTES_H
#define DL_REWRITE_REWRITE_NOTES_H

#include "base/list.h"
#include "base/map.h"
#include "catalogue/rule.h"

// In the order in which they are listed.
typedef enum {
    NOTE_CHANGED,
    NOTE_LEFT_OUT,
    NOTE_TO_DECIDE,
    NOTE_KIND_COUNT,
} NoteKind;

typedef struct Note Note;

// Start one with its arena.
typedef struct {
    Arena *arena;
    LIST(Note) of_kind[NOTE_KIND_COUNT];
    Map by_cause;
} Notes;

// Calls that make the same text share a line. `name` may be NULL.
PRINTF_LIKE(4) void note(Notes *notes, NoteKind kind, const char *name, const char *format, ...);

// A decision without which the rule has findings.
void note_for_rule(Notes *notes, RuleId rule, const char *name, const char *cause);

StringList notes_as_lines(const Notes *notes, bool has_all_names);

#endif
