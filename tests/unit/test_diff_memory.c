#include "base/file.h"
#include "base/text.h"
#include "failing_heap.h"
#include "harness.h"

// Of another version than small-export.xml, with the same dataset.
static const char older[] =
    "<ODM xmlns='http://www.cdisc.org/ns/odm/v1.2' xmlns:def='http://www.cdisc.org/ns/def/v1.0'>"
    "<Study><MetaDataVersion def:StandardName='CDISC SDTM'>"
    "<def:ValueListDef OID='V'><ItemRef ItemOID='A'/></def:ValueListDef>"
    "<ItemGroupDef Name='X X'><ItemRef ItemOID='I'/></ItemGroupDef>"
    "<ItemDef OID='I' Name='N' Comment='c' Origin='CRF Page 2'>"
    "<def:ValueListRef ValueListOID='V'/></ItemDef><ItemDef OID='A' Name='A'/>"
    "<CodeList OID='C'><CodeListItem CodedValue='A'><Decode><TranslatedText>"
    "a text that is long enough for its words to be marked on a terminal too"
    "</TranslatedText></Decode></CodeListItem></CodeList>"
    "</MetaDataVersion></Study></ODM>";

static bool diff(dl_linter *linter, const char *input, FILE *sink)
{
    return dl_linter_add_bytes(linter, "old.xml", older, sizeof older - 1) &&
           dl_linter_add_path(linter, input) && dl_linter_diff(linter, sink);
}

static void fail_diff(Arena *arena, const char *format)
{
    const char *folder = temporary_folder(arena);
    const Setting settings[] = {
        {DL_OPTION_FORMAT, format}, {DL_OPTION_OUTPUT, text_format(arena, "%s/out", folder)}, {0}};
    fail_each_allocation((Scenario){source_path(arena, "tests/fixtures/small-export.xml"), settings,
                                    diff, DL_FINDINGS});
    StringList names;
    ASSERT_TEXT(file_list_folder(arena, folder, &names), NULL);
    ASSERT_THAT(names.count == 1, "%s left %zu files", format, names.count);
}

TEST(a_diff_in_each_format)
{
    fail_diff(arena, "text");
    fail_diff(arena, "json");
    fail_diff(arena, "html");
#ifdef HAVE_XLSXWRITER
    fail_diff(arena, "xlsx");
#endif
}
