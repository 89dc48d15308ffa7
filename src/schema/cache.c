#include "schema/cache.h"

#include <pthread.h>

struct SchemaCache {
    pthread_mutex_t lock;
    Arena *arena; // a family of its own, used by whichever thread holds the lock
    DefineVersion wanted;
    const Schema *schemas[DEFINE_ANY + 1];
};

static void free_cache(void *resource)
{
    SchemaCache *cache = resource;
    pthread_mutex_destroy(&cache->lock);
}

SchemaCache *schema_cache_new(Arena *arena)
{
    SchemaCache *cache = ARENA_NEW(arena, SchemaCache);
    cache->lock = (pthread_mutex_t)PTHREAD_MUTEX_INITIALIZER;
    arena_defer(arena, free_cache, cache);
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
    pthread_mutex_lock(&cache->lock);
    if (!cache->schemas[version]) {
        cache->wanted = version;
        arena_try(cache->arena, compile_wanted, cache);
    }
    const Schema *schema = cache->schemas[version];
    pthread_mutex_unlock(&cache->lock);
    if (!schema) {
        arena_fail(caller);
    }
    return schema;
}
