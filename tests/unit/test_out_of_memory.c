// Fails each of our allocations in turn. This file stands in for src/base/heap.c, and makes every
// allocation from an arena a block of its own.
#include <stdatomic.h>
#include <stdlib.h>

#include "base/heap.h"
#include "base/text.h"
#include "definelint.h"
#include "harness.h"

static atomic_long allocations_until_failure = -1;
static atomic_long live_blocks;

void *heap_allocate(size_t size)
{
    if (allocations_until_failure >= 0 && allocations_until_failure-- == 0) {
        return NULL;
    }
    live_blocks++;
    return malloc(size);
}

void heap_release(void *memory)
{
    live_blocks--;
    free(memory);
}

size_t heap_block_size(void)
{
    return 0;
}

typedef struct {
    dl_option option;
    const char *value; // NULL ends a list of settings
} Setting;

typedef struct {
    const char *input;
    const Setting *settings;
    bool (*use)(dl_linter *linter, const char *input, FILE *sink);
    dl_outcome outcome; // with enough memory
} Scenario;

static bool lint(dl_linter *linter, const char *input, FILE *sink)
{
    return dl_linter_add_path(linter, input) && dl_linter_run(linter) &&
           dl_linter_write(linter, sink);
}

static bool explain(dl_linter *linter, const char *rule, FILE *sink)
{
    return dl_linter_explain(linter, rule, sink);
}

// Whether the run ended as it must: by naming the lack of memory if there was one, else as usual.
static bool play(const Scenario *scenario, FILE *sink)
{
    dl_linter *linter = dl_linter_new();
    if (!linter) {
        return true;
    }
    bool succeeded = dl_linter_set(linter, DL_OPTION_JOBS, "1");
    for (const Setting *setting = scenario->settings; succeeded && setting && setting->value;
         setting++) {
        succeeded = dl_linter_set(linter, setting->option, setting->value);
    }
    succeeded = succeeded && scenario->use(linter, scenario->input, sink);
    const dl_file *file = dl_linter_file(linter, 0);
    const char *error = !succeeded ? dl_linter_error(linter) : file ? dl_file_error(file) : NULL;
    const dl_outcome outcome = dl_linter_outcome(linter);
    const bool is_right = allocations_until_failure < 0
                              ? outcome == DL_FAILED && text_ends_with(error, "out of memory")
                              : outcome == scenario->outcome;
    dl_linter_free(linter);
    return is_right;
}

static void fail_each_allocation(Scenario scenario)
{
    FILE *sink = fopen("/dev/null", "w");
    bool has_failed = true;
    long turn = 0;
    for (; sink && has_failed; turn++) {
        const long live_before = live_blocks;
        allocations_until_failure = turn;
        const bool is_right = play(&scenario, sink);
        has_failed = allocations_until_failure < 0;
        allocations_until_failure = -1;
        const long leaked = live_blocks - live_before;
        ASSERT_THAT(is_right && !leaked, "%s, allocation %ld: %s", scenario.input, turn,
                    is_right ? "leaks" : "wrong outcome");
    }
    CU_ASSERT(turn > 10);
    CU_ASSERT(sink && fclose(sink) == 0);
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
