// A line on the terminal that says how much of the data has been read. It appears only once the
// work has taken a second.
#ifndef DL_BASE_PROGRESS_H
#define DL_BASE_PROGRESS_H

#include <stdint.h>
#include <stdio.h>

#include "base/arena.h"

typedef struct Progress Progress;

// NULL without a terminal. Freeing the arena wipes the line.
Progress *progress_start(Arena *arena, FILE *terminal, uint64_t total_bytes);

// From any thread. Does nothing for NULL.
void progress_add(Progress *progress, size_t bytes);

#endif
