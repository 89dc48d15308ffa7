// Terminology as a table, with a row for each list and each term, whatever file it is in.
#ifndef DL_STANDARDS_RELEASE_ROWS_H
#define DL_STANDARDS_RELEASE_ROWS_H

#include "standards/release.h"

#define TERM_HEADINGS \
    "the headings Code, Codelist Code, Codelist Extensible (Yes/No) and CDISC Submission Value"

typedef enum {
    FIELD_CODE,
    FIELD_LIST_CODE,
    FIELD_EXTENSIBLE,
    FIELD_VALUE,
    FIELD_LIST_NAME, // from here on they may be absent
    FIELD_SYNONYMS,
    FIELD_PREFERRED_TERM,
    FIELD_RELEASE, // the CDISC Library adds it: "SDTM CT 2025-03-28"
    FIELD_COUNT,
} TermField;

// Start one zeroed.
typedef struct {
    size_t columns[FIELD_COUNT]; // from 1; 0 if absent
    size_t entry_count;
    Map lists_by_set; // how many lists' preferred terms name each publishing set
    const char *commonest_set;
} TermRows;

void term_rows_take_heading(TermRows *rows, Bytes heading, size_t column);
bool term_rows_have_headings(const TermRows *rows);

// Changes the text, since what was pasted from a web page has no-break spaces.
NEVER_NULL const char *term_field_trimmed(Arena *arena, char *text);

// These return what is wrong, or NULL. The fields are trimmed, and "" if absent.
const char *term_rows_take(const ReleaseBuilder *builder, Arena *scope, TermRows *rows,
                           const char *const fields[FIELD_COUNT]);
const char *term_rows_finish(const ReleaseBuilder *builder, const TermRows *rows);

#endif
