#include "base/unicode.h"

#include <string.h>

enum {
    IDEOGRAPHIC_SPACE = 0x3000,
};

typedef struct {
    uint32_t first;
    uint32_t last;
} Range;

static const Range wide[] = {
    {0x1100, 0x115F},   {0x2E80, 0x303E},   {0x3041, 0xA4CF},   {0xA960, 0xA97F},
    {0xAC00, 0xD7A3},   {0xF900, 0xFAFF},   {0xFE10, 0xFE19},   {0xFE30, 0xFE6F},
    {0xFF01, 0xFF60},   {0xFFE0, 0xFFE6},   {0x1F300, 0x1F64F}, {0x1F680, 0x1F6FF},
    {0x1F900, 0x1FAFF}, {0x20000, 0x3FFFD},
};

static const Range combining[] = {
    {0x0300, 0x036F}, {0x0483, 0x0489}, {0x0591, 0x05BD}, {0x064B, 0x065F}, {0x0E31, 0x0E31},
    {0x0E34, 0x0E3A}, {0x0E47, 0x0E4E}, {0x1160, 0x11FF}, {0x1AB0, 0x1AFF}, {0x1DC0, 0x1DFF},
    {0x20D0, 0x20FF}, {0x3099, 0x309A}, {0xFE00, 0xFE0F}, {0xFE20, 0xFE2F},
};

static const Range unprintable[] = {
    {0x0000, 0x001F}, {0x007F, 0x009F}, {0x061C, 0x061C}, {0x200B, 0x200F},
    {0x2028, 0x202E}, {0x2060, 0x2069}, {0xFEFF, 0xFEFF}, {0xFFFE, 0xFFFF},
};

static const Range odd_spaces[] = {
    {0x00A0, 0x00A0}, {0x00AD, 0x00AD}, {0x2000, 0x200A}, {0x202F, 0x202F}, {0x205F, 0x205F},
};

static bool in_ranges(uint32_t character, const Range *ranges, size_t count)
{
    for (size_t i = 0; i < count && character >= ranges[i].first; i++) {
        if (character <= ranges[i].last) {
            return true;
        }
    }
    return false;
}

// The size of the sequence at `bytes`, or 0 if it is not valid.
static size_t decode(const char *bytes, size_t available, uint32_t *character)
{
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char lead = (unsigned char)bytes[0];
    if (lead < 0x80) {
        *character = lead;
        return 1;
    }
    const size_t size = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (lead < 0xC2 || lead > 0xF4 || size > available) {
        return 0;
    }
    uint32_t value = lead & (0xFFU >> (size + 1));
    for (size_t i = 1; i < size; i++) {
        if (!utf8_is_continuation(bytes[i])) {
            return 0;
        }
        value = value << 6 | ((unsigned char)bytes[i] & 0x3FU);
    }
    *character = value;
    const bool is_surrogate = value >= 0xD800 && value <= 0xDFFF;
    return value < least[size] || value > 0x10FFFF || is_surrogate ? 0 : size;
}

uint32_t utf8_next(const char **cursor)
{
    uint32_t character = 0;
    // The final NUL is no continuation byte, so decoding stops at it.
    const size_t size = decode(*cursor, SIZE_MAX, &character);
    *cursor += size ? size : 1;
    return size ? character : REPLACEMENT_CHARACTER;
}

void utf8_add(Buffer *buffer, uint32_t character)
{
    static const uint32_t lead[] = {0x00, 0xC0, 0xE0, 0xF0};
    const unsigned more =
        (unsigned)((character >= 0x80) + (character >= 0x800) + (character >= 0x10000));
    buffer_add_char(buffer, (char)(lead[more] | character >> (6 * more)));
    for (unsigned i = more; i > 0; i--) {
        buffer_add_char(buffer, (char)(0x80 | (character >> (6 * (i - 1)) & 0x3F)));
    }
}

static bool starts_with_ascii_word(const char *bytes)
{
    uint64_t word = 0;
    memcpy(&word, bytes, sizeof word);
    return (word & UINT64_C(0x8080808080808080)) == 0;
}

size_t utf8_valid_size(const char *bytes, size_t size)
{
    size_t valid = 0;
    while (valid < size) {
        if (size - valid >= sizeof(uint64_t) && starts_with_ascii_word(bytes + valid)) {
            valid += sizeof(uint64_t);
            continue;
        }
        uint32_t character = 0;
        const size_t step = decode(bytes + valid, size - valid, &character);
        if (!step) {
            break;
        }
        valid += step;
    }
    return valid;
}

size_t utf8_length(const char *text)
{
    size_t length = 0;
    for (; *text; text++) {
        length += !utf8_is_continuation(*text);
    }
    return length;
}

size_t unicode_width(uint32_t character)
{
    if (in_ranges(character, combining, COUNT_OF(combining))) {
        return 0;
    }
    return in_ranges(character, wide, COUNT_OF(wide)) ? 2 : 1;
}

bool unicode_is_unprintable(uint32_t character)
{
    return in_ranges(character, unprintable, COUNT_OF(unprintable));
}

static bool is_odd_space(uint32_t character, bool is_at_an_end)
{
    return in_ranges(character, odd_spaces, COUNT_OF(odd_spaces)) ||
           (character == IDEOGRAPHIC_SPACE && is_at_an_end);
}

uint32_t unicode_first_invisible(const char *text)
{
    for (const char *at = text; *at;) {
        const bool is_first = at == text;
        const uint32_t character = utf8_next(&at);
        if (is_odd_space(character, is_first || !*at) || unicode_is_unprintable(character)) {
            return character;
        }
    }
    return 0;
}

const char *unicode_reveal_spaces(Arena *arena, const char *text)
{
    if (!unicode_first_invisible(text)) {
        return text;
    }
    Buffer buffer = {.arena = arena};
    for (const char *at = text; *at;) {
        const char *start = at;
        const uint32_t character = utf8_next(&at);
        if (is_odd_space(character, start == text || !*at)) {
            buffer_format(&buffer, "\\u%04X", (unsigned)character);
        } else {
            buffer_add_bytes(&buffer, start, (size_t)(at - start));
        }
    }
    return buffer_text(&buffer);
}

const char *unicode_visible_part(Arena *arena, const char *text)
{
    Buffer buffer = {.arena = arena};
    while (*text) {
        const uint32_t character = utf8_next(&text);
        if (character != ' ' && !is_odd_space(character, true) &&
            !unicode_is_unprintable(character)) {
            utf8_add(&buffer, character);
        }
    }
    return buffer_text(&buffer);
}

static void add_printable(Buffer *buffer, uint32_t character)
{
    if (!unicode_is_unprintable(character)) {
        utf8_add(buffer, character);
    } else if (character == '\n' || character == '\r' || character == '\t') {
        buffer_add(buffer, character == '\n' ? "\\n" : character == '\r' ? "\\r" : "\\t");
    } else if (character <= 0xFF) {
        buffer_format(buffer, "\\x%02X", (unsigned)character);
    } else {
        buffer_format(buffer, "\\u%04X", (unsigned)character);
    }
}

const char *unicode_printable(Arena *arena, const char *text)
{
    const char *cursor = text;
    while (*cursor >= ' ' && *cursor <= '~') {
        cursor++;
    }
    if (!*cursor) {
        return text;
    }
    Buffer buffer = {.arena = arena};
    buffer_add_bytes(&buffer, text, (size_t)(cursor - text));
    while (*cursor) {
        add_printable(&buffer, utf8_next(&cursor));
    }
    return buffer_text(&buffer);
}
