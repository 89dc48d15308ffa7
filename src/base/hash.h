// A 64-bit hash for where two that are equal must all but prove that their inputs are.
#ifndef DL_BASE_HASH_H
#define DL_BASE_HASH_H

#include <stdint.h>

// Two rounds, so that each bit of the word reaches every bit of the result.
static inline uint64_t hash_add(uint64_t hash, uint64_t word)
{
    hash = (hash ^ word) * UINT64_C(0x9E3779B97F4A7C15);
    hash = (hash ^ hash >> 32) * UINT64_C(0xD6E8FEB86659FD93);
    return hash ^ hash >> 29;
}

#endif
