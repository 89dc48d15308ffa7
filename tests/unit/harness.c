#include "harness.h"

#include <ftw.h>
#include <stdio.h>

#include "base/path.h"
#include "base/text.h"
#include "base/unicode.h"

static Arena *test_arena;
static const char *skip_reason;

void harness_add(const char *file, const char *name, CU_TestFunc test)
{
    if (!CU_registry_initialized()) {
        CU_initialize_registry();
    }
    CU_pSuite suite = CU_get_suite(path_name(file));
    CU_add_test(suite ? suite : CU_add_suite(path_name(file), NULL, NULL), name, test);
}

Arena *harness_arena(void)
{
    test_arena = test_arena ? test_arena : arena_new();
    if (!test_arena) {
        abort();
    }
    return test_arena;
}

void harness_assert(bool holds, const char *file, unsigned line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *message = holds ? "" : text_vformat(harness_arena(), format, arguments);
    va_end(arguments);
    CU_assertImplementation(holds, line, message, file, "", CU_FALSE);
}

void harness_assert_text(const char *actual, const char *expected, const char *file, unsigned line)
{
    harness_assert(actual == expected || text_equal(actual, expected), file, line,
                   "got \"%s\", expected \"%s\"", text_or(actual, "(null)"),
                   text_or(expected, "(null)"));
}

void harness_skip(const char *reason)
{
    skip_reason = reason;
}

const char *source_path(Arena *arena, const char *path)
{
    return path_join(arena, text_or(getenv("DEFINELINT_SOURCE"), "."), path);
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place)
{
    (void)status;
    (void)kind;
    (void)place;
    return remove(path);
}

static void remove_folder(void *path)
{
    enum {
        MOST_OPEN_FOLDERS = 8
    };
    nftw(path, remove_entry, MOST_OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
}

const char *temporary_folder(Arena *arena)
{
    char *pattern = text_format(arena, "%s/definelint-XXXXXX", text_or(getenv("TMPDIR"), "/tmp"));
    return arena_defer(arena, remove_folder, mkdtemp(pattern));
}

const char *write_test_file(Arena *arena, const char *folder, const char *name, const char *text)
{
    const char *path = path_join(arena, folder, name);
    FILE *file = fopen(path, "wb");
    const bool is_written = file && fputs(text, file) >= 0;
    ASSERT_THAT(file && fclose(file) == 0 && is_written, "cannot write %s", path);
    return path;
}

static void on_test_complete(CU_Test *test, CU_Suite *suite, CU_FailureRecord *failure)
{
    printf("%s - %s %s%s%s\n", failure ? "not ok" : "ok", suite->pName, test->pName,
           skip_reason ? " # SKIP " : "", text_or(skip_reason, ""));
    skip_reason = NULL;
    for (; failure; failure = failure->pNext) {
        printf("# %s:%u: %s\n", failure->strFileName, failure->uiLineNumber,
               unicode_printable(harness_arena(), failure->strCondition));
    }
    fflush(stdout);
    arena_free(test_arena);
    test_arena = NULL;
}

int main(void)
{
    CU_set_test_complete_handler(on_test_complete);
    CU_run_all_tests();
    printf("1..%u\n", CU_get_number_of_tests_run());
    const bool has_failed = CU_get_number_of_failures() > 0;
    CU_cleanup_registry();
    return has_failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
