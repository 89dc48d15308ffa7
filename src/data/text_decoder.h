// The text of an XPT file as UTF-8. Such a file does not state its encoding.
#ifndef DL_DATA_TEXT_DECODER_H
#define DL_DATA_TEXT_DECODER_H

#include "base/map.h"

// Start one with its arena and its encoding.
typedef struct {
    Arena *arena;
    const char *encoding; // NULL for UTF-8 where that is valid, else Windows-1252
    Arena *cache_arena;
    Map cache; // a unit or a term comes again and again, and iconv is slow to start
    size_t cached_bytes;
} TextDecoder;

// Whether iconv knows the encoding, and ASCII is a part of it, as the format demands.
bool text_decoder_knows(Arena *arena, const char *encoding);

// The result lasts as long as `text`, and until the next text_decoder_tidy().
NEVER_NULL const char *text_decode(TextDecoder *decoder, const char *text);

// Forgets past results if they have grown large.
void text_decoder_tidy(TextDecoder *decoder);

#endif
