// Any input as a tree, and as a model.
#ifndef DL_API_LOAD_H
#define DL_API_LOAD_H

#include "api/inputs.h"
#include "model/model.h"

// For an export or a diff: the model without the schema check, so with each value as the input has
// it. NULL on success, else the error, which names the input.
const char *load_define(Arena *arena, const Input *input, const Options *options,
                        const Define **define);

#endif
