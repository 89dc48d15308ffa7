// What the bundled XSDs say about each element, in a form that a message can be made from.
// libxml2 finds the faults; this is read only when there is one to explain.
#ifndef DL_SCHEMA_GRAMMAR_H
#define DL_SCHEMA_GRAMMAR_H

#include "xml/tree.h"

typedef struct {
    StringList values;       // if it is a list of values
    const char *description; // else "a whole number, 1 or more", or NULL for any text
} ValueGrammar;

typedef struct {
    AttributeId id;
    bool is_required;
    ValueGrammar value;
} AttributeGrammar;

// A child that an element may have. Children stand in the order of their steps; those that share
// a step are the members of an xs:choice.
typedef struct {
    Tag tag;
    size_t step;
    bool is_required; // something of this step is
    bool may_repeat;
    bool excludes_kin; // the others of this step
} ChildGrammar;

typedef struct {
    bool is_declared;
    LIST(const ChildGrammar) children;
    LIST(const AttributeGrammar) attributes;
} ElementGrammar;

typedef struct {
    DefineVersion version;
    ElementGrammar elements[TAG_COUNT];
} Grammar;

NEVER_NULL const Grammar *grammar_load(Arena *arena, DefineVersion version);

// NULL if the element has no such child or attribute.
const ChildGrammar *grammar_child(const Grammar *grammar, Tag parent, Tag child);
const AttributeGrammar *grammar_attribute(const Grammar *grammar, Tag element, AttributeId id);

// The path of a version's bundled schema, for embedded_file().
NEVER_NULL const char *grammar_entry_path(Arena *arena, DefineVersion version);

#endif
