// The table of a document's distinct names.
#ifndef DL_XML_NAMES_H
#define DL_XML_NAMES_H

#include "base/map.h"
#include "xml/tree.h"

// No prefix can be declared as this.
#define UNDECLARED_URI ""

enum {
    RECENT_NAME_SLOTS = 512,
};

// The parser keeps one copy of each string, so the addresses are the key.
typedef struct {
    const void *local;
    const void *uri;
} NameKey;

typedef struct {
    Map all;
    Map uris; // our one copy of each, so that they too can be compared by address
    struct {
        NameKey key;
        const Name *name;
    } recent[RECENT_NAME_SLOTS];
} NameTable;

// It keeps `uri` itself, not a copy.
NEVER_NULL Name *name_new(Arena *arena, const char *local, const char *prefix, const char *uri);

NEVER_NULL const Name *names_intern(Arena *arena, NameTable *table, const char *local,
                                    const char *prefix, const char *uri);

#endif
