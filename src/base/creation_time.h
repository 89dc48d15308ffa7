// The time that a new file says it was made at.
#ifndef DL_BASE_CREATION_TIME_H
#define DL_BASE_CREATION_TIME_H

#include "base/arena.h"

// That of SOURCE_DATE_EPOCH, which makes an output reproducible, or else now. It is in UTC:
// "2024-03-01T09:30:00+00:00". Returns NULL on success, else the error.
const char *creation_time(Arena *arena, const char **moment);

#endif
