// Whether the text of an XPT file was read as what its writer meant.
#ifndef DL_DATA_GARBLING_H
#define DL_DATA_GARBLING_H

#include "base/encoding.h"
#include "data/cell.h"

// For bytes that are not UTF-8, where no encoding was given.
Garbling garbling_by_look(Bytes stored);

// For bytes beyond ASCII that were converted from the given encoding.
Garbling garbling_of_conversion(Bytes stored, const Converted *converted);

#endif
