// The distinct values of a variable, or of one of its tests, as long as they are few.
#ifndef DL_DRAFT_SEEN_TERMS_H
#define DL_DRAFT_SEEN_TERMS_H

#include "base/list.h"
#include "base/map.h"
#include "data/cell.h"

typedef struct {
    const char *value;
    double number;      // in a column of numbers
    const char *decode; // the first that stood beside it, or NULL
    bool has_other_decodes;
    uint64_t subject; // a hash of the first who had it, or 0
    bool is_shared;   // by several subjects
    void *results;    // for the survey
} SeenTerm;

typedef LIST(SeenTerm) SeenTermList;

// Start one with its arena and `most`.
typedef struct {
    Arena *arena;
    size_t most;
    bool is_lost;     // there were more, and none are kept
    bool has_misfits; // values that no codelist should hold, which are not kept either
    bool has_numbers; // among its text
    SeenTermList list;
    Map by_value;
} SeenTerms;

// The cell's term. NULL if it is missing, a misfit, or one too many. A misfit is long, has a date
// in it, or would not come back from a workbook as it is.
SeenTerm *seen_terms_add(SeenTerms *terms, const Cell *cell);

void seen_term_add_decode(const SeenTerms *terms, SeenTerm *term, const Cell *decode);
void seen_term_add_subject(SeenTerm *term, uint64_t subject);

// Adds the other's terms and decodes, however many they are.
void seen_terms_merge(SeenTerms *terms, const SeenTerms *other);

// Numbers by size, and text by character code.
SeenTermList seen_terms_sorted(Arena *arena, const SeenTerms *terms);

#endif
