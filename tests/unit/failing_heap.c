// For MAP_ANONYMOUS.
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier)

#include "failing_heap.h"

#include <stdatomic.h>
#include <stdlib.h>
#include <sys/mman.h>

#include "base/text.h"
#include "harness.h"
#include "platform/heap.h"

static atomic_long never = -1;
static atomic_long *allocations_until_failure = &never;
static atomic_long live_blocks;

void *heap_allocate(size_t size)
{
    if (*allocations_until_failure >= 0 && (*allocations_until_failure)-- == 0) {
        return NULL;
    }
    live_blocks++;
    return malloc(size);
}

void heap_release(void *memory)
{
    live_blocks--;
    free(memory);
}

size_t heap_block_size(void)
{
    return 0;
}

bool lint(dl_linter *linter, const char *input, FILE *sink)
{
    return dl_linter_add_path(linter, input) && dl_linter_run(linter) &&
           dl_linter_write(linter, sink);
}

// Whether the run ended as it must: by naming the lack of memory if there was one, else as usual.
static bool play(const Scenario *scenario, FILE *sink)
{
    dl_linter *linter = dl_linter_new();
    if (!linter) {
        return true;
    }
    bool succeeded = dl_linter_set(linter, DL_OPTION_JOBS, "1");
    for (const Setting *setting = scenario->settings; succeeded && setting && setting->value;
         setting++) {
        succeeded = dl_linter_set(linter, setting->option, setting->value);
    }
    succeeded = succeeded && scenario->use(linter, scenario->input, sink);
    const dl_file *file = dl_linter_file(linter, 0);
    const char *error = !succeeded ? dl_linter_error(linter) : file ? dl_file_error(file) : NULL;
    const dl_outcome outcome = dl_linter_outcome(linter);
    const bool is_right = *allocations_until_failure < 0
                              ? outcome == DL_FAILED && text_ends_with(error, "out of memory")
                              : outcome == scenario->outcome;
    dl_linter_free(linter);
    return is_right;
}

void fail_each_allocation(Scenario scenario)
{
    // Shared, because a PDF is read in a child process.
    if (allocations_until_failure == &never) {
        allocations_until_failure =
            mmap(NULL, sizeof never, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    }
    FILE *sink = fopen("/dev/null", "w");
    bool has_failed = true;
    long turn = 0;
    for (; sink && has_failed; turn++) {
        const long live_before = live_blocks;
        *allocations_until_failure = turn;
        const bool is_right = play(&scenario, sink);
        has_failed = *allocations_until_failure < 0;
        *allocations_until_failure = -1;
        const long leaked = live_blocks - live_before;
        ASSERT_THAT(is_right && !leaked, "%s, allocation %ld: %s", scenario.input, turn,
                    is_right ? "leaks" : "wrong outcome");
    }
    CU_ASSERT(turn > 10);
    CU_ASSERT(sink && fclose(sink) == 0);
}
