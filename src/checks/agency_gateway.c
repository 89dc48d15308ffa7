// What a regulator's gateway rejects a study for. It goes by the files, whatever the define says.
#include <string.h>

#include "base/iso8601.h"
#include "base/path.h"
#include "checks/agency_parts.h"
#include "scan/scan_all.h"

static const char *const start_date_columns[] = {"TSPARMCD", "TSVAL", "TSVALNF"};

// Data for site inspections follows none of the standards, though its define may name one.
static bool is_bimo(const Define *define)
{
    FOR_EACH (const Standard, standard, define->standards) {
        if (!define->family && text_starts_with_any_case(standard->name, "BIMO")) {
            return true;
        }
    }
    FOR_EACH (const Dataset, dataset, define->datasets) {
        if (!terms_spelling(&terms_agency_bimo_datasets, dataset->name)) {
            return false;
        }
    }
    return define->datasets.count > 0;
}

// If the define names several standards, that of most of its datasets.
static Family submitted_family(const Define *define)
{
    size_t counts[FAMILY_ADAM + 1] = {0};
    Family commonest = FAMILY_UNKNOWN;
    FOR_EACH (const Dataset, dataset, define->datasets) {
        if (dataset->family && ++counts[dataset->family] > counts[commonest]) {
            commonest = dataset->family;
        }
    }
    return commonest ? commonest : define->family;
}

// The path of the file of that name, in any letter case: where the dataset links to, or where the
// datasets lie. NULL if it is not there.
static const char *find_file(const Checker *checker, Package *package, const Dataset *dataset,
                             const char *name)
{
    const LinkedFile *own = dataset ? package_file(package, dataset->leaf) : NULL;
    if (own && own->target.kind == TARGET_FILE &&
        text_equal_any_case(path_name(own->target.path), name)) {
        return own->target.path;
    }
    Target target = finder_follow(&package->finder, package->data_folder, name);
    FOR_EACH (const LinkedFile, file, package->files) {
        if (target.kind != TARGET_FILE && file->dataset && file->target.kind == TARGET_FILE) {
            target = finder_follow(&package->finder, path_folder(checker->arena, file->target.path),
                                   name);
        }
    }
    return target.kind == TARGET_FILE ? target.path : NULL;
}

// Where a finding on the dataset's link already says why the file is not there.
static void share_cause_of_link(const Checker *checker, Finding *finding, const Dataset *dataset)
{
    const char *link = local_link(checker, dataset->leaf);
    if (link && !text_ends_with_any_case(link, ".xpt")) {
        finding_cause(finding, cause_not_xpt);
    }
    FOR_EACH (Finding, other, checker->result->findings) {
        if (finding && other->cause_identity && text_equal(other->dataset, dataset->name) &&
            (other->rule == rule_builtin(RULE_FILE_MISSING) ||
             other->rule == rule_builtin(RULE_LEAF_FILE_NAME))) {
            finding->cause_identity = other->cause_identity;
        }
    }
}

static void check_required_dataset(Checker *checker, Package *package, const Requirement *required,
                                   Family family)
{
    const Dataset *dataset = define_dataset_named(checker->define, required->name);
    const char *name =
        text_format(checker->arena, "%s.xpt", text_lower(checker->arena, required->name));
    const LinkedFile *file = package && dataset ? package_file(package, dataset->leaf) : NULL;
    if (package ? find_file(checker, package, dataset, name) != NULL : dataset != NULL) {
        return;
    }
    if (file && file->target.kind == TARGET_REMOTE) {
        checker_skip_part(checker, "agency", rule_builtin(RULE_AGENCY_DATASET), dataset->name,
                          "the file is on the network");
        return;
    }
    const Place place = {.element = dataset ? dataset->base.element : checker->define->metadata,
                         .dataset = required->name};
    Finding *finding =
        report(checker, RULE_AGENCY_DATASET, place, "%s, but %s data must have %s (%s)",
               !package  ? text_format(checker->arena, "%s has no dataset %s",
                                       in_own_words(checker, "the define"), required->name)
               : dataset ? text_format(checker->arena, "%s is declared and %s is not there",
                                       required->name, name)
                         : text_format(checker->arena, "there is no %s", name),
               family_name(family), package ? "that file" : name, required->criterion);
    finding_distinguish(finding, required->name);
    if (dataset) {
        finding_help(checker, finding, "add %s beside the define, and link to it", name);
        share_cause_of_link(checker, finding, dataset);
    } else {
        finding_help(checker, finding, "add %s, and describe it in the define", name);
    }
    // The file may be there all the same.
    if (!package) {
        finding_soften(checker, RULE_AGENCY_DATASET, finding);
    }
}

