// Any input as a tree, and as a model: a define, a workbook, or a folder of its sheets as CSV.
#ifndef DL_API_LOAD_H
#define DL_API_LOAD_H

#include "api/inputs.h"
#include "model/model.h"
#include "spec/spec.h"

typedef struct {
    Bytes bytes; // of the file; empty for a folder
    Document *document;
    DefineVersion version; // DEFINE_UNKNOWN if it is no define, and the document's problems say why
    bool is_workbook;      // though perhaps no specification
    const Spec *spec;      // NULL unless it is one
} Loaded;

// NULL on success, else why it could not be read, without its path.
const char *load_input(Arena *arena, const Input *input, const Options *options, Loaded *loaded);

// Likewise, after load_input().
const char *load_input_again(Arena *arena, const Input *input, const Options *options,
                             Loaded *loaded);

// Copies of the links that its tree has.
StringList loaded_links(Arena *arena, const Loaded *loaded);

// For an export or a diff: the model without the schema check, so with each value as the input has
// it. NULL on success, else the error, which names the input. `spec` may be NULL; it gets
// Loaded's.
const char *load_define(Arena *arena, const Input *input, const Options *options,
                        const Define **define, const Spec **spec);

#endif
