// The package: its files first, then each dataset against the define.
#include "checks/package.h"

#include "checks/agency.h"
#include "checks/study.h"
#include "scan/scan_all.h"

static bool wants_any(const Checker *checker, const char *family)
{
    for (RuleId rule = 0; rule < RULE_COUNT; rule++) {
        if (checker_wants(checker, rule) && text_equal(rule_builtin(rule)->family, family)) {
            return true;
        }
    }
    return false;
}

static ScanList read_datasets(Checker *checker, const Package *package)
{
    ScanList scans = {0};
    FOR_EACH (const Dataset, dataset, checker->define->datasets) {
        const LinkedFile *file = package_file(package, dataset->leaf);
        if (file && file->target.kind == TARGET_FILE) {
            Scan *scan = ARENA_NEW(checker->arena, Scan);
            *scan = (Scan){.dataset = dataset,
                           .reader = {.path = file->target.path},
                           .seeks_repeats = checker_wants(checker, RULE_DATA_KEY_DUPLICATE),
                           .has_where_clauses = checker->define->version != DEFINE_1_0};
            prepare_data_identity(checker, scan);
            prepare_data_pairs(checker, scan);
            prepare_data_standards(checker, scan);
            agency_prepare_scan(checker, scan);
            study_prepare_scan(checker, scan);
            LIST_PUSH(checker->arena, scans, scan);
        } else if (file || !dataset->has_no_data) {
            checker_skip_part(checker, "data", NULL, dataset->base.name,
                              file ? "the file was not found" : "no file is linked");
        }
    }
    prepare_data_results(checker, scans);
    const char *encoding = options_value(&checker->profile->options, DL_OPTION_DATA_ENCODING);
    scan_all(checker->arena, scans, (ScanSettings){encoding, checker->jobs, checker->progress});
    return scans;
}

static void check_dataset(Checker *checker, const Scan *scan, const LinkedFile *file, Map *reported,
                          const Map *value_uses)
{
    const char *dataset = scan->dataset->base.name;
    FileRead *read = checker_note_file(checker, "data", scan->reader.path);
    read->has_rows = scan->reading.status == READ_WHOLE;
    read->rows = scan->reader.table.row_count;
    if (scan->reading.status == READ_FAULTY) {
        report_unreadable(checker, file, scan->reading);
        checker_skip_part(checker, "data", NULL, dataset, "the file is unreadable");
        return;
    }
    if (scan->reading.status == READ_UNSUPPORTED) {
        checker_skip_part(checker, "data", NULL, dataset, "the file %s", scan->reading.cause);
        return;
    }
    checker->result->counts[COUNT_DATA_FILES]++;
    checker->result->counts[COUNT_DATA_ROWS] += scan->reader.table.row_count;
    check_data_header(checker, scan, file->name);
    check_data_encoding(checker, scan, file->name);
    check_data_structure(checker, scan, file->name);
    check_data_attributes(checker, scan, file->name, reported);
    check_data_domain(checker, scan, file->name);
    check_data_values(checker, scan, file->name, value_uses);
    check_data_pairs(checker, scan, file->name);
    check_data_standards(checker, scan, file->name);
    check_data_results(checker, scan, file->name);
    check_data_keys(checker, scan, file->name);
}

static ScanList check_datasets_of(Checker *checker, const Package *package)
{
    if (!checker_wants(checker, RULE_FILE_UNREADABLE) &&
        !checker_wants(checker, RULE_FILE_TRANSPORT) && !wants_any(checker, "data") &&
        !wants_any(checker, "agency") && !wants_any(checker, "study")) {
        return (ScanList){0};
    }
    const ScanList scans = read_datasets(checker, package);
    const Map value_uses = value_uses_in(checker, scans);
    Map reported = {0};
    FOR_EACH (const Scan, scan, scans) {
        check_dataset(checker, scan, package_file(package, scan->dataset->leaf), &reported,
                      &value_uses);
    }
    check_data_study(checker, package, scans);
    return scans;
}

void check_package(Checker *checker)
{
    Package *package = NULL;
    ScanList scans = {0};
    if (checker->with_package) {
        package = check_linked_files(checker);
        check_undeclared_files(checker, package);
        check_unlinked_documents(checker, package);
        check_pages(checker, package);
        check_annotations(checker, package);
        scans = check_datasets_of(checker, package);
    } else {
        checker_skip_family(checker, "file", "needs --package");
        checker_skip_family(checker, "data", "needs --package");
    }
    checker->release_in_data = data_declared_release(checker, scans);
    check_agency(checker, package, scans);
    study_note_package(checker, package, scans);
}
