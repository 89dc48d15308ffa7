// What can be told of a column's fields without converting them. For free text and measurements,
// which seldom repeat, that is often all that a rule needs.
#ifndef DL_DATA_GLANCE_H
#define DL_DATA_GLANCE_H

#include "data/row_block.h"

typedef struct {
    bool is_sure;   // else the rest means nothing
    size_t filled;  // rows
    size_t longest; // no text has more bytes
    bool has_text;
} Glance;

Glance block_glance(const RowBlock *block, const Column *column);

#endif
