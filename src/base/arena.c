#include "base/arena.h"

#include <setjmp.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "platform/heap.h"

enum {
    ALIGNMENT = 8,
    FIRST_BLOCK_SIZE = 4096,
};

typedef struct Block {
    struct Block *next;
    _Alignas(ALIGNMENT) char bytes[];
} Block;

typedef struct Deferred {
    struct Deferred *next;
    void (*release)(void *resource);
    void *resource;
} Deferred;

struct Arena {
    Block *blocks;
    // Aligned allocations grow from the start of the free space and text from its end, so that
    // neither needs padding.
    char *free_start;
    size_t free_size;
    size_t next_block_size;
    Deferred *deferred;
    Arena *root;
    Arena *first_child;
    Arena *next_sibling;
    Arena **link_to_self;
    jmp_buf *on_failure; // used in the root only
};

Arena *arena_new(void)
{
    Arena *arena = heap_allocate(sizeof *arena);
    if (arena) {
        *arena = (Arena){.root = arena, .next_block_size = FIRST_BLOCK_SIZE};
    }
    return arena;
}

Arena *arena_new_child(Arena *parent)
{
    Arena *child = arena_new();
    if (!child) {
        arena_fail(parent);
    }
    child->root = parent->root;
    child->next_sibling = parent->first_child;
    if (child->next_sibling) {
        child->next_sibling->link_to_self = &child->next_sibling;
    }
    child->link_to_self = &parent->first_child;
    parent->first_child = child;
    return child;
}

static void free_family(void *arena)
{
    arena_free(arena);
}

Arena *arena_new_family(Arena *owner)
{
    return arena_defer(owner, free_family, arena_new());
}

static void release_tree(Arena *arena)
{
    for (Arena *child = arena->first_child, *next; child; child = next) {
        next = child->next_sibling;
        release_tree(child);
    }
    for (const Deferred *deferred = arena->deferred; deferred; deferred = deferred->next) {
        deferred->release(deferred->resource);
    }
    for (Block *block = arena->blocks, *next; block; block = next) {
        next = block->next;
        heap_release(block);
    }
    heap_release(arena);
}

void arena_free(Arena *arena)
{
    if (!arena) {
        return;
    }
    if (arena->link_to_self) {
        *arena->link_to_self = arena->next_sibling;
    }
    if (arena->next_sibling) {
        arena->next_sibling->link_to_self = arena->link_to_self;
    }
    release_tree(arena);
}

bool arena_try(Arena *arena, void (*work)(void *context), void *context)
{
    Arena *const root = arena->root;
    jmp_buf *const outer = root->on_failure;
    jmp_buf here;
    if (setjmp(here) != 0) {
        root->on_failure = outer;
        return false;
    }
    root->on_failure = &here;
    work(context);
    root->on_failure = outer;
    return true;
}

_Noreturn void arena_fail(Arena *arena)
{
    if (!arena->root->on_failure) {
        abort(); // a bug: every entry point of the library calls arena_try()
    }
    longjmp(*arena->root->on_failure, 1);
}

static char *add_block(Arena *arena, size_t size)
{
    Block *block = size > SIZE_MAX / 2 ? NULL : heap_allocate(sizeof(Block) + size);
    if (!block) {
        return NULL;
    }
    block->next = arena->blocks;
    arena->blocks = block;
    return block->bytes;
}

// Serves a request that the free space cannot. NULL when out of memory.
static char *take_from_new_block(Arena *arena, size_t size)
{
    const size_t largest = heap_block_size();
    const size_t block_size = arena->next_block_size < largest ? arena->next_block_size : largest;
    if (size >= block_size / 4) {
        return add_block(arena, size);
    }
    char *bytes = add_block(arena, block_size);
    if (bytes) {
        const size_t taken = (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
        arena->free_start = bytes + taken;
        arena->free_size = block_size - taken;
        arena->next_block_size = block_size * 2;
    }
    return bytes;
}

static void *take_aligned(Arena *arena, size_t size)
{
    if (size >= arena->free_size || arena->free_size - size < ALIGNMENT) {
        return take_from_new_block(arena, size);
    }
    const size_t taken = (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    char *bytes = arena->free_start;
    arena->free_start += taken;
    arena->free_size -= taken;
    return bytes;
}

void *arena_alloc(Arena *arena, size_t count, size_t size)
{
    void *memory = size && count > SIZE_MAX / size ? NULL : take_aligned(arena, count * size);
    if (!memory) {
        arena_fail(arena);
    }
    return memset(memory, 0, count * size);
}

char *arena_bytes(Arena *arena, size_t size)
{
    if (size < arena->free_size) {
        arena->free_size -= size;
        return arena->free_start + arena->free_size;
    }
    char *bytes = take_from_new_block(arena, size);
    if (!bytes) {
        arena_fail(arena);
    }
    return bytes;
}

void *arena_defer(Arena *arena, void (*release)(void *resource), void *resource)
{
    if (!resource) {
        arena_fail(arena);
    }
    Deferred *deferred = take_aligned(arena, sizeof *deferred);
    if (!deferred) {
        release(resource);
        arena_fail(arena);
    }
    *deferred = (Deferred){.next = arena->deferred, .release = release, .resource = resource};
    arena->deferred = deferred;
    return resource;
}
