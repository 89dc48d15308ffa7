// The public interface, as a program that embeds it would use it.
#include <string.h>

#include "base/text.h"
#include "definelint.h"
#include "harness.h"

static void free_linter(void *linter)
{
    dl_linter_free(linter);
}

static dl_linter *new_linter(Arena *arena)
{
    return arena_defer(arena, free_linter, dl_linter_new());
}

TEST(findings_can_be_read_one_by_one)
{
    dl_linter *linter = new_linter(arena);
    CU_ASSERT(dl_linter_set(linter, DL_OPTION_SELECT, "vlm"));
    CU_ASSERT(dl_linter_add_path(linter, source_path(arena, "examples/faulty/define.xml")));
    CU_ASSERT_FATAL(dl_linter_run(linter));
    const dl_file *file = dl_linter_file(linter, 0);
    ASSERT_TEXT(dl_file_define_version(file), "2.1");
    CU_ASSERT_EQUAL_FATAL(dl_file_finding_count(file), 1);
    const dl_finding *finding = dl_file_finding(file, 0);
    ASSERT_TEXT(dl_finding_rule(finding), "vlm-length");
    ASSERT_TEXT(dl_finding_dataset(finding), "SUPPDM");
    ASSERT_TEXT(dl_finding_variable(finding), "QVAL");
    ASSERT_TEXT(dl_finding_oid(finding), "IT.SUPPDM.QVAL.SMOKER");
    CU_ASSERT_EQUAL(dl_finding_severity(finding), DL_ERROR);
    CU_ASSERT_EQUAL(strspn(dl_finding_cause(finding), "0123456789abcdef"), 16);
    CU_ASSERT_PTR_NULL(dl_file_finding(file, 1));
    CU_ASSERT_PTR_NULL(dl_linter_file(linter, 1));
    CU_ASSERT_EQUAL(dl_linter_outcome(linter), DL_FINDINGS);
}

TEST(an_unreadable_input_fails_the_outcome_but_not_the_run)
{
    dl_linter *linter = new_linter(arena);
    CU_ASSERT(dl_linter_add_path(linter, "no-such-define.xml") &&
              dl_linter_add_bytes(linter, "empty.xml", NULL, 0));
    CU_ASSERT_FATAL(dl_linter_run(linter));
    ASSERT_TEXT(dl_file_error(dl_linter_file(linter, 0)), "no such file or directory");
    CU_ASSERT_EQUAL(dl_file_finding_count(dl_linter_file(linter, 1)), 1);
    CU_ASSERT_EQUAL(dl_linter_outcome(linter), DL_FAILED);
}

TEST(calls_in_the_wrong_order_fail_with_a_reason)
{
    dl_linter *linter = new_linter(arena);
    CU_ASSERT_FALSE(dl_linter_write(linter, stdout));
    CU_ASSERT_FALSE(dl_linter_run(linter));
    ASSERT_TEXT(dl_linter_error(linter), "there is nothing to lint");
    CU_ASSERT_FALSE(dl_linter_set(linter, DL_OPTION_FAIL_ON, "warnings"));
    ASSERT_TEXT(dl_linter_error(linter), "--fail-on cannot be \"warnings\"; did you mean warning?");
    CU_ASSERT(dl_linter_add_bytes(linter, "a.xml", "<a/>", strlen("<a/>")) &&
              dl_linter_run(linter));
    CU_ASSERT_FALSE(dl_linter_run(linter));
    CU_ASSERT_FALSE(dl_linter_set(linter, DL_OPTION_ALL, "true"));
    CU_ASSERT_EQUAL(dl_linter_file_count(linter), 1);
}
