#include "data/garbling.h"

#include <string.h>

#include "base/text.h"
#include "base/unicode.h"

enum {
    FIRST_HIGH = 0x80,
    FIRST_TRAIL = 0x40,
    FIRST_LATIN_SIGN = 0xA0, // below it, Windows-1252 has little but quotes and dashes
    NO_BREAK_SPACE = 0xA0,
    FIRST_UTF8_LEAD = 0xC2,
    LAST_UTF8_LEAD = 0xF4,
    LEAD_OF_PUNCTUATION = 0xE2,
    LONGEST_CUT = 3,
};

// The last bytes may as well be the é of café, or a pair of GBK, unless UTF-8 comes before them.
static bool is_cut_utf8(Bytes stored)
{
    const size_t valid = utf8_valid_size(stored.data, stored.size);
    const size_t rest = stored.size - valid;
    const unsigned char lead = (unsigned char)stored.data[valid];
    const size_t whole = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    bool is_cut = lead >= FIRST_UTF8_LEAD && lead <= LAST_UTF8_LEAD && rest < whole;
    for (size_t i = 1; is_cut && i < rest; i++) {
        is_cut = utf8_is_continuation(stored.data[valid + i]);
    }
    bool has_utf8 = rest > 1 && valid && lead == LEAD_OF_PUNCTUATION;
    for (size_t i = 0; i < valid; i++) {
        has_utf8 = has_utf8 || utf8_is_continuation(stored.data[i]);
    }
    return is_cut && has_utf8;
}

// The ellipsis, quotes, bullet and dashes of Windows-1252.
static bool is_western_mark(unsigned char byte)
{
    return byte && strchr("\x85\x91\x92\x93\x94\x95\x96\x97", byte);
}

static bool may_be_eastern(unsigned char lead, unsigned char trail)
{
    return lead < FIRST_LATIN_SIGN ||
           (lead != NO_BREAK_SPACE && trail != NO_BREAK_SPACE && trail >= FIRST_HIGH);
}

// A quote before a word, two marks in a row, or a doubled sign.
static bool may_be_western(unsigned char lead, unsigned char trail)
{
    return lead == trail ||
           (is_western_mark(lead) && (trail < FIRST_HIGH || is_western_mark(trail)));
}

// GBK, Shift_JIS and EUC-KR write words as runs of pairs, where a Western letter with an accent
// stands among plain ones. Pairs that may be either count only if they are the whole text.
static bool looks_double_byte(Bytes stored)
{
    const unsigned char *bytes = (const unsigned char *)stored.data;
    for (size_t at = 0; at < stored.size; at++) {
        const bool follows_letter = at && char_is_letter(stored.data[at - 1]);
        const size_t start = at;
        size_t telling = 0;
        bool is_western = true;
        for (; bytes[at] > FIRST_HIGH && bytes[at + 1] >= FIRST_TRAIL; at += 2) {
            if (may_be_eastern(bytes[at], bytes[at + 1])) {
                telling++;
                is_western = is_western && may_be_western(bytes[at], bytes[at + 1]);
            }
        }
        const bool stands_alone =
            !follows_letter && bytes[at] < FIRST_HIGH && !char_is_letter(stored.data[at]);
        if ((telling > 1 || (telling && stands_alone)) &&
            (!is_western || at - start == stored.size)) {
            return true;
        }
    }
    return false;
}

Garbling garbling_by_look(Bytes stored)
{
    return is_cut_utf8(stored)         ? GARBLED_CUT
           : looks_double_byte(stored) ? GARBLED_MISREAD
                                       : NOT_GARBLED;
}

Garbling garbling_of_conversion(Bytes stored, const Converted *converted)
{
    // An encoding of single bytes takes anything, but its text is hardly ever valid UTF-8.
    if (utf8_valid_size(stored.data, stored.size) == stored.size &&
        (converted->bad_count || utf8_length(converted->text.data) == stored.size)) {
        return GARBLED_MISREAD;
    }
    if (!converted->bad_count) {
        return NOT_GARBLED;
    }
    const size_t rest = stored.size - converted->first_bad;
    return rest == converted->bad_count && rest <= LONGEST_CUT ? GARBLED_CUT : GARBLED_MISREAD;
}
