#include "base/list.h"

#include <string.h>

void *list_make_room(Arena *arena, void *items, size_t count)
{
    // The capacity is not stored: it is the least power of two above the count.
    const size_t slots_in_use = count + 1;
    if ((slots_in_use & count) != 0) {
        return items;
    }
    void *larger = arena_alloc(arena, slots_in_use * 2, sizeof(void *));
    return count ? memcpy(larger, items, count * sizeof(void *)) : larger;
}

int list_compare_strings(const void *left, const void *right)
{
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}
