#include "api/lint_file.h"

#include "api/inventory.h"
#include "api/load.h"
#include "base/path.h"
#include "base/sha256.h"
#include "base/text.h"
#include "checks/bearings.h"
#include "checks/checks.h"
#include "findings/fingerprint.h"
#include "view/build_view.h"

typedef struct {
    const LintContext *context;
    const Input *input;
    FileResult *result;
    const StudyIndex *index;
    Arena *document_arena;
} Job;

static void describe_input(FileResult *result, const Input *input)
{
    const Options *options = &input->profile->options;
    result->options = input->options;
    result->severities = input->profile->severities;
    if (!severity_named(options_value(options, DL_OPTION_FAIL_ON), &result->fail_on)) {
        result->fail_on = DL_ERROR;
    }
}

static void start_outcomes(FileResult *result, const Profile *profile)
{
    result->outcomes = ARENA_ARRAY(result->arena, RuleOutcome, profile->rules.count);
    result->outcome_count = profile->rules.count;
    for (size_t i = 0; i < profile->rules.count; i++) {
        const Rule *rule = profile->rules.items[i];
        const bool applies = !result->version || (rule->versions & result->version);
        result->outcomes[i] =
            (RuleOutcome){.rule = rule,
                          .severity = profile->settings[i].severity,
                          .state = !applies                          ? RULE_NOT_APPLICABLE
                                   : profile->settings[i].is_enabled ? RULE_RAN
                                                                     : RULE_SWITCHED_OFF};
    }
    // A file that cannot be read as a define must never pass for a clean one.
    if (!result->version) {
        result->outcomes[RULE_XML_SYNTAX].state = result->outcomes[RULE_XML_NOT_DEFINE].state =
            RULE_RAN;
    }
}

static void skip_all_but_xml(Checker *checker)
{
    const char *reason = checker->result->is_workbook ? "the workbook is not a specification"
                         : checker->document->root    ? "the file is not a define"
                                                      : "the file is not well-formed XML";
    FOR_EACH (const Rule, rule, checker->profile->rules) {
        if (!text_equal(rule->family, "xml")) {
            checker_skip_family(checker, rule->family, "%s", reason);
        }
    }
}

static SchemaFaultList validate(const LintContext *context, const Profile *profile,
                                Document *document, DefineVersion version)
{
    const Schema *schema = profile->schema
                               ? profile->schema
                               : schema_cache_get(context->schemas, document->arena, version);
    return schema_validate(schema, document, version);
}

static Checker start_checker(Job *job)
{
    const Input *input = job->input;
    Arena *arena = job->document_arena = arena_new_child(job->result->arena);
    return (Checker){.arena = arena,
                     .profile = input->profile,
                     .result = job->result,
                     .folder = input_folder(arena, input),
                     .with_package = input->with_package,
                     .has_other_inputs = job->context->has_several_inputs,
                     .jobs = job->context->jobs,
                     .progress = job->context->progress};
}

static void finish(const Checker *checker)
{
    findings_sort(checker->result->findings);
    fingerprint_assign(checker->arena, checker->result->findings);
}

static void check_define(const Job *job, Checker *checker)
{
    const DefineVersion version = job->result->version;
    const SchemaFaultList faults =
        validate(job->context, checker->profile, checker->document, version);
    checker->define = define_build(checker->document, version);
    inventory_take(job->result, checker->define);
    bearings_note_absences(checker, faults);
    check_spec(checker);
    check_schema(checker, faults);
    checks_run(checker);
    rule_out_settled(checker);
    if (job->context->wants_view) {
        const char *folder =
            view_folder(checker->arena, input_first_file(job->input), job->context->output);
        job->result->view = view_build_with_places(job->result->arena, checker->define, folder);
    }
}

