// "Did you mean": the nearest known word to a wrong one.
#ifndef DL_BASE_SUGGEST_H
#define DL_BASE_SUGGEST_H

#include "base/list.h"

// The word that differs only in letter case, blanks or punctuation, or by a typo; NULL if none
// does. Compares with every word, so it is for short lists.
const char *suggest_word(const char *wrong, StringList words);

// The word that cannot mean anything else: it differs only in letter case, blanks, punctuation, a
// prefix ("LB."), a doubled letter or the order of its parts. This is for terms and names, where
// the word a typo away is as a rule another thing. For short lists too.
const char *suggest_same_meaning(const char *wrong, StringList words);

// Both for long lists of identifiers, in logarithmic time per question. A prefix ("IT.", "CL_") may
// also have been changed, so the caller must judge whether it carries meaning.
typedef struct Suggester Suggester;

NEVER_NULL Suggester *suggester_new(Arena *arena, StringList words);
const char *suggester_find(const Suggester *suggester, const char *wrong);
const char *suggester_find_same_meaning(const Suggester *suggester, const char *wrong);

#endif
