// Memory, and the one policy for running out of it.
//
// Everything is allocated from an arena and released with it. An allocation never returns NULL:
// when memory runs out, control jumps back to the innermost arena_try() on that arena's family.
// So code between the two holds nothing that the arena does not know of (see arena_defer), and a
// callback from a library wraps its work in arena_try() so that no jump crosses the library.
// A family of arenas belongs to one thread at a time.
#ifndef DL_BASE_ARENA_H
#define DL_BASE_ARENA_H

#include <stdbool.h>
#include <stddef.h>

#include "base/attributes.h"

typedef struct Arena Arena;

// Starts a family. NULL when out of memory.
Arena *arena_new(void);

// An arena for shorter-lived data. It is freed with its parent unless it was freed before.
NEVER_NULL Arena *arena_new_child(Arena *parent);

// Starts a family for another thread to use. It is freed with `owner`.
NEVER_NULL Arena *arena_new_family(Arena *owner);

// Frees the children, runs the deferred releases (last first), then frees the memory.
void arena_free(Arena *arena);

// Runs `work`. False if memory ran out in it.
bool arena_try(Arena *arena, void (*work)(void *context), void *context);

// Reports that memory ran out elsewhere, such as in a library.
_Noreturn void arena_fail(Arena *arena);

// Hands a library's object to the arena and returns it. NULL counts as out of memory.
NEVER_NULL void *arena_defer(Arena *arena, void (*release)(void *resource), void *resource);

// Zeroed and aligned for pointers, 64-bit integers and doubles.
NEVER_NULL void *arena_alloc(Arena *arena, size_t count, size_t size);

// Neither zeroed nor aligned.
NEVER_NULL char *arena_bytes(Arena *arena, size_t size);

#define ARENA_NEW(arena, Type) ((Type *)arena_alloc((arena), 1, sizeof(Type)))
#define ARENA_ARRAY(arena, Type, count) ((Type *)arena_alloc((arena), (count), sizeof(Type)))

#endif
