#include <string.h>

#include "failing_heap.h"
#include "harness.h"

// It takes every step, also the lint of the result, in as few allocations as can be.
static const char define[] =
    "<ODM xmlns='http://www.cdisc.org/ns/odm/v1.3' xmlns:def='http://www.cdisc.org/ns/def/v2.0'/>";

static bool export_define(dl_linter *linter, const char *input, FILE *sink)
{
    dl_linter_set_log(linter, sink);
    return dl_linter_add_bytes(linter, input, define, strlen(define)) &&
           dl_linter_export(linter, "define", sink);
}

TEST(upgrading_a_define)
{
    (void)arena;
    const Setting settings[] = {{DL_OPTION_DEFINE_VERSION, "2.1"}, {DL_OPTION_SELECT, "ref"}, {0}};
    fail_each_allocation((Scenario){"define.xml", settings, export_define, DL_PASSED});
}
