// JUnit XML: a suite for each file, and a test case for each finding, notice and rule that passed.
#include "base/escape.h"
#include "base/text.h"
#include "report/notices.h"
#include "report/report.h"
#include "report/wording.h"

typedef enum {
    CASE_PASSED,
    CASE_FAILURE,
    CASE_ERROR,
    CASE_SKIPPED,
    CASE_KINDS,
} CaseKind;

typedef struct {
    CaseKind kind;
    const char *name; // unique in its suite, because viewers merge cases of one name
    const char *message;
    Severity severity;
    const Finding *finding; // may be NULL
} TestCase;

typedef struct {
    const FileResult *file;
    LIST(TestCase) cases;
    size_t counts[CASE_KINDS];
} Suite;

static void add_case(Arena *arena, Suite *suite, TestCase test)
{
    TestCase *kept = ARENA_NEW(arena, TestCase);
    *kept = test;
    LIST_PUSH(arena, suite->cases, kept);
    suite->counts[test.kind]++;
}

// Named by fingerprint and not by line, so that a case keeps its history when lines move.
static void add_findings(Arena *arena, Suite *suite, FindingList findings)
{
    FOR_EACH (const Finding, finding, findings) {
        const char *subject = wording_subject(arena, finding);
        add_case(
            arena, suite,
            (TestCase){.kind = finding->reason ? CASE_SKIPPED : CASE_FAILURE,
                       .name = text_format(arena, "%s %s%s(%s)", finding->rule->name, subject,
                                           *subject ? " " : "", finding->fingerprint),
                       .message =
                           finding->reason
                               ? text_format(arena, "accepted: %s", wording_reason(arena, finding))
                               : text_format(arena, "%s%s", wording_cell_prefix(arena, finding),
                                             finding->message),
                       .severity = finding->severity,
                       .finding = finding});
    }
}

static Suite suite_of(Arena *arena, const FileResult *file)
{
    Suite suite = {.file = file};
    add_findings(arena, &suite, file->findings);
    add_findings(arena, &suite, file->accepted);
    const NoticeList notices = notices_of_file(arena, file);
    FOR_EACH (const Notice, notice, notices) {
        const char *sentence = notice_sentence(arena, notice);
        const CaseKind kind = notice->kind == NOTICE_NOT_LINTED ? CASE_ERROR
                              : notice_is_failure(notice)       ? CASE_FAILURE
                                                                : CASE_SKIPPED;
        add_case(arena, &suite, (TestCase){kind, sentence, sentence, notice->severity});
    }
    for (size_t i = 0; i < file->outcome_count; i++) {
        if (!file->outcomes[i].kept && rule_ran_fully(file, &file->outcomes[i])) {
            add_case(arena, &suite, (TestCase){CASE_PASSED, file->outcomes[i].rule->name});
        }
    }
    return suite;
}

static void write_counts(FILE *stream, const size_t counts[CASE_KINDS])
{
    fprintf(stream, " tests=\"%zu\" failures=\"%zu\" errors=\"%zu\" skipped=\"%zu\">\n",
            counts[CASE_PASSED] + counts[CASE_FAILURE] + counts[CASE_ERROR] + counts[CASE_SKIPPED],
            counts[CASE_FAILURE], counts[CASE_ERROR], counts[CASE_SKIPPED]);
}

// `path` is escaped.
static void write_case(const Report *report, const char *path, const TestCase *test)
{
    static const char *const tags[CASE_KINDS] = {
        [CASE_FAILURE] = "failure", [CASE_ERROR] = "error", [CASE_SKIPPED] = "skipped"};
    Arena *arena = report->arena;
    FILE *stream = report->stream;
    const Finding *finding = test->finding;
    fprintf(stream, "    <testcase name=\"%s\" classname=\"%s\" file=\"%s\"",
            escape_xml(arena, test->name), path, path);
    if (test->kind == CASE_PASSED) {
        fputs("/>\n", stream);
        return;
    }
    if (finding) {
        fprintf(stream, " line=\"%zu\"", finding->position.line);
    }
    fprintf(stream, ">\n      <%s message=\"%s\"", tags[test->kind],
            escape_xml(arena, test->message));
    if (test->kind != CASE_SKIPPED) {
        fprintf(stream, " type=\"%s\"", severity_name(test->severity));
    }
    putc('>', stream);
    if (finding) {
        fprintf(stream, "%s:%zu:%zu: %s: %s%s", path, finding->position.line,
                finding->position.column, severity_name(finding->severity),
                escape_xml(arena, wording_cell_prefix(arena, finding)),
                escape_xml(arena, wording_whole(arena, finding, "; ")));
    }
    fprintf(stream, "</%s>\n    </testcase>\n", tags[test->kind]);
}

const char *report_junit(const Report *report)
{
    Suite *suites = ARENA_ARRAY(report->arena, Suite, report->files.count);
    size_t totals[CASE_KINDS] = {0};
    for (size_t i = 0; i < report->files.count; i++) {
        suites[i] = suite_of(report->arena, report->files.items[i]);
        for (CaseKind kind = 0; kind < CASE_KINDS; kind++) {
            totals[kind] += suites[i].counts[kind];
        }
    }
    fputs("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"definelint\"",
          report->stream);
    write_counts(report->stream, totals);
    for (size_t i = 0; i < report->files.count; i++) {
        const char *path = escape_xml(report->arena, repository_path(suites[i].file));
        fprintf(report->stream, "  <testsuite name=\"%s\"", path);
        write_counts(report->stream, suites[i].counts);
        FOR_EACH (const TestCase, test, suites[i].cases) {
            write_case(report, path, test);
        }
        fputs("  </testsuite>\n", report->stream);
    }
    fputs("</testsuites>\n", report->stream);
    return NULL;
}
