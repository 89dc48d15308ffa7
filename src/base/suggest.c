#include "base/suggest.h"

#include <string.h>

#include "base/map.h"
#include "base/text.h"

enum {
    LONGEST_WORD = 160,
    MOST_EDITS = 2,
    NEIGHBOURS = 12,
    LONGEST_PREFIX = 6,
};

// A word without what is easily got wrong: letter case, blanks and punctuation.
typedef struct {
    char letters[LONGEST_WORD + 1];
    size_t size;
} Folded;

static Folded fold(const char *word)
{
    Folded folded = {.size = 0};
    for (; *word && folded.size < LONGEST_WORD; word++) {
        if (!char_is_blank(*word) && !strchr("._-", *word)) {
            folded.letters[folded.size++] = char_upper(*word);
        }
    }
    return folded;
}

// Whether at most `edits` insertions, deletions, changes or swaps turn one into the other.
static bool is_within(const char *left, const char *right, size_t edits)
{
    while (*left && *left == *right) {
        left++;
        right++;
    }
    if (!*left || !*right) {
        return strlen(left) + strlen(right) <= edits;
    }
    if (edits-- == 0) {
        return false;
    }
    const bool swapped = left[0] == right[1] && left[1] == right[0];
    return (swapped && is_within(left + 2, right + 2, edits)) ||
           is_within(left + 1, right + 1, edits) || is_within(left + 1, right, edits) ||
           is_within(left, right + 1, edits);
}

typedef struct {
    const char *word;
    size_t edits_to_beat;
} Nearest;

static void consider(Nearest *nearest, const char *wrong, const char *letters, const char *word)
{
    for (size_t edits = 0; edits < nearest->edits_to_beat; edits++) {
        if (is_within(wrong, letters, edits)) {
            *nearest = (Nearest){.word = word, .edits_to_beat = edits};
        }
    }
}

const char *suggest_word(const char *wrong, StringList words)
{
    const Folded folded = fold(wrong);
    const size_t allowed = folded.size < 3 ? 0 : folded.size < 7 ? 1 : MOST_EDITS;
    Nearest nearest = {.edits_to_beat = allowed + 1};
    FOR_EACH (const char, word, words) {
        if (text_equal_any_case(word, wrong) && !text_equal(word, wrong)) {
            return word;
        }
        const Folded candidate = fold(word);
        consider(&nearest, folded.letters, candidate.letters, word);
    }
    return nearest.word;
}

typedef struct {
    const char *key;
    const char *word;
} Entry;

// A typo leaves a long start or a long end of a word intact, so the right word sorts close to the
// wrong one either forwards or backwards.
struct Suggester {
    Map by_letters;
    Map by_letters_after_prefix;
    Entry *forwards;
    Entry *backwards;
    size_t count;
};

static const char *after_prefix(const char *word)
{
    const size_t size = strcspn(word, "._");
    return word[size] && size <= LONGEST_PREFIX ? word + size + 1 : word;
}

static Folded reversed(Folded folded)
{
    for (size_t i = 0; i < folded.size / 2; i++) {
        const char letter = folded.letters[i];
        folded.letters[i] = folded.letters[folded.size - 1 - i];
        folded.letters[folded.size - 1 - i] = letter;
    }
    return folded;
}

static const char *keep(Arena *arena, Folded folded)
{
    return text_copy_bytes(arena, folded.letters, folded.size);
}

static int compare_entries(const void *left, const void *right)
{
    return strcmp(((const Entry *)left)->key, ((const Entry *)right)->key);
}

Suggester *suggester_new(Arena *arena, StringList words)
{
    Suggester *suggester = ARENA_NEW(arena, Suggester);
    suggester->forwards = ARENA_ARRAY(arena, Entry, words.count);
    suggester->backwards = ARENA_ARRAY(arena, Entry, words.count);
    FOR_EACH (const char, word, words) {
        const Folded folded = fold(word);
        const char *letters = keep(arena, folded);
        if (map_add(arena, &suggester->by_letters, letters, word)) {
            continue;
        }
        map_add(arena, &suggester->by_letters_after_prefix, keep(arena, fold(after_prefix(word))),
                word);
        suggester->forwards[suggester->count] = (Entry){letters, word};
        suggester->backwards[suggester->count++] = (Entry){keep(arena, reversed(folded)), word};
    }
    qsort(suggester->forwards, suggester->count, sizeof(Entry), compare_entries);
    qsort(suggester->backwards, suggester->count, sizeof(Entry), compare_entries);
    return suggester;
}

static void consider_neighbours(Nearest *nearest, const Entry *entries, size_t count,
                                const char *key)
{
    size_t low = 0;
    for (size_t high = count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (strcmp(entries[middle].key, key) < 0) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    for (size_t step = 0; step < NEIGHBOURS; step++) {
        if (step < low) {
            consider(nearest, key, entries[low - step - 1].key, entries[low - step - 1].word);
        }
        if (low + step < count) {
            consider(nearest, key, entries[low + step].key, entries[low + step].word);
        }
    }
}

static const char *find_by_letters(const Suggester *suggester, const Folded *folded)
{
    return text_or(map_get(&suggester->by_letters, folded->letters),
                   map_get(&suggester->by_letters_after_prefix, folded->letters));
}

const char *suggester_find(const Suggester *suggester, const char *wrong)
{
    const Folded whole = fold(wrong);
    const Folded rest = fold(after_prefix(wrong));
    const char *word =
        text_or(find_by_letters(suggester, &whole), find_by_letters(suggester, &rest));
    if (word) {
        return word;
    }
    // Identifiers are alike by design (IT.AE.AESTDY, IT.AE.AEENDY): two edits make another one.
    Nearest nearest = {.edits_to_beat = rest.size < 3 ? 0 : 2};
    const Folded backwards = reversed(whole);
    consider_neighbours(&nearest, suggester->forwards, suggester->count, whole.letters);
    consider_neighbours(&nearest, suggester->backwards, suggester->count, backwards.letters);
    return nearest.word;
}
