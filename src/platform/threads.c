// For sched_getaffinity(), which knows how many cores a container was given.
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier)

#include "platform/threads.h"

#include <sched.h>
#include <unistd.h>

enum {
    MOST_THREADS = 256,
};

typedef struct {
    void (*work)(void *context);
    void *context;
} Task;

void lock_take(Lock *lock)
{
    pthread_mutex_lock(lock);
}

void lock_release(Lock *lock)
{
    pthread_mutex_unlock(lock);
}

size_t os_core_count(void)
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

static void *run_task(void *argument)
{
    const Task *task = argument;
    task->work(task->context);
    return NULL;
}

void os_run_threads(size_t count, void (*work)(void *context), void *context)
{
    Task task = {work, context};
    pthread_t threads[MOST_THREADS];
    size_t started = 0;
    while (started + 1 < count && started < MOST_THREADS &&
           pthread_create(&threads[started], NULL, run_task, &task) == 0) {
        started++;
    }
    work(context);
    for (size_t i = 0; i < started; i++) {
        pthread_join(threads[i], NULL);
    }
}
