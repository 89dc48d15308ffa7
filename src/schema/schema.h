// Validation against an XSD, with every fault found and put in plain words.
#ifndef DL_SCHEMA_SCHEMA_H
#define DL_SCHEMA_SCHEMA_H

#include "xml/document.h"

// Compiled, and safe to share between threads.
typedef struct Schema Schema;

NEVER_NULL const Schema *schema_bundled(Arena *arena, DefineVersion version);

// NULL if it cannot be used; `cause` then says why. Only local files are read.
const Schema *schema_from_file(Arena *arena, const char *path, const char **cause);

typedef enum {
    FAULT_ELEMENT,
    FAULT_ATTRIBUTE,
    FAULT_VALUE,
    FAULT_EXTENSION,
    FAULT_ODM_ONLY,
} FaultKind;

typedef struct {
    FaultKind kind;
    const Element *element;
    const Attribute *attribute; // NULL for the element itself
    const char *message;
    const char *help;
    const char *subject; // tells apart the faults of one place
    const char *mistake; // for an element: a word that the faults of one habit share, "order"
} SchemaFault;

typedef LIST(const SchemaFault) SchemaFaultList;

// Also marks in the tree what it rejects, and what a misspelt name was meant to be.
SchemaFaultList schema_validate(const Schema *schema, Document *document, DefineVersion version);

#endif
