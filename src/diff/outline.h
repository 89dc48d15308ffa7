// A model as records, ready to be compared with one particular other.
#ifndef DL_DIFF_OUTLINE_H
#define DL_DIFF_OUTLINE_H

#include "diff/record.h"
#include "model/model.h"

// The definitions that stand alone. Each kind refers only to later ones.
typedef enum {
    POOL_UNUSED, // ItemDefs, value lists and where clauses that no dataset or result reaches
    POOL_CODELISTS,
    POOL_METHODS,
    POOL_STANDARDS,
    POOL_COMMENTS,
    POOL_DOCUMENTS,
    POOL_COUNT,
} Pool;

typedef struct {
    Record *study;
    RecordList datasets;
    RecordList displays;
    RecordList pools[POOL_COUNT];
    Map in_use; // the CLUE_LIKENESS that each ItemDef, list and clause would have if it were unused
} Outline;

// If the two differ in version, or either is a workbook, spellings and defaults are evened out.
NEVER_NULL const Outline *outline_of(Arena *arena, const Define *define, const Define *other);

bool define_is_workbook(const Define *define);

#endif
