// Whether two words are one word written in two ways. In data and in identifiers one changed letter
// makes another word (ALP and ALT, CL.PECAT and CL.PCCAT), so a typo is no such way.
#ifndef DL_BASE_LIKENESS_H
#define DL_BASE_LIKENESS_H

#include <stdbool.h>
#include <stddef.h>

enum {
    LONGEST_FOLDED = 160,
};

// A word without what is easily got wrong: letter case, blanks and punctuation.
typedef struct {
    char letters[LONGEST_FOLDED + 1];
    size_t size;
    bool starts_part[LONGEST_FOLDED + 1]; // by letter: whether it is the first after a gap
} Folded;

Folded word_fold(const char *word);

// What words share if they differ only in doubled letters, or only in the order of their parts.
Folded word_undoubled(const Folded *folded);
Folded word_in_order(const Folded *folded);

// From the least to the most alike.
typedef enum {
    LIKE_NOTHING,
    LIKE_BUT_FOR_ORDER,
    LIKE_BUT_FOR_DOUBLED_LETTER,
    LIKE_BUT_FOR_PUNCTUATION, // or blanks, or letter case
} Likeness;

Likeness word_likeness(const char *left, const char *right);

#endif
