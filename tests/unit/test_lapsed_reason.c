#include <string.h>

#include "api/linter.h"
#include "base/path.h"
#include "base/text.h"
#include "harness.h"

static const char *report_with_lapsed_reason(Arena *arena, const char *format)
{
    const char *path = path_join(arena, temporary_folder(arena), "report");
    dl_linter *linter = dl_linter_new();
    CU_ASSERT_FATAL(dl_linter_set(linter, DL_OPTION_FORMAT, format) &&
                    dl_linter_set(linter, DL_OPTION_OUTPUT, path) &&
                    dl_linter_add_path(linter, source_path(arena, "examples/faulty/define.xml")) &&
                    dl_linter_run(linter));
    linter->results.items[0]->findings.items[0]->lapsed_reason = "agreed for 19 rows";
    CU_ASSERT(dl_linter_write(linter, stdout));
    dl_linter_free(linter);
    Bytes report = {""};
    ASSERT_TEXT(file_read(arena, path, &report), NULL);
    return report.data;
}

TEST(an_open_finding_shows_the_reason_that_no_longer_covers_it)
{
    const StringList formats = text_split(arena, "text json checklist html csv junit github", " ");
    FOR_EACH (const char, format, formats) {
        ASSERT_THAT(strstr(report_with_lapsed_reason(arena, format), "agreed for 19 rows"),
                    "%s does not show it", format);
    }
}
