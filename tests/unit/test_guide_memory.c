#include "failing_heap.h"
#include "harness.h"

// A guide is read under a lock, which running out of memory must not leave taken.
TEST(checking_against_a_folder_of_guides)
{
    const Setting settings[] = {
        {DL_OPTION_GUIDE, source_path(arena, "examples/study/made-up-guides")},
        {DL_OPTION_SELECT, "guide"},
        {0}};
    fail_each_allocation((Scenario){source_path(arena, "tests/fixtures/small-unguided.xml"),
                                    settings, lint, DL_FINDINGS});
}
