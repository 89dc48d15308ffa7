#include "findings/reason.h"

#include <string.h>

#include "base/text.h"
#include "base/unicode.h"
#include "catalogue/terms.h"

enum {
    LONGEST_WORD = 32, // is longer than any word of the lists
    FULL_WIDTH_OFFSET = 0xFF01 - '!',
};

// Full-width forms count as the ASCII that they look like.
static uint32_t next_character(const char **cursor)
{
    const uint32_t character = utf8_next(cursor);
    return character >= 0xFF01 && character <= 0xFF5E ? character - FULL_WIDTH_OFFSET : character;
}

// Beyond ASCII, all but the blocks of punctuation and symbols.
static bool is_letter(uint32_t character)
{
    if (character < 0x80) {
        return char_is_letter((char)character);
    }
    return character >= 0xC0 && (character < 0x2000 || character > 0x303F) &&
           !unicode_is_unprintable(character);
}

// Copies the start of the next word, and moves past it. False if there is none.
static bool next_word(const char **cursor, char word[LONGEST_WORD])
{
    size_t size = 0;
    while (**cursor) {
        const char *start = *cursor;
        const uint32_t character = next_character(cursor);
        const size_t width = (size_t)(*cursor - start);
        if (!is_letter(character)) {
            if (size) {
                break;
            }
        } else if (size + width < LONGEST_WORD && character < 0x80) {
            word[size++] = (char)character;
        } else if (size + width < LONGEST_WORD) {
            memcpy(word + size, start, width);
            size += width;
        }
    }
    word[size] = '\0';
    return size > 0;
}

// "xxx", and each letter of "n/a" and "t.b.d.".
static bool is_one_letter(const char *word)
{
    const char letter[] = {char_lower(*word), char_upper(*word), '\0'};
    return !word[strspn(word, letter)];
}

bool reason_is_missing(const char *reason)
{
    char word[LONGEST_WORD];
    reason = text_or(reason, "");
    for (bool is_first = true; next_word(&reason, word); is_first = false) {
        const bool is_marker = terms_spelling(&terms_reason_markers, word) != NULL;
        if (is_marker && is_first) {
            return true;
        }
        if (!is_marker && !is_one_letter(word) && !terms_spelling(&terms_reason_fillers, word)) {
            return false;
        }
    }
    return true;
}
