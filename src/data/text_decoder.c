#include "data/text_decoder.h"

#include <string.h>

#include "base/text.h"
#include "base/unicode.h"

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

const char *text_decode(Arena *arena, TextDecoder *decoder, const char *text, size_t size)
{
    if (is_ascii(text, size) || (!decoder->encoding && utf8_valid_size(text, size) == size)) {
        return text;
    }
    if (!decoder->converter) {
        decoder->converter =
            encoding_open(decoder->arena, text_or(decoder->encoding, "WINDOWS-1252"));
    }
    return decoder->converter
               ? encoding_convert_with(arena, decoder->converter, (Bytes){text, size}).text.data
               : text;
}
