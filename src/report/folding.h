// How the reports for people shorten a list of findings: each cause once, the worst first, and no
// more than can be read.
#ifndef DL_REPORT_FOLDING_H
#define DL_REPORT_FOLDING_H

#include "findings/result.h"

// Findings of one cause, and of one reason if a baseline gives any.
typedef struct {
    const Finding *lead;  // the first of the highest severity
    FindingList findings; // in order of position, the lead among them
} Fold;

typedef LIST(const Fold) FoldList;

// Both are in order of severity, then of position.
typedef struct {
    FoldList shown;
    FoldList held_back;
} Folding;

typedef struct {
    bool shows_all; // then each finding is shown, in a fold of its own
    Severity least; // that is shown
    size_t room;    // in folds; each rule and each reason is shown once even if there is none left
} FoldingLimits;

Folding folding_of(Arena *arena, FindingList findings, FoldingLimits limits);

size_t folds_count_findings(FoldList folds);

// Of one file's findings, and of the open findings of several files.
size_t causes_in_findings(Arena *arena, FindingList findings);
size_t causes_in_files(Arena *arena, FileResultList files);

// "12 findings have this cause: AE.AETERM, AE.AEDECOD and 10 more". NULL for a fold of one.
const char *fold_sentence(Arena *arena, const Fold *fold);

// The text, and after it that sentence if there is one.
NEVER_NULL const char *fold_with_sentence(Arena *arena, const Fold *fold, const char *text);

// "30 more causes, with 41 findings: ref-item (29), key-missing (12)".
NEVER_NULL const char *folds_sentence(Arena *arena, FoldList held_back);

#endif
