#include "base/file.h"
#include "base/text.h"
#include "failing_heap.h"
#include "harness.h"

static const char *kind; // a scenario has no room for it

static bool export(dl_linter *linter, const char *input, FILE *sink)
{
    dl_linter_set_log(linter, sink);
    return dl_linter_add_path(linter, input) && dl_linter_export(linter, kind, sink);
}

static void fail_export(Arena *arena, const char *export_kind)
{
    const char *folder = temporary_folder(arena);
    const Setting settings[] = {{DL_OPTION_OUTPUT, text_format(arena, "%s/out", folder)}, {0}};
    kind = export_kind;
    fail_each_allocation((Scenario){source_path(arena, "tests/fixtures/small-export.xml"), settings,
                                    export, DL_PASSED});
    StringList names;
    ASSERT_TEXT(file_list_folder(arena, folder, &names), NULL);
    ASSERT_THAT(names.count == 1, "%s left %zu files", kind, names.count);
}

TEST(exporting_tables)
{
    fail_export(arena, "tables");
}

#ifdef HAVE_XLSXWRITER
TEST(exporting_a_workbook)
{
    fail_export(arena, "xlsx");
}

TEST(exporting_a_specification)
{
    fail_export(arena, "spec");
}
#endif

TEST(exporting_sas_code)
{
    fail_export(arena, "sas-formats");
    fail_export(arena, "sas-templates");
}

TEST(exporting_annotations)
{
    fail_export(arena, "fdf");
}
