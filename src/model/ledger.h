// Which of a tree's values an output has used, so that it can list the rest and lose nothing.
#ifndef DL_MODEL_LEDGER_H
#define DL_MODEL_LEDGER_H

#include "base/map.h"
#include "xml/tree.h"

// Start one with its arena.
typedef struct {
    Arena *arena;
    Map by_element;
} Ledger;

// As xml_raw_value() and xml_text(), and notes that the value is used.
const char *ledger_take_value(Ledger *ledger, const Element *element, AttributeId id);
const char *ledger_take_text(Ledger *ledger, const Element *element);

// Whether the attribute, or for NULL the element's text, says something and has not been taken.
bool ledger_is_left(const Ledger *ledger, const Element *element, const Attribute *attribute);

#endif
