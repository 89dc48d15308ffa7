// For sched_getaffinity(), which knows how many cores a container was given.
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier)

#include "base/parallel.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <unistd.h>

enum {
    MOST_THREADS = 256,
};

typedef struct {
    atomic_size_t next;
    size_t count;
    void (*work)(void *context, size_t index);
    void *context;
} Queue;

size_t parallel_core_count(void)
{
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
        return (size_t)CPU_COUNT(&allowed);
    }
#endif
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 0 ? (size_t)online : 1;
}

static void *drain(void *argument)
{
    Queue *queue = argument;
    for (size_t index; (index = atomic_fetch_add(&queue->next, 1)) < queue->count;) {
        queue->work(queue->context, index);
    }
    return NULL;
}

void parallel_for(size_t count, size_t jobs, void (*work)(void *context, size_t index),
                  void *context)
{
    Queue queue = {.count = count, .work = work, .context = context};
    pthread_t threads[MOST_THREADS];
    size_t started = 0;
    // A thread that cannot start costs only time: the others take its share.
    while (started + 1 < jobs && started + 1 < count && started < MOST_THREADS &&
           pthread_create(&threads[started], NULL, drain, &queue) == 0) {
        started++;
    }
    drain(&queue);
    for (size_t i = 0; i < started; i++) {
        pthread_join(threads[i], NULL);
    }
}