static void check_required_datasets(Checker *checker, Package *package, Family family)
{
    const Requirement *first = agency_requirement(checker, RULE_AGENCY_DATASET, NULL);
    for (const Requirement *entry = first; entry && entry->agency; entry++) {
        if (entry->rule == RULE_AGENCY_DATASET && text_equal(entry->agency, first->agency) &&
            strstr(entry->value, family_name(family))) {
            check_required_dataset(checker, package, entry, family);
        }
    }
    if (!package) {
        checker_skip_part(checker, "agency", rule_builtin(RULE_AGENCY_DATASET), NULL,
                          "the files need --package");
    }
}

void keep_start_date(Checker *checker, Scan *scan)
{
    if (text_equal_any_case(scan->dataset->name, "TS") &&
        agency_requirement(checker, RULE_AGENCY_START_DATE, NULL)) {
        for (size_t i = 0; i < COUNT_OF(start_date_columns); i++) {
            LIST_PUSH(checker->arena, scan->kept_names, start_date_columns[i]);
        }
    }
}

// If the define does not lead to it, nothing else has read it. NULL if there is none.
static const Scan *trial_summary(Checker *checker, Package *package, ScanList scans)
{
    static const Dataset undeclared = {.name = "TS"};
    const Dataset *dataset = define_dataset_named(checker->define, "TS");
    FOR_EACH (const Scan, scan, scans) {
        if (scan->dataset == dataset) {
            return scan;
        }
    }
    const char *path = find_file(checker, package, NULL, "ts.xpt");
    if (!path) {
        return NULL;
    }
    Scan *scan = ARENA_NEW(checker->arena, Scan);
    *scan = (Scan){.dataset = &undeclared, .reader = {.path = path}};
    keep_start_date(checker, scan);
    const char *encoding = options_value(&checker->profile->options, DL_OPTION_DATA_ENCODING);
    ScanList alone = {0};
    LIST_PUSH(checker->arena, alone, scan);
    scan_all(checker->arena, alone, (ScanSettings){encoding, 1});
    checker_note_file(checker, "data", path);
    return scan;
}

static bool is_full_date(const char *text)
{
    double seconds = 0;
    return text && iso8601_is_valid(text) && iso8601_date_to_seconds(text, &seconds);
}

static void judge_start_date(Checker *checker, const Scan *scan, const Requirement *required)
{
    Arena *arena = checker->arena;
    const Column *codes = data_table_column(arena, &scan->reader.table, "TSPARMCD");
    const Column *values = data_table_column(arena, &scan->reader.table, "TSVAL");
    const Column *flavours = data_table_column(arena, &scan->reader.table, "TSVALNF");
    const Cell *given = NULL;
    const char *look_alike = NULL;
    const char *false_flavour = NULL;
    FOR_EACH (const Cell, row, scan->kept_rows) {
        const char *code = scan_kept_cell(scan, row, codes)->text;
        const Cell *value = scan_kept_cell(scan, row, values);
        const Cell *flavour = scan_kept_cell(scan, row, flavours);
        if (!text_equal(code, required->value)) {
            look_alike = text_ends_with_any_case(code, "STDTC") && is_full_date(value->text) &&
                                 char_upper(*code) == 'S'
                             ? code
                             : look_alike;
        } else if (is_full_date(value->text) ||
                   terms_spelling(&terms_agency_null_flavours, flavour->text)) {
            return;
        } else {
            given = value;
            false_flavour = flavour->text;
        }
    }
    const Dataset *dataset = define_dataset_named(checker->define, "TS");
    const Place place = {.element = dataset ? dataset->base.element : checker->define->metadata,
                         .dataset = "TS"};
    const char *fault =
        !given ? text_format(arena, "has no row for %s, the study's start date", required->value)
        : given->kind == CELL_MISSING
            ? text_format(arena, "gives %s neither a date nor a null flavour", required->value)
            : text_format(arena, "gives %s as %s, which is no full date", required->value,
                          cell_describe(arena, given));
    Finding *finding = report(checker, RULE_AGENCY_START_DATE, place, "%s %s (%s)",
                              path_name(scan->reader.path), fault, required->criterion);
    finding_value(checker, finding, given ? cell_describe(arena, given) : "no row");
    if (!given && look_alike) {
        finding_help(checker, finding, "TS has %s; in %s the parameter is %s",
                     quoted(checker, look_alike), required->name, required->value);
    } else if (!text_is_blank(false_flavour)) {
        finding_help(
            checker, finding,
            "TSVALNF has %s, which is no null flavour; give the full date, or a code such as NA",
            quoted(checker, false_flavour));
    }
}

