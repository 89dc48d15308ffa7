#include "failing_heap.h"
#include "harness.h"

// Has findings with and without a dataset, a related place, and text to escape.
static const char tiny_define[] =
    "<ODM xmlns='http://www.cdisc.org/ns/odm/v1.3' xmlns:def='http://www.cdisc.org/ns/def/v2.0'>"
    "<Study><MetaDataVersion><ItemGroupDef OID='A' Name='&lt;A'/><ItemDef OID='A'/>"
    "</MetaDataVersion></Study></ODM>";

static void fail_in_format(Arena *arena, const char *format)
{
    const char *path = write_test_file(arena, temporary_folder(arena), "define.xml", tiny_define);
    const Setting settings[] = {{DL_OPTION_FORMAT, format}, {DL_OPTION_SELECT, "oid,key"}, {0}};
    fail_each_allocation((Scenario){path, settings, lint, DL_FINDINGS});
}

TEST(reporting_for_ci)
{
    fail_in_format(arena, "sarif");
    fail_in_format(arena, "junit");
    fail_in_format(arena, "github");
}

TEST(reporting_for_people)
{
    fail_in_format(arena, "checklist");
    fail_in_format(arena, "html");
}

TEST(reporting_for_spreadsheets)
{
    fail_in_format(arena, "csv");
#ifdef HAVE_XLSXWRITER
    fail_in_format(arena, "xlsx");
#endif
}
