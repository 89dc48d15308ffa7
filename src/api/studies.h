// Sorting the linted inputs into studies, and checking each study as a whole.
#ifndef DL_API_STUDIES_H
#define DL_API_STUDIES_H

#include "api/lint_file.h"

// The study's own folder in the eCTD's layout, at or above this resolved one; or NULL.
const char *study_folder_of(Arena *arena, const char *folder);

// `results` are those of `inputs`, and gain the findings of the study's rules. Returns the studies
// that are more than a define alone. `links` lead to folders that were not searched.
StudyList studies_check(Arena *arena, const LintContext *context, InputList inputs,
                        FileResultList results, StringList links, size_t jobs);

#endif
