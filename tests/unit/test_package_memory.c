#include "base/text.h"
#include "failing_heap.h"
#include "harness.h"

static const char *package_file(Arena *arena, const char *name)
{
    return source_path(arena, text_format(arena, "tests/fixtures/tiny-package/%s", name));
}

// One scenario for both, because most of its allocations are those of reading the define.
TEST(checking_a_package_with_terminology_in_both_formats)
{
    const Setting settings[] = {{DL_OPTION_PACKAGE, "true"},
                                {DL_OPTION_CT, package_file(arena, "terms.txt")},
                                {DL_OPTION_CT, package_file(arena, "terms.odm.xml")},
                                {DL_OPTION_SELECT, "file,data,ct"},
                                {0}};
    fail_each_allocation(
        (Scenario){package_file(arena, "define.xml"), settings, lint, DL_FINDINGS});
}
