// "Did you mean": the nearest known word to a wrong one.
#ifndef DL_BASE_SUGGEST_H
#define DL_BASE_SUGGEST_H

#include "base/list.h"

// The word that differs only in letter case, blanks or punctuation, or by a typo; NULL if none
// does. Compares with every word, so it is for short lists.
const char *suggest_word(const char *wrong, StringList words);

// The same for long lists, in logarithmic time per question. It also finds a word whose prefix
// ("IT.") was lost, added or changed.
typedef struct Suggester Suggester;

NEVER_NULL Suggester *suggester_new(Arena *arena, StringList words);
const char *suggester_find(const Suggester *suggester, const char *wrong);

#endif
