// A hash map from strings to pointers. Keys are not copied, values are never NULL, and a zeroed
// map is empty. It cannot be iterated, so no output depends on the order of hashes.
#ifndef DL_BASE_MAP_H
#define DL_BASE_MAP_H

#include <stdint.h>

#include "base/arena.h"

typedef struct MapSlot MapSlot;

typedef struct {
    MapSlot *slots;
    size_t capacity;
    size_t count;
} Map;

// NULL if the key is absent or NULL.
void *map_get(const Map *map, const char *key);
void *map_get_bytes(const Map *map, const void *key, size_t size);

// Adds the pair and returns NULL, or returns the value that the key already has and keeps it.
void *map_add(Arena *arena, Map *map, const char *key, const void *value);
void *map_add_bytes(Arena *arena, Map *map, const void *key, size_t size, const void *value);

// Empties the map for reuse, in time proportional to what it held.
void map_clear(Map *map);

#endif
