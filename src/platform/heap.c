// For madvise().
#define _DEFAULT_SOURCE // NOLINT(bugprone-reserved-identifier)

#include "platform/heap.h"

#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

enum {
    MEGABYTE = 1024 * 1024,
};

// Faulting a large block in page by page takes a third of the time of a large lint.
static void ask_for_huge_pages(char *memory, size_t size)
{
#ifdef MADV_HUGEPAGE
    const size_t page = (size_t)sysconf(_SC_PAGESIZE);
    const size_t lead = page - (uintptr_t)memory % page;
    madvise(memory + lead, (size - lead) / page * page, MADV_HUGEPAGE);
#else
    (void)memory;
    (void)size;
#endif
}

void *heap_allocate(size_t size)
{
    char *memory = malloc(size);
    if (memory && size >= (size_t)4 * MEGABYTE) {
        ask_for_huge_pages(memory, size);
    }
    return memory;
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
    return (size_t)16 * MEGABYTE;
#endif
}
