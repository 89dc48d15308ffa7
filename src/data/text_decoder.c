#include "data/text_decoder.h"

#include <string.h>

#include "base/text.h"
#include "base/unicode.h"
#include "data/garbling.h"

bool text_decoder_knows(Arena *arena, const char *encoding)
{
    static const char ascii[] = "Az 09";
    Converted converted;
    return !text_is_blank(encoding) &&
           encoding_convert(arena, (Bytes){ascii, strlen(ascii)}, encoding, &converted) &&
           text_equal(converted.text.data, ascii);
}

static bool is_ascii(const char *text, size_t size)
{
    unsigned char bits = 0;
    for (size_t i = 0; i < size; i++) {
        bits |= (unsigned char)text[i];
    }
    return bits < 0x80;
}

const char *text_decode(Arena *arena, TextDecoder *decoder, const char *text, size_t size,
                        Garbling *garbling)
{
    *garbling = NOT_GARBLED;
    if (is_ascii(text, size) || (!decoder->encoding && utf8_valid_size(text, size) == size)) {
        return text;
    }
    if (!decoder->converter) {
        decoder->converter =
            encoding_open(decoder->arena, text_or(decoder->encoding, "WINDOWS-1252"));
    }
    if (!decoder->converter) {
        return text;
    }
    const Bytes stored = {text, size};
    const Converted converted = encoding_convert_with(arena, decoder->converter, stored);
    *garbling =
        decoder->encoding ? garbling_of_conversion(stored, &converted) : garbling_by_look(stored);
    return converted.text.data;
}
