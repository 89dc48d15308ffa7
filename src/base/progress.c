#include "base/progress.h"

#include <inttypes.h>

#include "base/limits.h"
#include "platform/console.h"
#include "platform/threads.h"

enum {
    FIRST_DELAY_MS = 1000,
    REDRAW_DELAY_MS = 200,
};

struct Progress {
    Lock lock;
    FILE *terminal;
    uint64_t total;
    uint64_t done;
    int64_t next_draw_ms;
    int width; // of the line that is showing
};

static void wipe(void *resource)
{
    const Progress *progress = resource;
    if (progress->width > 0) {
        fprintf(progress->terminal, "\r%*s\r", progress->width, "");
        fflush(progress->terminal);
    }
}

Progress *progress_start(Arena *arena, FILE *terminal, uint64_t total_bytes)
{
    if (!terminal || !total_bytes) {
        return NULL;
    }
    Progress *progress = ARENA_NEW(arena, Progress);
    *progress = (Progress){LOCK_INITIALIZER, terminal, total_bytes,
                           .next_draw_ms = os_milliseconds() + FIRST_DELAY_MS};
    return arena_defer(arena, wipe, progress);
}

void progress_add(Progress *progress, size_t bytes)
{
    if (!progress) {
        return;
    }
    lock_take(&progress->lock);
    const uint64_t left = progress->total - progress->done;
    progress->done += bytes < left ? bytes : left;
    const int64_t now = os_milliseconds();
    if (now >= progress->next_draw_ms) {
        progress->next_draw_ms = now + REDRAW_DELAY_MS;
        progress->width =
            fprintf(progress->terminal, "\rreading the data: %3" PRIu64 "%% of %" PRIu64 " MB",
                    progress->done * 100 / progress->total, (progress->total - 1) / MEGABYTE + 1);
        fflush(progress->terminal);
    }
    lock_release(&progress->lock);
}
