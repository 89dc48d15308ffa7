// The likely encoding of text that is not what it declares.
#ifndef DL_XML_GUESS_ENCODING_H
#define DL_XML_GUESS_ENCODING_H

#include "base/file.h"

typedef struct {
    const char *name;        // for a message
    Bytes text;              // as UTF-8
    bool is_of_other_script; // neither UTF-8 nor Windows-1252
} Guess;

Guess guess_encoding(Arena *arena, Bytes bytes);

#endif
