// The values of a SAS transport file.
#ifndef DL_DATA_XPT_CELL_H
#define DL_DATA_XPT_CELL_H

#include "data/row_block.h"
#include "data/text_decoder.h"

// An IBM float, or its first 2 to 7 bytes. The missing values . and ._ and .A to .Z are all one.
Cell xpt_number_cell(Field field);

// Up to its first NUL, as some writers pad with those.
Cell xpt_text_cell(Arena *arena, TextDecoder *decoder, Field field);

// The number alone, which is 0 if it is missing.
double xpt_number(Field field);

#endif
