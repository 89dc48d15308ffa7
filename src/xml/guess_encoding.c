#include "xml/guess_encoding.h"

#include "base/encoding.h"
#include "base/text.h"
#include "base/unicode.h"

enum {
    SAMPLE_SIZE = 16 * 1024,
    KANA_WEIGHT = 6,
    HANGUL_WEIGHT = 5,
    HAN_WEIGHT = 4,
    CYRILLIC_WEIGHT = 3,
    LATIN_WEIGHT = 3,
    BAD_BYTE_WEIGHT = 20,
};

typedef enum {
    SCRIPT_LATIN,
    SCRIPT_CYRILLIC,
    SCRIPT_JAPANESE,
    SCRIPT_KOREAN,
    SCRIPT_CHINESE,
} Script;

// Each is tried in its narrow form, which rejects more, and then read in its widest.
static const struct {
    const char *name;
    const char *narrow;
    const char *widest;
    Script script;
} candidates[] = {
    {"Windows-1252", "WINDOWS-1252", "WINDOWS-1252", SCRIPT_LATIN},
    {"Shift_JIS", "CP932", "CP932", SCRIPT_JAPANESE},
    {"EUC-KR", "EUC-KR", "CP949", SCRIPT_KOREAN},
    {"GBK", "GB2312", "GB18030", SCRIPT_CHINESE},
    {"Windows-1251", "WINDOWS-1251", "WINDOWS-1251", SCRIPT_CYRILLIC},
};

static bool is_between(uint32_t character, uint32_t first, uint32_t last)
{
    return character >= first && character <= last;
}

// How much a character speaks for a script. Accented Latin letters and quotes stand alone among
// ASCII; the letters of the other scripts come in runs.
static long weigh(Script script, uint32_t previous, uint32_t character)
{
    const bool in_run = previous >= 0x80;
    const bool is_han = is_between(character, 0x4E00, 0x9FFF);
    const bool after_letter = previous < 0x80 && char_is_letter((char)previous);
    switch (script) {
    case SCRIPT_LATIN:
        return in_run ? -1 : LATIN_WEIGHT;
    case SCRIPT_CYRILLIC:
        return is_between(character, 0x430, 0x44F) && is_between(previous, 0x410, 0x44F)
                   ? CYRILLIC_WEIGHT
                   : -(long)in_run;
    case SCRIPT_JAPANESE:
        return is_between(character, 0x3041, 0x30FF) ? KANA_WEIGHT
               : is_han && in_run                    ? HAN_WEIGHT
                                                     : 0;
    case SCRIPT_KOREAN:
        return is_between(character, 0xAC00, 0xD7A3) && !after_letter ? HANGUL_WEIGHT : -HAN_WEIGHT;
    case SCRIPT_CHINESE:
        return is_han && !after_letter ? HAN_WEIGHT : 0;
    }
    return 0;
}

static long score(const Converted *converted, Script script)
{
    long total = -(long)converted->bad_count * BAD_BYTE_WEIGHT;
    uint32_t previous = 0;
    for (const char *cursor = converted->text.data; *cursor;) {
        const uint32_t character = utf8_next(&cursor);
        total += character >= 0x80 ? weigh(script, previous, character) : 0;
        previous = character;
    }
    return total;
}

// The bytes that are not ASCII, each with its neighbours.
static Bytes sample_of(Arena *arena, Bytes bytes)
{
    Buffer sample = {.arena = arena};
    for (size_t i = 0; i < bytes.size; i++) {
        const bool near_high =
            ((bytes.data[i] | bytes.data[i + 1] | bytes.data[i - (i > 0)]) & 0x80) != 0;
        if (near_high && bytes.data[i]) {
            buffer_add_char(&sample, bytes.data[i]);
        }
        if (sample.size >= SAMPLE_SIZE && !(bytes.data[i] & 0x80)) {
            break;
        }
    }
    return (Bytes){.data = buffer_text(&sample), .size = sample.size};
}

// Whether it is UTF-8 into which something else was pasted: few other encodings make valid
// UTF-8 sequences as often as invalid ones.
static bool is_mostly_utf8(Bytes sample)
{
    size_t good = 0;
    size_t bad = 0;
    for (const char *cursor = sample.data; *cursor;) {
        const char *start = cursor;
        const uint32_t character = utf8_next(&cursor);
        good += cursor - start > 1;
        bad += cursor - start == 1 && character == REPLACEMENT_CHARACTER;
    }
    return good > bad;
}

// Keeps what is valid UTF-8, and reads each other byte as Windows-1252.
static Bytes mend_utf8(Arena *arena, Bytes bytes)
{
    const char *characters[0x80] = {0};
    Buffer text = {.arena = arena};
    for (size_t at = 0; at < bytes.size; at++) {
        const size_t valid = utf8_valid_size(bytes.data + at, bytes.size - at);
        buffer_add_bytes(&text, bytes.data + at, valid);
        at += valid;
        if (at == bytes.size) {
            break;
        }
        const char **character = &characters[bytes.data[at] & 0x7F];
        if (!*character) {
            Converted one;
            const bool known =
                encoding_convert(arena, (Bytes){bytes.data + at, 1}, "WINDOWS-1252", &one);
            *character = known ? one.text.data : "\uFFFD";
        }
        buffer_add(&text, *character);
    }
    return (Bytes){.data = buffer_text(&text), .size = text.size};
}

Guess guess_encoding(Arena *arena, Bytes bytes)
{
    if (utf8_valid_size(bytes.data, bytes.size) == bytes.size) {
        return (Guess){"UTF-8", bytes};
    }
    const Bytes sample = sample_of(arena, bytes);
    if (is_mostly_utf8(sample)) {
        return (Guess){"UTF-8 with some Windows-1252", mend_utf8(arena, bytes)};
    }
    size_t best = 0;
    long best_score = 0;
    Converted converted;
    for (size_t i = 0; i < COUNT_OF(candidates); i++) {
        if (encoding_convert(arena, sample, candidates[i].narrow, &converted) &&
            score(&converted, candidates[i].script) > best_score) {
            best = i;
            best_score = score(&converted, candidates[i].script);
        }
    }
    const bool is_western = candidates[best].script == SCRIPT_LATIN;
    if (is_western || !encoding_convert(arena, bytes, candidates[best].widest, &converted)) {
        return (Guess){"Windows-1252", mend_utf8(arena, bytes)};
    }
    return (Guess){candidates[best].name, converted.text, true};
}
