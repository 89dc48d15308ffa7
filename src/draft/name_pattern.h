// The patterns of rules/data/draft.json: -- at the start is a domain's prefix, * is any text, # a
// digit and @ a letter.
#ifndef DL_DRAFT_NAME_PATTERN_H
#define DL_DRAFT_NAME_PATTERN_H

#include "catalogue/terms.h"

bool pattern_matches(const char *pattern, const char *text);

// The note of the first pattern that matches, or NULL.
const char *pattern_note(const Terms *patterns, const char *text);

// The names in a note, with the prefix of `variable` in place of each --.
StringList pattern_names(Arena *arena, const char *note, const char *variable);

#endif
