#include "../fuzz/stored_zip.h"
#include "base/path.h"
#include "failing_heap.h"
#include "harness.h"

#ifdef HAVE_LIBZIP

#define PART(text)             \
    {                          \
        text, sizeof(text) - 1 \
    }
#define WORDS(text) "<c t='inlineStr'><is><t>" text "</t></is></c>"

TEST(reading_terminology_from_a_workbook)
{
    const Bytes parts[PART_COUNT] = {
        PART("<worksheet><sheetData><row><c t='s'><v>0</v></c>" WORDS("Codelist Code")
                 WORDS("Codelist Extensible (Yes/No)") WORDS(
                     "CDISC Submission Value") "</row>"
                                               "<row>" WORDS("C1") "<c/>" WORDS(
                                                   "No") "<c><f>1+1.3</f><v>2.3</v></c><c "
                                                         "s='1'><v>9</v></c></row>"
                                                         "<row>" WORDS("C2")
                                                             WORDS("C1") "<c/>" WORDS(
                                                                 "_x0041_") "</row></sheetData></"
                                                                            "worksheet>"),
        PART("<sst><si><t>Code</t></si></sst>"),
        PART("<styleSheet><numFmts><numFmt numFmtId='164' formatCode='d'/></numFmts>"
             "<cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>"),
    };
    const Bytes workbook = stored_workbook(arena, parts);
    const char *folder = temporary_folder(arena);
    const char *path = path_join(arena, folder, "terms.xlsx");
    FILE *file = fopen(path, "wb");
    CU_ASSERT_FATAL(file && fwrite(workbook.data, workbook.size, 1, file) == 1 &&
                    fclose(file) == 0);
    const Setting settings[] = {{DL_OPTION_CT, path}, {0}};
    fail_each_allocation((Scenario){write_test_file(arena, folder, "define.xml", "<a/>"), settings,
                                    lint, DL_FINDINGS});
}

#endif
