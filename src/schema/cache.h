// The bundled schemas, each compiled at first use and then shared between threads.
#ifndef DL_SCHEMA_CACHE_H
#define DL_SCHEMA_CACHE_H

#include "schema/schema.h"

typedef struct SchemaCache SchemaCache;

NEVER_NULL SchemaCache *schema_cache_new(Arena *arena);

// Running out of memory fails the caller's own arena.
NEVER_NULL const Schema *schema_cache_get(SchemaCache *cache, Arena *caller, DefineVersion version);

#endif
