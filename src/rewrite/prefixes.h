// The namespaces that a tree needs, and a prefix for each.
#ifndef DL_REWRITE_PREFIXES_H
#define DL_REWRITE_PREFIXES_H

#include "base/map.h"
#include "xml/tree.h"

typedef struct {
    const char *uri;
    const char *prefix;
} Binding;

typedef struct {
    Arena *arena;
    const char *default_uri; // the root's
    LIST(Binding) bindings;  // in order of their prefixes
    Map by_uri;
    Map by_prefix;
    size_t invented_count;
} Prefixes;

// Define-XML's namespaces get their usual prefixes, and an extension keeps its own if that is free.
Prefixes prefixes_choose(Arena *arena, const Element *root);

// NULL if the name is written without one.
const char *prefix_of(const Prefixes *prefixes, const Name *name, bool is_attribute);

#endif
