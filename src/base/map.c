#include "base/map.h"

#include <string.h>

struct MapSlot {
    const void *key;
    const void *value;
    uint32_t size;
    uint32_t hash;
};

enum {
    FIRST_CAPACITY = 16,
};

static uint64_t mix(uint64_t hash, uint64_t word)
{
    hash = (hash ^ word) * UINT64_C(0x9E3779B97F4A7C15);
    return hash ^ (hash >> 32);
}

static uint32_t hash_bytes(const unsigned char *bytes, size_t size)
{
    uint64_t hash = size;
    uint64_t word = 0;
    for (; size >= sizeof word; bytes += sizeof word, size -= sizeof word) {
        memcpy(&word, bytes, sizeof word);
        hash = mix(hash, word);
    }
    word = 0;
    for (size_t i = 0; i < size; i++) {
        word = word << 8 | bytes[i];
    }
    return (uint32_t)mix(mix(hash, word), 0);
}

// The key's slot, or the empty one where it would go.
static MapSlot *find_slot(const Map *map, const void *key, size_t size, uint32_t hash)
{
    const size_t mask = map->capacity - 1;
    for (size_t i = hash & mask;; i = (i + 1) & mask) {
        MapSlot *slot = &map->slots[i];
        if (!slot->key ||
            (slot->hash == hash && slot->size == size && memcmp(slot->key, key, size) == 0)) {
            return slot;
        }
    }
}

static void grow(Arena *arena, Map *map)
{
    Map larger = {.capacity = map->capacity ? map->capacity * 2 : FIRST_CAPACITY,
                  .count = map->count};
    larger.slots = ARENA_ARRAY(arena, MapSlot, larger.capacity);
    for (size_t i = 0; i < map->capacity; i++) {
        const MapSlot *slot = &map->slots[i];
        if (slot->key) {
            *find_slot(&larger, slot->key, slot->size, slot->hash) = *slot;
        }
    }
    *map = larger;
}

void *map_get_bytes(const Map *map, const void *key, size_t size)
{
    return map->count ? (void *)find_slot(map, key, size, hash_bytes(key, size))->value : NULL;
}

void *map_get(const Map *map, const char *key)
{
    return key ? map_get_bytes(map, key, strlen(key)) : NULL;
}

void *map_add_bytes(Arena *arena, Map *map, const void *key, size_t size, const void *value)
{
    if (map->count * 3 >= map->capacity * 2) {
        grow(arena, map);
    }
    const uint32_t hash = hash_bytes(key, size);
    MapSlot *slot = find_slot(map, key, size, hash);
    if (slot->key) {
        return (void *)slot->value;
    }
    *slot = (MapSlot){.key = key, .value = value, .size = (uint32_t)size, .hash = hash};
    map->count++;
    return NULL;
}

void *map_add(Arena *arena, Map *map, const char *key, const void *value)
{
    return map_add_bytes(arena, map, key, strlen(key), value);
}

void map_clear(Map *map)
{
    if (map->count == 0) {
        return;
    }
    if (map->capacity > map->count * 8 + 256) {
        *map = (Map){0};
        return;
    }
    memset(map->slots, 0, map->capacity * sizeof *map->slots);
    map->count = 0;
}
