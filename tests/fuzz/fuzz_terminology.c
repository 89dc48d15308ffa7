#include "base/text.h"
#include "standards/release.h"

typedef struct {
    Arena *arena;
    Bytes bytes;
} Input;

static void read_release(void *context)
{
    const Input *input = context;
    const size_t size = input->bytes.size;
    const Bytes copy = {text_copy_bytes(input->arena, input->bytes.data, size), size};
    Release release;
    if (!release_read(input->arena, "terms.txt", copy, &release) && !release.name) {
        abort();
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Input input = {arena_new(), {(const char *)data, size}};
    if (input.arena) {
        arena_try(input.arena, read_release, &input);
        arena_free(input.arena);
    }
    return 0;
}
