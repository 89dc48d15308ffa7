#include "base/progress.h"

#include <inttypes.h>
#include <time.h>

#include "base/limits.h"

enum {
    FIRST_DELAY_MS = 1000,
    REDRAW_DELAY_MS = 200,
};

struct Progress {
    FILE *terminal; // its lock guards the other fields too
    uint64_t total;
    uint64_t done;
    int64_t next_draw_ms;
    int width; // of the line that is showing
};

static int64_t now_ms(void)
{
    struct timespec now = {0};
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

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
    *progress = (Progress){terminal, total_bytes, .next_draw_ms = now_ms() + FIRST_DELAY_MS};
    return arena_defer(arena, wipe, progress);
}

void progress_add(Progress *progress, size_t bytes)
{
    if (!progress) {
        return;
    }
    flockfile(progress->terminal);
    const uint64_t left = progress->total - progress->done;
    progress->done += bytes < left ? bytes : left;
    const int64_t now = now_ms();
    if (now >= progress->next_draw_ms) {
        progress->next_draw_ms = now + REDRAW_DELAY_MS;
        progress->width =
            fprintf(progress->terminal, "\rreading the data: %3" PRIu64 "%% of %" PRIu64 " MB",
                    progress->done * 100 / progress->total, (progress->total - 1) / MEGABYTE + 1);
        fflush(progress->terminal);
    }
    funlockfile(progress->terminal);
}
