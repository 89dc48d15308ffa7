#include "base/text.h"
#include "failing_heap.h"
#include "harness.h"

#if defined(HAVE_PANGO) && defined(HAVE_QPDF)

static bool export_pdf(dl_linter *linter, const char *input, FILE *sink)
{
    dl_linter_set_log(linter, sink);
    return dl_linter_add_path(linter, input) && dl_linter_export(linter, "pdf", sink);
}

TEST(exporting_a_pdf)
{
    const char *input =
        write_test_file(arena, temporary_folder(arena), "define.xml",
                        "<ODM xmlns='http://www.cdisc.org/ns/odm/v1.3' "
                        "xmlns:def='http://www.cdisc.org/ns/def/v2.1'>"
                        "<Study><MetaDataVersion def:DefineVersion='2.1.0'/></Study></ODM>");
    const Setting settings[] = {{DL_OPTION_OUTPUT, "-"}, {0}};
    fail_each_allocation((Scenario){input, settings, export_pdf, DL_PASSED});
}

#endif
