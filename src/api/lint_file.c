#include "api/lint_file.h"

#include "api/inventory.h"
#include "base/path.h"
#include "base/sha256.h"
#include "base/text.h"
#include "checks/bearings.h"
#include "checks/checks.h"
#include "findings/fingerprint.h"

typedef struct {
    const LintContext *context;
    const Input *input;
    FileResult *result;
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
    const char *reason =
        checker->document->root ? "the file is not a define" : "the file is not well-formed XML";
    FOR_EACH (const Rule, rule, checker->profile->rules) {
        if (!text_equal(rule->family, "xml")) {
            checker_skip_family(checker, rule->family, "%s", reason);
        }
    }
}

static void check_define(const Job *job, Checker *checker)
{
    const DefineVersion version = job->result->version;
    const Schema *schema = checker->profile->schema;
    schema = schema ? schema : schema_cache_get(job->context->schemas, checker->arena, version);
    const SchemaFaultList faults = schema_validate(schema, checker->document, version);
    checker->define = define_build(checker->document, version);
    inventory_take(job->result, checker->define);
    bearings_note_absences(checker, faults);
    check_schema(checker, faults);
    checks_run(checker);
}

static void run_job(void *context)
{
    Job *job = context;
    const Input *input = job->input;
    FileResult *result = job->result;
    Arena *arena = job->document_arena = arena_new_child(result->arena);
    Bytes bytes = {0};
    const char *cause = input_read(arena, input, &bytes);
    Document *document = cause ? NULL : document_read(arena, bytes);
    if (!document || document->refusal) {
        result->error = text_copy(result->arena, document ? document->refusal : cause);
        return;
    }
    result->version = document->root ? document_identify(document) : DEFINE_UNKNOWN;
    describe_input(result, input);
    start_outcomes(result, input->profile);
    Checker checker = {.arena = arena,
                       .document = document,
                       .profile = input->profile,
                       .result = result,
                       .folder =
                           input->kind == INPUT_STANDARD ? "." : path_folder(arena, input->path),
                       .with_package = input->with_package,
                       .jobs = job->context->jobs,
                       .progress = job->context->progress};
    FileRead *define_file = checker_note_file(&checker, "define", input->path);
    if (job->context->wants_hash) {
        define_file->digest = sha256_of_bytes(bytes);
    }
    check_xml(&checker);
    if (result->version) {
        check_define(job, &checker);
    } else {
        skip_all_but_xml(&checker);
    }
    findings_sort(result->findings);
    fingerprint_assign(arena, result->findings);
}

void lint_file(const LintContext *context, const Input *input, FileResult *result)
{
    Job job = {.context = context, .input = input, .result = result};
    const char *error = arena_try(result->arena, run_job, &job) ? result->error : "out of memory";
    if (error) {
        *result = (FileResult){.arena = result->arena, .path = result->path, .error = error};
    }
    arena_free(job.document_arena);
}
