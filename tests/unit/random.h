// Seeded random numbers that are the same on every machine.
#ifndef DL_TESTS_RANDOM_H
#define DL_TESTS_RANDOM_H

#include <stddef.h>

#include "base/hash.h"

// Start one with its seed.
typedef struct {
    uint64_t state;
} Random;

static inline uint64_t random_bits(Random *random)
{
    return hash_add(0, ++random->state);
}

static inline size_t random_below(Random *random, size_t bound)
{
    return (size_t)(random_bits(random) % bound);
}

#endif
