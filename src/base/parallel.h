// Running independent pieces of work on several threads.
#ifndef DL_BASE_PARALLEL_H
#define DL_BASE_PARALLEL_H

#include <stddef.h>

// Calls `work` once for each index below `count`, on at most `jobs` threads, the caller's among
// them, and returns when all are done. Indexes are handed out in rising order. `work` must use an
// arena family of its own, under arena_try().
void parallel_for(size_t count, size_t jobs, void (*work)(void *context, size_t index),
                  void *context);

#endif
