// What an input may ask of us. docs/input.md states the same figures.
#ifndef DL_BASE_LIMITS_H
#define DL_BASE_LIMITS_H

enum {
    MEGABYTE = 1024 * 1024,
    LIMIT_FILE_SIZE = 512 * MEGABYTE,
    LIMIT_VALUE_SIZE = 4 * MEGABYTE,
    LIMIT_NESTING = 200,
    LIMIT_ATTRIBUTES = 1000,
    LIMIT_DISTINCT_NAMES = 100000,
    LIMIT_FINDINGS_PER_RULE = 10000,
};

#endif
