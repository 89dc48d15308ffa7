#include "base/text.h"
#include "failing_heap.h"
#include "harness.h"

static bool explain(dl_linter *linter, const char *rule, FILE *sink)
{
    return dl_linter_explain(linter, rule, sink);
}

static const char *fixture(Arena *arena, const char *name)
{
    return source_path(arena, text_format(arena, "tests/fixtures/%s", name));
}

TEST(linting_a_faulty_define)
{
    fail_each_allocation((Scenario){fixture(arena, "small-faulty.xml"), NULL, lint, DL_FINDINGS});
}

TEST(explaining_malformed_xml_in_another_encoding)
{
    const char *path = write_test_file(arena, temporary_folder(arena), "define.xml",
                                       " <?xml version='1.0'?><!DOCTYPE a><a b='\x93'><c></a>");
    fail_each_allocation(
        (Scenario){path, (Setting[]){{DL_OPTION_FORMAT, "json"}, {0}}, lint, DL_FINDINGS});
}

TEST(using_a_config_own_rules_and_a_baseline)
{
    const char *folder = temporary_folder(arena);
    write_test_file(
        arena, folder, "own.json",
        "{\"rules\": [{\"name\": \"our-rule\", \"context\": \"odm:Study\", \"message\": \"{@OID}\","
        " \"assert\": \"oid(@OID) or matches(@OID, '^X')\"}]}");
    write_test_file(arena, folder, "definelint.json",
                    "{\"ignore\": [\"text\"], \"severity\": {\"ref\": \"note\"}, \"ignore-where\": "
                    "[{\"oid\": \"A*\"}],"
                    " \"options\": {\"rules\": \"own.json\"}}");
    const char *path = write_test_file(
        arena, folder, "define.xml",
        "<ODM xmlns='http://www.cdisc.org/ns/odm/v1.3' "
        "xmlns:def='http://www.cdisc.org/ns/def/v2.0' FileType='Snapshot'"
        " FileOID='F' CreationDateTime='2025-01-01T00:00:00'><Study "
        "OID='S'><GlobalVariables><StudyName>S</StudyName>"
        "<StudyDescription/><ProtocolName>S</ProtocolName></GlobalVariables></Study></ODM>");
    const char *baseline = write_test_file(arena, folder, "baseline.json", "{\"files\": []}");
    const Setting settings[] = {{DL_OPTION_BASELINE, baseline},
                                {DL_OPTION_WRITE_BASELINE, baseline},
                                {DL_OPTION_OUTPUT, text_format(arena, "%s/report.txt", folder)},
                                {0}};
    fail_each_allocation((Scenario){path, settings, lint, DL_PASSED});
}

TEST(explaining_a_rule)
{
    fail_each_allocation((Scenario){"DD0123", NULL, explain, DL_PASSED});
}
