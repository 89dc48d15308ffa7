#include "failing_heap.h"
#include "harness.h"

static const char input_name[] = "tests/fixtures/small-export.xml";

static bool export_page(dl_linter *linter, const char *input, FILE *sink)
{
    dl_linter_set_log(linter, sink);
    return dl_linter_add_path(linter, input) && dl_linter_export(linter, "html", sink);
}

TEST(exporting_a_page)
{
    fail_each_allocation(
        (Scenario){source_path(arena, input_name), (Setting[]){{0}}, export_page, DL_PASSED});
}

TEST(marking_findings_in_the_define)
{
    const Setting settings[] = {{DL_OPTION_FORMAT, "html"}, {DL_OPTION_SELECT, "ref"}, {0}};
    fail_each_allocation((Scenario){source_path(arena, input_name), settings, lint, DL_FINDINGS});
}
