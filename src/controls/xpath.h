// XPath 1.0 over a define, through libxml2. The prefixes odm, def, arm and xlink are bound to the
// define's version, and there are two more functions:
//
//   oid(OIDS)                  the definitions with those OIDs, of any kind, through our index
//   matches(TEXT, PATTERN)     whether a POSIX extended regular expression is found in the text
#ifndef DL_CONTROLS_XPATH_H
#define DL_CONTROLS_XPATH_H

#include <libxml/xpath.h>

#include "model/model.h"

// NULL if the expression is well-formed and names only known functions and prefixes; else why not.
const char *xpath_check(Arena *arena, const char *expression);

typedef struct XPath XPath;

// Builds libxml2's kind of tree from ours.
NEVER_NULL XPath *xpath_new(Arena *arena, const Define *define);

// Why the last failed call failed, or NULL if none has.
const char *xpath_error(const XPath *xpath);

// Each evaluates at `node`. On failure: NULL, false or "".
const xmlNodeSet *xpath_nodes(XPath *xpath, const char *expression);
bool xpath_holds(XPath *xpath, const char *expression, xmlNode *node);
NEVER_NULL const char *xpath_string(XPath *xpath, const char *expression, xmlNode *node);

// What a node stands for in our tree. `attribute` is set to NULL unless it is one.
NEVER_NULL const Element *xpath_element_of(const XPath *xpath, const xmlNode *node,
                                           const Attribute **attribute);

#endif