static void note_input(const Job *job, Checker *checker, const Loaded *loaded)
{
    const Input *input = job->input;
    FileResult *result = job->result;
    result->sheet_files = input->sheet_files;
    if (loaded->is_workbook) {
        result->workbook_links = loaded_links(result->arena, loaded);
    }
    FOR_EACH (const char, path, input->sheet_files) {
        checker_note_file(checker, "sheet", path);
        LIST_PUSH(result->arena, result->linked_files, path);
    }
    if (input->kind != INPUT_SHEETS) {
        FileRead *file =
            checker_note_file(checker, result->is_workbook ? "workbook" : "define", input->path);
        if (job->context->wants_hash) {
            file->digest = sha256_of_bytes(loaded->bytes);
        }
    }
}

static void run_job(void *context)
{
    Job *job = context;
    const Input *input = job->input;
    FileResult *result = job->result;
    Checker checker = start_checker(job);
    Loaded loaded = {0};
    const char *cause = load_input(checker.arena, input, &input->profile->options, &loaded);
    if (cause) {
        result->error = text_copy(result->arena, cause);
        return;
    }
    result->version = loaded.version;
    result->is_workbook = loaded.is_workbook;
    describe_input(result, input);
    start_outcomes(result, input->profile);
    checker.document = loaded.document;
    checker.spec = loaded.spec;
    note_input(job, &checker, &loaded);
    rule_out_by_input(&checker);
    check_xml(&checker);
    if (result->version) {
        check_define(job, &checker);
    } else {
        skip_all_but_xml(&checker);
    }
    finish(&checker);
    if (job->context->kept_workbook && loaded.spec && !result->error) {
        *job->context->kept_workbook = checker.define;
        job->document_arena = NULL;
    }
}

static void run_folder_job(void *context)
{
    Job *job = context;
    const Input *input = job->input;
    FileResult *result = job->result;
    Checker checker = start_checker(job);
    result->is_folder = true;
    describe_input(result, input);
    start_outcomes(result, input->profile);
    for (size_t i = 0; i < result->outcome_count; i++) {
        if (i != RULE_STUDY_UNDESCRIBED) {
            result->outcomes[i].state = RULE_NOT_APPLICABLE;
        }
    }
    FOR_EACH (const char, name, input->datasets) {
        const char *path = path_join(result->arena, input->path, name);
        checker_note_file(&checker, "data", path);
        LIST_PUSH(result->arena, result->linked_files, path);
    }
    const char *folder = text_or(path_resolve(checker.arena, input->path), input->path);
    report_undescribed(&checker, path_name(folder), input->datasets, input->misnamed_define);
    finish(&checker);
}

static const Define *parse_again(Arena *arena, const LintContext *context, const Input *input,
                                 Loaded *loaded)
{
    if (load_input_again(arena, input, &input->profile->options, loaded) || !loaded->version) {
        return NULL;
    }
    validate(context, input->profile, loaded->document, loaded->version);
    return define_build(loaded->document, loaded->version);
}

const Define *lint_parse_again(Arena *arena, const LintContext *context, const Input *input)
{
    return parse_again(arena, context, input, &(Loaded){0});
}

static void run_study_job(void *context)
{
    Job *job = context;
    Checker checker = start_checker(job);
    if (!study_plan(&checker, job->index)) {
        return;
    }
    Loaded loaded = {0};
    checker.define = parse_again(checker.arena, job->context, job->input, &loaded);
    if (!checker.define) {
        job->result->error = "it changed during the run";
        return;
    }
    checker.document = loaded.document;
    checker.spec = loaded.spec;
    check_study(&checker, job->index);
    finish(&checker);
}

static void attempt(void (*work)(void *context), Job job)
{
    FileResult *result = job.result;
    const char *error = arena_try(result->arena, work, &job) ? result->error : "out of memory";
    if (error) {
        result_fail(result, error);
    }
    arena_free(job.document_arena);
}

void lint_file(const LintContext *context, const Input *input, FileResult *result)
{
    attempt(input->kind == INPUT_FOLDER ? run_folder_job : run_job, (Job){context, input, result});
}

void lint_in_study(const LintContext *context, const Input *input, FileResult *result,
                   const StudyIndex *index)
{
    attempt(run_study_job, (Job){context, input, result, index});
}
