#include "draft/name_pattern.h"

#include "base/text.h"

static bool fits(char wanted, char found)
{
    return wanted == '#'   ? char_is_digit(found)
           : wanted == '@' ? char_is_letter(found)
                           : wanted == found;
}

bool pattern_matches(const char *pattern, const char *text)
{
    if (text_starts_with(pattern, "--")) {
        if (!char_is_letter(text[0]) || !char_is_word(text[1])) {
            return false;
        }
        pattern += 2;
        text += 2;
    }
    // After a mismatch, the last star takes one more character.
    const char *after_star = NULL;
    const char *untaken = NULL;
    while (*text) {
        if (*pattern == '*') {
            after_star = ++pattern;
            untaken = text;
        } else if (fits(*pattern, *text)) {
            pattern++;
            text++;
        } else if (after_star) {
            pattern = after_star;
            text = ++untaken;
        } else {
            return false;
        }
    }
    return !pattern[*pattern == '*'];
}

const char *pattern_note(const Terms *patterns, const char *text)
{
    for (size_t i = 0; i < patterns->values.count; i++) {
        if (pattern_matches(patterns->values.items[i], text)) {
            return patterns->notes[i];
        }
    }
    return NULL;
}

StringList pattern_names(Arena *arena, const char *note, const char *variable)
{
    const StringList names = text_split(arena, text_or(note, ""), " ");
    for (size_t i = 0; i < names.count; i++) {
        if (text_starts_with(names.items[i], "--")) {
            names.items[i] = text_format(arena, "%.2s%s", variable, names.items[i] + 2);
        }
    }
    return names;
}
