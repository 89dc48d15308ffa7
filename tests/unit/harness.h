// Runs CUnit tests, and reports them in TAP for Automake.
#ifndef DL_TESTS_HARNESS_H
#define DL_TESTS_HARNESS_H

#include <CUnit/CUnit.h>

#include "base/arena.h"

// TEST(name) { ... } defines a test and registers it, in a suite named after its file. `arena` is
// fresh, and is freed afterwards.
#define TEST(name)                                                 \
    static void name(Arena *arena);                                \
    static void run_##name(void)                                   \
    {                                                              \
        name(harness_arena());                                     \
    }                                                              \
    __attribute__((constructor)) static void register_##name(void) \
    {                                                              \
        harness_add(__FILE__, #name, run_##name);                  \
    }                                                              \
    static void name(__attribute__((unused)) Arena *arena)

// Unlike CU_ASSERT_STRING_EQUAL, takes NULL and shows both texts.
#define ASSERT_TEXT(actual, expected) harness_assert_text((actual), (expected), __FILE__, __LINE__)

// Fails with a message made as by printf.
#define ASSERT_THAT(condition, ...) harness_assert((condition), __FILE__, __LINE__, __VA_ARGS__)

void harness_add(const char *file, const char *name, CU_TestFunc test);
NEVER_NULL Arena *harness_arena(void);
PRINTF_LIKE(4)
void harness_assert(bool holds, const char *file, unsigned line, const char *format, ...);
void harness_assert_text(const char *actual, const char *expected, const char *file, unsigned line);

// Reports the running test as skipped.
void harness_skip(const char *reason);

// A path in the source tree.
NEVER_NULL const char *source_path(Arena *arena, const char *path);

// A new folder, removed with all in it when the arena is freed.
NEVER_NULL const char *temporary_folder(Arena *arena);

// Writes the file into the folder, and returns its path.
NEVER_NULL const char *write_test_file(Arena *arena, const char *folder, const char *name,
                                       const char *text);

#endif
