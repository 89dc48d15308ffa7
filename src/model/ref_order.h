// The order that OrderNumber gives to variables and values.
#ifndef DL_MODEL_REF_ORDER_H
#define DL_MODEL_REF_ORDER_H

#include "model/datasets.h"

// A new list. Those without a number come last, and the file's order breaks ties.
ItemRefList refs_in_order(Arena *arena, ItemRefList refs);

#endif
