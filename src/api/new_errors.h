// What another version of Define-XML finds wrong with a define that was taken into it.
#ifndef DL_API_NEW_ERRORS_H
#define DL_API_NEW_ERRORS_H

#include "api/linter.h"

// Lints `written`, without its package, and adds a note for each rule with errors that the
// linter's one input did not have. Rules that a note stands for already are left out.
void note_new_errors(Arena *arena, const dl_linter *linter, Bytes written, StringList *notes);

#endif
