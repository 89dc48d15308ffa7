#include "data/xpt_input.h"

#include <errno.h>
#include <string.h>

#include "platform/files.h"

enum {
    WINDOW_SIZE = 2048 * XPT_RECORD_SIZE,
    FIRST_MEMBER_OFFSET = 3 * XPT_RECORD_SIZE,
};

XptInput xpt_input_open(Arena *arena, FILE *stream, Progress *progress)
{
    XptInput input = {stream, progress, .window = arena_bytes(arena, WINDOW_SIZE)};
    uint64_t size = 0;
    input.error_number = os_stream_size(stream, &size) ? 0 : errno;
    input.end = (int64_t)size;
    return input;
}

// A library header counts too: it is what joining two files leaves in the middle.
static bool starts_member(const char *record)
{
    static const char *const headers[] = {
        "HEADER RECORD*******MEMBER  HEADER RECORD!!!!!!!",
        "HEADER RECORD*******MEMBV8  HEADER RECORD!!!!!!!",
        "HEADER RECORD*******LIBRARY HEADER RECORD!!!!!!!",
        "HEADER RECORD*******LIBV8   HEADER RECORD!!!!!!!",
    };
    for (size_t i = 0; *record == 'H' && i < COUNT_OF(headers); i++) {
        if (memcmp(record, headers[i], strlen(headers[i])) == 0) {
            return true;
        }
    }
    return false;
}

// The window starts at a record, so no header lies across its edge.
static void move_window(XptInput *input)
{
    input->window_start = input->position - input->position % XPT_RECORD_SIZE;
    const bool has_moved = os_seek(input->stream, (uint64_t)input->window_start);
    input->window_size = has_moved ? fread(input->window, 1, WINDOW_SIZE, input->stream) : 0;
    if (input->window_start + (int64_t)input->window_size <= input->position) {
        input->error_number = has_moved && !ferror(input->stream) ? EIO : errno;
    }
    progress_add(input->progress, input->window_size);
    for (size_t at = 0; at + XPT_RECORD_SIZE <= input->window_size; at += XPT_RECORD_SIZE) {
        const int64_t offset = input->window_start + (int64_t)at;
        if (offset > FIRST_MEMBER_OFFSET && starts_member(input->window + at)) {
            input->has_second_member = true;
            input->end = offset;
            input->window_size = at;
        }
    }
}

size_t xpt_input_read(XptInput *input, void *bytes, size_t size)
{
    size_t done = 0;
    while (done < size && input->position < input->end && !input->error_number) {
        const int64_t at = input->position - input->window_start;
        if (at < 0 || at >= (int64_t)input->window_size) {
            move_window(input);
            continue;
        }
        const size_t ready = input->window_size - (size_t)at;
        const size_t step = ready < size - done ? ready : size - done;
        memcpy((char *)bytes + done, input->window + at, step);
        done += step;
        input->position += (int64_t)step;
    }
    return done;
}

bool xpt_input_is_padding(XptInput *input, int64_t offset)
{
    char rest[XPT_RECORD_SIZE + 1];
    input->position = offset;
    const size_t size = xpt_input_read(input, rest, sizeof rest);
    for (size_t i = 0; i < size; i++) {
        if (rest[i] != ' ' && rest[i] != '\0') {
            return false;
        }
    }
    return size <= XPT_RECORD_SIZE;
}
