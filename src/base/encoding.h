// Converting bytes to UTF-8, and counting them in other encodings.
#ifndef DL_BASE_ENCODING_H
#define DL_BASE_ENCODING_H

#include "base/file.h"
#include "platform/converter.h"

typedef struct {
    Bytes text;       // UTF-8, with U+FFFD for each byte that did not fit
    size_t bad_count; // how many bytes did not fit
    size_t first_bad; // the first one's offset in the input
    size_t first_bad_in_text;
} Converted;

// An encoding goes by the system's name or by SAS's ("wlatin1"). False if it is unknown.
bool encoding_convert(Arena *arena, Bytes bytes, const char *encoding, Converted *converted);

// The same for many short texts, in an encoding of which ASCII is a part. The converter lasts as
// long as its arena, and is NULL if the encoding is unknown.
Converter *encoding_open(Arena *arena, const char *encoding);
Converted encoding_convert_with(Arena *arena, Converter *converter, Bytes bytes);

// Whether only SAS knows the encoding by that name, which no XML reader then does.
bool encoding_is_sas_only(Arena *arena, const char *name);

// How many bytes the UTF-8 text takes in the encoding; in UTF-8 if that is NULL or unknown. A
// character that the encoding lacks takes one, for the substitute that is written.
size_t encoding_size(Arena *arena, const char *text, const char *encoding);

// The encoding that a byte-order mark announces, or that NUL bytes beside ASCII give away:
// "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE" or NULL. Removes the mark from `bytes`.
const char *encoding_detect_unicode(Bytes *bytes);

// A text file as an editor or a spreadsheet saved it: UTF-8 or UTF-16, with or without a
// byte-order mark, else Windows-1252. The result is UTF-8 without a mark.
Bytes encoding_decode_text(Arena *arena, Bytes bytes);

#endif
