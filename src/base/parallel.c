#include "base/parallel.h"

#include <stdatomic.h>

#include "platform/threads.h"

typedef struct {
    atomic_size_t next;
    size_t count;
    void (*work)(void *context, size_t index);
    void *context;
} Queue;

static void drain(void *context)
{
    Queue *queue = context;
    for (size_t index; (index = atomic_fetch_add(&queue->next, 1)) < queue->count;) {
        queue->work(queue->context, index);
    }
}

// A thread that cannot start costs only time: the others take its share.
void parallel_for(size_t count, size_t jobs, void (*work)(void *context, size_t index),
                  void *context)
{
    Queue queue = {.count = count, .work = work, .context = context};
    os_run_threads(jobs < count ? jobs : count, drain, &queue);
}
