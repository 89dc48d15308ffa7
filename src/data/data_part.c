#include "data/data_part.h"

#include <errno.h>

#include "base/limits.h"
#include "base/parallel.h"

enum {
    LEAST_PART_SIZE = MEGABYTE,
    // Each takes a few megabytes, and more threads than this only wait for memory.
    MOST_PARTS = 32,
};

typedef struct {
    DataPart *parts;
    PartReader *read;
} Work;

size_t parts_worth(const DataReader *reader, uint64_t size)
{
    const size_t most = reader->most_parts < MOST_PARTS ? reader->most_parts : MOST_PARTS;
    const size_t count = size / LEAST_PART_SIZE < most ? (size_t)(size / LEAST_PART_SIZE) : most;
    return count ? count : 1;
}

void part_read(DataPart *part, PartReader *read)
{
    Arena *scope = arena_new_child(part->sink.arena);
    FILE *file = file_open(scope, part->reader->path);
    if (file) {
        setvbuf(file, NULL, _IONBF, 0); // a block is one read, straight into its place
    }
    part->reading = file ? read(part, scope, file) : reading_failed(part->sink.arena, errno);
    arena_free(scope);
}

static void read_first(void *context)
{
    const Work *work = context;
    part_read(work->parts, work->read);
}

static void read_on_thread(void *context, size_t index)
{
    const Work *all = context;
    Work own = {&all->parts[index], all->read};
    own.parts->is_out_of_memory = !arena_try(own.parts->sink.arena, read_first, &own);
}

void parts_read(const DataReader *reader, DataPart *parts, size_t count, PartReader *read)
{
    const RowSink *sinks = reader->open_parts(reader->context, count);
    for (size_t i = 0; i < count; i++) {
        parts[i].reader = reader;
        parts[i].sink = sinks[i];
    }
    parallel_for(count, count, read_on_thread, &(Work){parts, read});
    for (size_t i = 0; i < count; i++) {
        if (parts[i].is_out_of_memory) {
            arena_fail(reader->arena);
        }
    }
}
