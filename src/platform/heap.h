// The only door to malloc. It is a file of its own so that a test can link one that fails.
#ifndef DL_PLATFORM_HEAP_H
#define DL_PLATFORM_HEAP_H

#include <stddef.h>

void *heap_allocate(size_t size);
void heap_release(void *memory);

// How much an arena may take at once for small allocations. 0 makes each one a block of its own.
size_t heap_block_size(void);

#endif
