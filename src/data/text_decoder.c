#include "data/text_decoder.h"

#include <string.h>

#include "base/encoding.h"
#include "base/limits.h"
#include "base/text.h"
#include "base/unicode.h"

enum {
    MOST_CACHED_BYTES = MEGABYTE / 4,
};

bool text_decoder_knows(Arena *arena, const char *encoding)
{
    static const char ascii[] = "Az 09";
    Converted converted;
    return !text_is_blank(encoding) &&
           encoding_convert(arena, (Bytes){ascii, strlen(ascii)}, encoding, &converted) &&
           text_equal(converted.text.data, ascii);
}

const char *text_decode(TextDecoder *decoder, const char *text)
{
    const size_t size = strlen(text);
    if (!decoder->encoding && utf8_valid_size(text, size) == size) {
        return text;
    }
    const char *known = map_get_bytes(&decoder->cache, text, size);
    if (known) {
        return known;
    }
    if (!decoder->cache_arena) {
        decoder->cache_arena = arena_new_child(decoder->arena);
    }
    Arena *arena = decoder->cache_arena;
    Converted converted;
    if (!encoding_convert(arena, (Bytes){text, size}, text_or(decoder->encoding, "WINDOWS-1252"),
                          &converted)) {
        return text;
    }
    map_add_bytes(arena, &decoder->cache, text_copy(arena, text), size, converted.text.data);
    decoder->cached_bytes += size;
    return converted.text.data;
}

void text_decoder_tidy(TextDecoder *decoder)
{
    if (decoder->cached_bytes > MOST_CACHED_BYTES) {
        arena_free(decoder->cache_arena);
        *decoder = (TextDecoder){decoder->arena, decoder->encoding};
    }
}
