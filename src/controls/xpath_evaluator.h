// What the files behind xpath.h share.
#ifndef DL_CONTROLS_XPATH_EVALUATOR_H
#define DL_CONTROLS_XPATH_EVALUATOR_H

#include "controls/xpath.h"
#include "controls/xpath_tree.h"
#include "platform/patterns.h"

struct XPath {
    Arena *arena;
    const Define *define; // NULL while an expression is only being checked
    XPathTree tree;
    xmlXPathContext *context;
    Map compiled;           // by expression
    Map patterns;           // by regular expression
    xmlXPathObject *result; // of the last evaluation at a node
    const char *error;
    bool out_of_memory;
    // For compile_pattern().
    const char *wanted_pattern;
    const Regex *pattern;
};

NEVER_NULL XPath *xpath_evaluator_new(Arena *arena, DefineVersion version, XPathTree tree);

// On failure NULL, and the evaluator has the error.
xmlXPathCompExpr *xpath_compile(XPath *xpath, const char *expression);
xmlXPathObject *xpath_evaluate(XPath *xpath, const char *expression, xmlNode *node);

// Adds oid() and matches(). False when out of memory.
bool xpath_add_functions(xmlXPathContext *context);

#endif
