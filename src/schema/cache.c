#include "schema/cache.h"

#include "platform/threads.h"

struct SchemaCache {
    Lock lock;
    Arena *arena; // a family of its own, used by whichever thread holds the lock
    DefineVersion wanted;
    const Schema *schemas[DEFINE_ANY + 1];
};

SchemaCache *schema_cache_new(Arena *arena)
{
    SchemaCache *cache = ARENA_NEW(arena, SchemaCache);
    cache->lock = (Lock)LOCK_INITIALIZER;
    cache->arena = arena_new_family(arena);
    return cache;
}

static void compile_wanted(void *context)
{
    SchemaCache *cache = context;
    cache->schemas[cache->wanted] = schema_bundled(cache->arena, cache->wanted);
}

const Schema *schema_cache_get(SchemaCache *cache, Arena *caller, DefineVersion version)
{
    lock_take(&cache->lock);
    if (!cache->schemas[version]) {
        cache->wanted = version;
        arena_try(cache->arena, compile_wanted, cache);
    }
    const Schema *schema = cache->schemas[version];
    lock_release(&cache->lock);
    if (!schema) {
        arena_fail(caller);
    }
    return schema;
}
