// What the files of this folder share.
#ifndef DL_SCHEMA_VALIDATION_H
#define DL_SCHEMA_VALIDATION_H

#include <libxml/xmlschemas.h>

#include "base/map.h"
#include "schema/grammar.h"
#include "schema/schema.h"

struct Schema {
    xmlSchema *compiled;
    bool is_bundled;
    Map namespaces; // of a user's schema: the URIs that it declares anything in
};

typedef struct {
    Arena *arena;
    const Schema *schema;
    DefineVersion version;
    const Grammar *grammar; // see validation_grammar()
    SchemaFaultList faults;
} Validation;

// What libxml2 objected to in one start tag.
typedef struct {
    LIST(Attribute) unknown;
    StringList missing;
} AttributeComplaints;

NEVER_NULL const Grammar *validation_grammar(Validation *validation);
void validation_add(Validation *validation, SchemaFault fault);

// Whether the name is of a namespace that the schema says nothing about.
bool validation_skips(const Validation *validation, const Name *name);

// A name as the file has it, clipped for a message.
NEVER_NULL const char *validation_shown(const Validation *validation, const Name *name);

// The element's name for a message: what it was meant to be, if that is known.
NEVER_NULL const char *validation_name(const Validation *validation, const Element *element);

// What is no fault against the XSD, or is one that is said once for a whole namespace.
void survey_namespaces(Validation *validation, const Element *root);

// `unexpected` is the child at which libxml2 gave up, or NULL if it missed one at the end.
void explain_children(Validation *validation, Element *parent, const Element *unexpected);
void explain_attributes(Validation *validation, Element *element, AttributeComplaints complaints);

// `listed` is what a user's schema allows, if it is a list.
void explain_value(Validation *validation, const Element *element, Attribute *attribute,
                   StringList listed);

// The member of `candidates` that `wrong` has but for its prefix, its letter case or a typo.
const char *explain_near_name(Arena *arena, const Name *wrong, StringList candidates);

#endif