static void check_start_date(Checker *checker, Package *package, ScanList scans, Family family)
{
    const Requirement *required =
        agency_requirement(checker, RULE_AGENCY_START_DATE, family_name(family));
    const Scan *scan = required && package ? trial_summary(checker, package, scans) : NULL;
    if (scan && scan->reading.status == READ_WHOLE) {
        judge_start_date(checker, scan, required);
    } else if (required) {
        checker_skip_rule(checker, RULE_AGENCY_START_DATE,
                          !package ? "needs --package"
                          : scan   ? "TS is unreadable"
                                   : "TS is not there");
    } else if (checker_wants(checker, RULE_AGENCY_START_DATE)) {
        checker->result->outcomes[RULE_AGENCY_START_DATE].state = RULE_NOT_APPLICABLE;
    }
}

static void check_define_name(Checker *checker)
{
    const Requirement *required = agency_requirement(checker, RULE_AGENCY_DEFINE, "name");
    const char *path = checker->result->path;
    const char *name = path_name(path);
    if (!required || text_equal(name, required->value)) {
        return;
    }
    if (text_equal(path, "-") || (file_exists(path) && !file_is_regular(path)) ||
        file_is_open_as(path, os_standard_input())) {
        checker_skip_rule(checker, RULE_AGENCY_DEFINE, "the define came without a file name");
        return;
    }
    Finding *finding = report(checker, RULE_AGENCY_DEFINE, at_element(checker->define->root),
                              "the file is called %s, but must be %s (%s)", quoted(checker, name),
                              required->value, required->criterion);
    // We cannot tell that the gateway would miss it.
    if (text_equal_any_case(name, required->value)) {
        finding_soften(checker, RULE_AGENCY_DEFINE, finding);
    } else if (file_is_regular(path_join(checker->arena, checker->folder, required->value))) {
        finding_soften(checker, RULE_AGENCY_DEFINE, finding);
        finding_help(checker, finding, "another file here is called %s; submit only one of the two",
                     required->value);
    }
}

void check_agency_gateway(Checker *checker, Package *package, ScanList scans)
{
    const Family family = submitted_family(checker->define);
    if (is_bimo(checker->define)) {
        checker->result->outcomes[RULE_AGENCY_DATASET].state = RULE_NOT_APPLICABLE;
        checker->result->outcomes[RULE_AGENCY_START_DATE].state = RULE_NOT_APPLICABLE;
        checker->result->outcomes[RULE_AGENCY_DEFINE].state = RULE_NOT_APPLICABLE;
        return;
    }
    check_define_name(checker);
    if (family && checker->define->metadata) {
        check_required_datasets(checker, package, family);
        check_start_date(checker, package, scans, family);
    } else {
        const char *reason = "the define does not say whether it is SDTM, SEND or ADaM";
        checker_skip_rule(checker, RULE_AGENCY_DATASET, reason);
        checker_skip_rule(checker, RULE_AGENCY_START_DATE, reason);
    }
}
