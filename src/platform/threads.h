// Threads and locks.
#ifndef DL_PLATFORM_THREADS_H
#define DL_PLATFORM_THREADS_H

#include <pthread.h>
#include <stddef.h>

// Start one with LOCK_INITIALIZER. It needs no release.
typedef pthread_mutex_t Lock;
#define LOCK_INITIALIZER PTHREAD_MUTEX_INITIALIZER

void lock_take(Lock *lock);
void lock_release(Lock *lock);

// The number of cores that this process may use.
size_t os_core_count(void);

// Calls `work` on up to `count` threads at once, the caller's among them, and returns when all
// have. There may be fewer than were asked for, down to the caller's alone.
void os_run_threads(size_t count, void (*work)(void *context), void *context);

#endif
