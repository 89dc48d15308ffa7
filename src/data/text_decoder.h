// The text of an XPT file as UTF-8. Such a file does not state its encoding.
#ifndef DL_DATA_TEXT_DECODER_H
#define DL_DATA_TEXT_DECODER_H

#include "base/encoding.h"
#include "data/cell.h"

// Start one with its arena and its encoding.
typedef struct {
    Arena *arena;
    const char *encoding; // NULL for UTF-8 where that is valid, else Windows-1252
    Converter *converter; // opened at first use
} TextDecoder;

// Whether the system knows the encoding, and ASCII is a part of it, as the format demands.
bool text_decoder_knows(Arena *arena, const char *encoding);

// `text` itself if it needs no change, else a copy in the arena. `text[size]` is NUL.
NEVER_NULL const char *text_decode(Arena *arena, TextDecoder *decoder, const char *text,
                                   size_t size, Garbling *garbling);

#endif
