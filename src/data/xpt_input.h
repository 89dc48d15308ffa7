// The bytes of an XPT file, for ReadStat. It would make one system call per row, and would take
// the headers of a second dataset for rows. So this reads ahead, and ends before such headers.
#ifndef DL_DATA_XPT_INPUT_H
#define DL_DATA_XPT_INPUT_H

#include "base/progress.h"

enum {
    XPT_RECORD_SIZE = 80,
};

typedef struct {
    FILE *stream;
    Progress *progress;
    int64_t position;
    int64_t end;
    bool has_second_member; // then `end` is where it starts
    int error_number;
    char *window;
    int64_t window_start;
    size_t window_size;
} XptInput;

XptInput xpt_input_open(Arena *arena, FILE *stream, Progress *progress);

// Less than `size` only at the end, or after an error.
size_t xpt_input_read(XptInput *input, void *bytes, size_t size);

// Whether only padding follows the offset.
bool xpt_input_is_padding(XptInput *input, int64_t offset);

#endif
