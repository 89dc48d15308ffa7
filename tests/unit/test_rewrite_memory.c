#include "failing_heap.h"
#include "harness.h"

static bool export_define(dl_linter *linter, const char *input, FILE *sink)
{
    dl_linter_set_log(linter, sink);
    return dl_linter_add_path(linter, input) && dl_linter_export(linter, "define", sink);
}

TEST(upgrading_a_define)
{
    const Setting settings[] = {{DL_OPTION_DEFINE_VERSION, "2.1"}, {DL_OPTION_SELECT, "ref"}, {0}};
    fail_each_allocation((Scenario){source_path(arena, "tests/fixtures/small-1.0.xml"), settings,
                                    export_define, DL_PASSED});
}
