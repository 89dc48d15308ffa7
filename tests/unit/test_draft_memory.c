#include "base/path.h"
#include "failing_heap.h"
#include "harness.h"

#ifdef HAVE_XLSXWRITER

static bool draft(dl_linter *linter, const char *input, FILE *sink)
{
    dl_linter_set_log(linter, sink);
    return dl_linter_add_path(linter, input) && dl_linter_export(linter, "spec", sink);
}

TEST(drafting_from_data)
{
    const char *folder = temporary_folder(arena);
    write_test_file(arena, folder, "vs.json",
                    "{\"datasetJSONVersion\":\"1.1.0\",\"name\":\"VS\",\"records\":2,\"columns\":["
                    "{\"name\":\"USUBJID\",\"dataType\":\"string\"},"
                    "{\"name\":\"VSTESTCD\",\"dataType\":\"string\"},"
                    "{\"name\":\"VSTEST\",\"dataType\":\"string\"},"
                    "{\"name\":\"VSORRES\",\"dataType\":\"string\"}],"
                    "\"rows\":[[\"1\",\"A\",\"Aa\",\"Y\"],[\"1\",\"B\",\"Bb\",\"1.5\"]]}");
    const char *terms =
        write_test_file(arena, folder, "SDTM 2025-03-28.txt",
                        "Code,Codelist Code,Codelist Extensible (Yes/No),CDISC Submission Value\n"
                        "C1,,No,VSTESTCD\nC2,C1,,A\n");
    const Setting settings[] = {
        {DL_OPTION_OUTPUT, path_join(arena, folder, "draft.xlsx")}, {DL_OPTION_CT, terms}, {0}};
    fail_each_allocation((Scenario){folder, settings, draft, DL_PASSED});
}

#endif
