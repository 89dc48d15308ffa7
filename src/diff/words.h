// Which words of a text changed.
#ifndef DL_DIFF_WORDS_H
#define DL_DIFF_WORDS_H

#include "diff/pairing.h"

// Words that both texts have, or else what one has in the place of the other's. Either may then be
// "". Each side's texts, joined, are its whole text.
typedef struct {
    const char *texts[SIDE_COUNT];
    bool is_same;
} Passage;

typedef LIST(const Passage) PassageList;

// Empty if the texts are short or have too little in common, so that marks would not help.
// In Chinese and Japanese each character is a word. The time is linear: past some hundred edits,
// all from the first to the last is one passage.
PassageList words_compare(Arena *arena, const char *older, const char *newer);

#endif
