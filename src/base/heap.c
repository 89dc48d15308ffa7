#include "base/heap.h"

#include <stdlib.h>

void *heap_allocate(size_t size)
{
    return malloc(size);
}

void heap_release(void *memory)
{
    free(memory);
}

size_t heap_block_size(void)
{
#ifdef DL_SEPARATE_ALLOCATIONS
    // AddressSanitizer sees an overflow only at the edge of a block.
    return 0;
#else
    return (size_t)256 * 1024;
#endif
}
