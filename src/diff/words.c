// Myers's shortest edit script, on words, with a bound on the number of edits.
#include "diff/words.h"

#include <string.h>

#include "base/text.h"
#include "base/unicode.h"

enum {
    MOST_EDITS = 400,
    FEWEST_WORDS = 3,     // in the longer text
    LONGEST_BRIDGE = 1,   // so many words between two edits are marked with them
    LEAST_SHARE_KEPT = 3, // one in so many bytes
};

// A word has the blanks after it, which do not count.
typedef struct {
    const char *start;
    size_t size;
} Word;

typedef struct {
    const char *text;
    Word *words; // and one more, at the end of the text
    bool *is_edited;
    size_t count;
} Words;

static bool stands_alone(uint32_t character)
{
    if (character < 0x80) {
        return !char_is_word((char)character);
    }
    const bool is_punctuation = character >= 0x2000 && character < 0x2C00;
    return is_punctuation || unicode_width(character) == 2;
}

// A number with its points is one word.
static const char *word_end(const char *start)
{
    const char *end = start;
    if (stands_alone(utf8_next(&end))) {
        return end;
    }
    for (const char *next = end; *end; end = next) {
        const bool is_point = *end == '.' && char_is_digit(end[-1]) && char_is_digit(end[1]);
        if (stands_alone(utf8_next(&next)) && !is_point) {
            break;
        }
    }
    return end;
}

static size_t split(const char *text, Word *words)
{
    size_t count = 0;
    for (const char *at = text; *at; count++) {
        const char *end = word_end(at);
        if (words) {
            words[count] = (Word){at, (size_t)(end - at)};
        }
        at = end + strspn(end, " \t\r\n");
    }
    return count;
}

static Words words_of(Arena *arena, const char *text)
{
    const size_t count = split(text, NULL);
    Words words = {text, ARENA_ARRAY(arena, Word, count + 1), ARENA_ARRAY(arena, bool, count + 1),
                   count};
    split(text, words.words);
    words.words[count].start = text + strlen(text);
    return words;
}

static bool same_word(const Word *left, const Word *right)
{
    return left->size == right->size && memcmp(left->start, right->start, left->size) == 0;
}

// Round `edits` has the furthest old word that is reached on each diagonal from -edits to edits.
static bool comes_from_above(const long *before, long edits, long diagonal)
{
    return diagonal == -edits || (diagonal != edits && before[diagonal - 1] < before[diagonal + 1]);
}

static void mark_path(const Words *sides, long *const *rounds, long edits, long diagonal)
{
    for (; edits > 0; edits--) {
        const long *before = rounds[edits - 1];
        if (comes_from_above(before, edits, diagonal)) {
            diagonal++;
            sides[NEW].is_edited[before[diagonal] - diagonal] = true;
        } else {
            diagonal--;
            sides[OLD].is_edited[before[diagonal]] = true;
        }
    }
}

// False if it takes too many.
static bool mark_edits(Arena *arena, const Words *sides)
{
    const long old_count = (long)sides[OLD].count;
    const long new_count = (long)sides[NEW].count;
    long *rounds[MOST_EDITS + 1];
    for (long edits = 0; edits <= MOST_EDITS; edits++) {
        long *reach = rounds[edits] = ARENA_ARRAY(arena, long, (size_t)(2 * edits + 1)) + edits;
        const long *before = edits ? rounds[edits - 1] : NULL;
        for (long diagonal = -edits; diagonal <= edits; diagonal += 2) {
            long older = !before                                     ? 0
                         : comes_from_above(before, edits, diagonal) ? before[diagonal + 1]
                                                                     : before[diagonal - 1] + 1;
            while (older < old_count && older - diagonal < new_count &&
                   same_word(&sides[OLD].words[older], &sides[NEW].words[older - diagonal])) {
                older++;
            }
            reach[diagonal] = older;
            if (older == old_count && older - diagonal == new_count) {
                mark_path(sides, rounds, edits, diagonal);
                return true;
            }
        }
    }
    return false;
}

static void mark_middle(const Words *sides)
{
    const size_t shorter =
        sides[OLD].count < sides[NEW].count ? sides[OLD].count : sides[NEW].count;
    size_t head = 0;
    while (head < shorter && same_word(&sides[OLD].words[head], &sides[NEW].words[head])) {
        head++;
    }
    size_t tail = 0;
    while (head + tail < shorter && same_word(&sides[OLD].words[sides[OLD].count - tail - 1],
                                              &sides[NEW].words[sides[NEW].count - tail - 1])) {
        tail++;
    }
    for (Side side = OLD; side < SIDE_COUNT; side++) {
        for (size_t i = head; i + tail < sides[side].count; i++) {
            sides[side].is_edited[i] = true;
        }
    }
}

static size_t same_run(const Words *sides, const size_t *at)
{
    size_t run = 0;
    while (at[OLD] + run < sides[OLD].count && at[NEW] + run < sides[NEW].count &&
           !sides[OLD].is_edited[at[OLD] + run] && !sides[NEW].is_edited[at[NEW] + run]) {
        run++;
    }
    return run;
}

// Moves past edits, and past a lone sign or character between two of them.
static void pass_edits(const Words *sides, size_t *at)
{
    for (;;) {
        for (Side side = OLD; side < SIDE_COUNT; side++) {
            while (sides[side].is_edited[at[side]]) {
                at[side]++;
            }
        }
        const size_t run = same_run(sides, at);
        const char *word = sides[OLD].words[at[OLD]].start;
        if (!run || run > LONGEST_BRIDGE || !stands_alone(utf8_next(&word)) ||
            !(sides[OLD].is_edited[at[OLD] + run] || sides[NEW].is_edited[at[NEW] + run])) {
            return;
        }
        at[OLD] += run;
        at[NEW] += run;
    }
}

static PassageList passages_of(Arena *arena, const Words *sides)
{
    PassageList passages = {0};
    size_t kept = 0;
    bool has_edits = false;
    size_t at[SIDE_COUNT] = {0};
    while (at[OLD] < sides[OLD].count || at[NEW] < sides[NEW].count) {
        const size_t from[SIDE_COUNT] = {at[OLD], at[NEW]};
        const size_t run = same_run(sides, at);
        at[OLD] += run;
        at[NEW] += run;
        if (!run) {
            pass_edits(sides, at);
        }
        Passage *passage = ARENA_NEW(arena, Passage);
        passage->is_same = run > 0;
        for (Side side = OLD; side < SIDE_COUNT; side++) {
            const char *start = sides[side].words[from[side]].start;
            const size_t size = (size_t)(sides[side].words[at[side]].start - start);
            passage->texts[side] = text_copy_bytes(arena, start, size);
        }
        kept += run ? strlen(passage->texts[NEW]) : 0;
        has_edits |= !run;
        LIST_PUSH(arena, passages, passage);
    }
    const size_t old_size = strlen(sides[OLD].text);
    const size_t new_size = strlen(sides[NEW].text);
    const bool is_worth_it = kept * LEAST_SHARE_KEPT >= (old_size < new_size ? old_size : new_size);
    return has_edits && kept && is_worth_it ? passages : (PassageList){0};
}

PassageList words_compare(Arena *arena, const char *older, const char *newer)
{
    if (!older || !newer) {
        return (PassageList){0};
    }
    const Words sides[SIDE_COUNT] = {words_of(arena, older), words_of(arena, newer)};
    if (sides[OLD].count < FEWEST_WORDS && sides[NEW].count < FEWEST_WORDS) {
        return (PassageList){0};
    }
    if (!mark_edits(arena, sides)) {
        mark_middle(sides);
    }
    return passages_of(arena, sides);
}
