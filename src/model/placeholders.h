// Values that nobody has filled in yet: blanks and template text.
#ifndef DL_MODEL_PLACEHOLDERS_H
#define DL_MODEL_PLACEHOLDERS_H

#include "xml/tree.h"

// The left-over template text in it, or NULL. `size` is set to its length.
const char *find_placeholder(const char *text, size_t *size);

// Whether the text is there, and is neither blank nor holds a placeholder.
bool is_judged_text(const char *text);

// The attribute's value, unless it is absent, rejected or blank: each of those has its own finding.
const char *filled_value(const Element *element, AttributeId id);

// Nor a placeholder. This is for warnings: text-placeholder is too mild to stand in for an error.
const char *judged_value(const Element *element, AttributeId id);

#endif
