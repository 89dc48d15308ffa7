#include "checks/checker.h"

#include "base/limits.h"
#include "base/text.h"
#include "base/unicode.h"
#include "checks/bearings.h"
#include "checks/cell_places.h"
#include "checks/cell_words.h"
#include "checks/places.h"
#include "findings/fingerprint.h"

enum {
    LONGEST_MESSAGE = 2000,
    LONGEST_FIELD = 1000,
    MOST_OTHERS_RELATED = 3,
};

bool checker_wants(const Checker *checker, RuleId rule)
{
    return checker->result->outcomes[rule].state == RULE_RAN;
}

const char *checker_keep(Checker *checker, const char *text)
{
    const char *kept = map_get(&checker->kept_texts, text);
    if (!kept) {
        kept = text_copy(checker->result->arena, text);
        map_add(checker->arena, &checker->kept_texts, kept, kept);
    }
    return kept;
}

static VPRINTF_LIKE(2) const
    char *keep_message(Checker *checker, const char *format, va_list arguments)
{
    Arena *arena = checker->arena;
    const char *text = text_clip(
        arena, text_vformat(arena, in_own_words(checker, format), arguments), LONGEST_MESSAGE);
    return checker_keep(checker, unicode_printable(arena, text));
}

static const char *keep_field(Checker *checker, const char *text)
{
    return text ? checker_keep(checker, text_clip(checker->arena, text, LONGEST_FIELD)) : NULL;
}

static bool is_ignored(const Checker *checker, const Rule *rule, Subject subject)
{
    return config_ignores(checker->profile->ignore_patterns, rule, subject.dataset,
                          subject.variable, subject.oid);
}

// False if the rule is off, or the config ignores the place. A fault in an item that several
// datasets share is ignored only if it is for all of them.
static bool admit(Checker *checker, RuleId rule, Place place, Subject *subject)
{
    RuleOutcome *outcome = &checker->result->outcomes[rule];
    if (outcome->state == RULE_SWITCHED_OFF) {
        bearings_add(checker, rule, place, &outcome->unlisted);
    }
    if (outcome->state != RULE_RAN) {
        return false;
    }
    *subject = subject_of(place.element, place.use);
    subject->dataset = text_or(place.dataset, subject->dataset);
    subject->variable = text_or(place.variable, subject->variable);
    const Definition *definition = subject->definition;
    const bool is_shared = !place.use && definition && definition->kind == KIND_ITEM;
    const ItemRefList uses = is_shared ? ((const Item *)definition)->uses : (ItemRefList){0};
    for (size_t next = 1; is_ignored(checker, outcome->rule, *subject); next++) {
        if (next >= uses.count) {
            outcome->ignored++;
            bearings_add(checker, rule, place, &outcome->unlisted);
            return false;
        }
        *subject = subject_of(place.element, uses.items[next]);
    }
    if (place.attribute && outcome->severity == DL_ERROR) {
        ((Attribute *)place.attribute)->has_error = true;
    }
    return true;
}

// A user's rule keeps its own words.
static const char *general_help(Checker *checker, RuleId rule)
{
    const char *help = rule_help(checker->arena, checker->result->outcomes[rule].rule);
    return checker_keep(checker, rule < RULE_COUNT ? in_own_words(checker, help) : help);
}

static VPRINTF_LIKE(5) Finding *record(Checker *checker, RuleId rule, Place place, Subject subject,
                                       const char *format, va_list arguments)
{
    FileResult *result = checker->result;
    RuleOutcome *outcome = &result->outcomes[rule];
    const CellId cell = checker->spec ? cell_for_rule(checker, outcome->rule, place) : NO_CELL;
    if (cell && spec_has_reported(checker->spec, rule, place.element, cell)) {
        return NULL;
    }
    if (outcome->kept == LIMIT_FINDINGS_PER_RULE) {
        outcome->omitted++;
        bearings_add(checker, rule, place, &outcome->unlisted);
        return NULL;
    }
    const char *message = keep_message(checker, format, arguments);
    if (cell && cell_is_reported(checker, outcome->rule, cell, message)) {
        return NULL;
    }
    outcome->kept++;
    Finding *finding = ARENA_NEW(result->arena, Finding);
    *finding = (Finding){
        .rule = outcome->rule,
        .severity = outcome->severity,
        .own_severity =
            checker->profile->settings[rule].is_severity_configured ? outcome->rule->severity : 0,
        .message = message,
        .help = general_help(checker, rule),
        .position = {1, 1},
        .excerpt = {"", "", ""},
        .dataset = keep_field(checker, subject.dataset),
        .variable = keep_field(checker, subject.variable),
        .oid = keep_field(checker, subject.oid),
        .typed_id = subject.definition ? keep_field(checker, subject.definition->typed_id) : NULL,
        .fault_count = 1,
        .identity = fingerprint_identity(outcome->rule, subject, place.element, place.attribute),
        .sequence = result->findings.count,
    };
    if (checker->document) {
        finding_locate(checker, finding, place);
    }
    finding_value_at(checker, finding, place);
    bearings_add(checker, rule, place, &finding->bearing);
    LIST_PUSH(result->arena, result->findings, finding);
    return finding;
}

Finding *report(Checker *checker, RuleId rule, Place place, const char *format, ...)
{
    Subject subject;
    if (!admit(checker, rule, place, &subject)) {
        return NULL;
    }
    va_list arguments;
    va_start(arguments, format);
    Finding *finding = record(checker, rule, place, subject, format, arguments);
    va_end(arguments);
    return finding;
}

typedef struct {
    uint64_t identity;
    Finding *finding;
    const char *first_message;
} KnownCause;

static void add_fault(Checker *checker, const KnownCause *cause, Place place)
{
    Finding *finding = cause->finding;
    const size_t others = finding->fault_count++;
    finding->message = text_format(checker->result->arena, "%s (and %zu more like it)",
                                   cause->first_message, others);
    finding_value_at(checker, finding, place);
    if (others <= MOST_OTHERS_RELATED) {
        finding_relate(checker, finding, place, "another is");
    }
}

Finding *report_cause(Checker *checker, RuleId rule, Cause cause, Place place, const char *format,
                      ...)
{
    Subject subject;
    if (!admit(checker, rule, place, &subject)) {
        return NULL;
    }
    uint64_t identity =
        fingerprint_identity(checker->result->outcomes[rule].rule, (Subject){0}, NULL, NULL);
    for (size_t i = 0; i < COUNT_OF(cause.names); i++) {
        identity = fingerprint_add(identity, cause.names[i]);
    }
    KnownCause *known = map_get_bytes(&checker->causes, &identity, sizeof identity);
    if (known) {
        add_fault(checker, known, place);
        bearings_add(checker, rule, place, &known->finding->bearing);
        return NULL;
    }
    va_list arguments;
    va_start(arguments, format);
    Finding *finding = record(checker, rule, place, subject, format, arguments);
    va_end(arguments);
    if (finding) {
        finding->identity = identity;
        known = ARENA_NEW(checker->arena, KnownCause);
        *known = (KnownCause){identity, finding, finding->message};
        map_add_bytes(checker->arena, &checker->causes, &known->identity, sizeof identity, known);
    }
    return finding;
}

void finding_help(Checker *checker, Finding *finding, const char *format, ...)
{
    if (finding) {
        va_list arguments;
        va_start(arguments, format);
        finding->help = keep_message(checker, format, arguments);
        va_end(arguments);
    }
}

void finding_relate(Checker *checker, Finding *finding, Place place, const char *format, ...)
{
    if (finding) {
        Related *related = ARENA_NEW(checker->result->arena, Related);
        related->position = finding_position_of(checker, finding, place);
        va_list arguments;
        va_start(arguments, format);
        related->message = keep_message(checker, format, arguments);
        va_end(arguments);
        LIST_PUSH(checker->result->arena, finding->related, related);
    }
}

void finding_distinguish(Finding *finding, const char *detail)
{
    if (finding) {
        finding->identity = fingerprint_add(finding->identity, detail);
    }
}

void finding_soften(const Checker *checker, RuleId rule, Finding *finding)
{
    finding_lower(checker, rule, finding, DL_WARNING);
}

void finding_lower(const Checker *checker, RuleId rule, Finding *finding, Severity severity)
{
    if (finding && checker->profile->settings[rule].is_severity_configured) {
        finding->own_severity = severity;
    } else if (finding) {
        finding->severity = severity;
    }
}

FileRead *checker_note_file(Checker *checker, const char *role, const char *path)
{
    Arena *arena = checker->result->arena;
    FileRead *read = ARENA_NEW(arena, FileRead);
    *read = (FileRead){.role = role, .path = text_copy(arena, path)};
    LIST_PUSH(arena, checker->result->files_read, read);
    return read;
}

// Nothing is said of rules that would not have run anyway.
static NotChecked *add_not_checked(const Checker *checker, const char *family, const Rule *rule,
                                   RuleState new_state)
{
    FileResult *result = checker->result;
    bool was_wanted = false;
    for (size_t i = 0; i < result->outcome_count; i++) {
        RuleOutcome *outcome = &result->outcomes[i];
        // Without a define, the user's own families are skipped too.
        const bool is_of_family = text_equal(outcome->rule->family, family) &&
                                  !(outcome->rule->borrows_family && checker->define);
        if (outcome->state == RULE_RAN && (rule ? outcome->rule == rule : is_of_family)) {
            outcome->state = new_state;
            was_wanted = true;
        }
    }
    if (!was_wanted) {
        return NULL;
    }
    NotChecked *entry = ARENA_NEW(result->arena, NotChecked);
    *entry = (NotChecked){.family = text_copy(result->arena, family), .rule = rule};
    LIST_PUSH(result->arena, result->not_checked, entry);
    return entry;
}

void checker_skip_family(Checker *checker, const char *family, const char *format, ...)
{
    NotChecked *entry = add_not_checked(checker, family, NULL, RULE_NOT_CHECKED);
    if (entry) {
        va_list arguments;
        va_start(arguments, format);
        entry->reason = keep_message(checker, format, arguments);
        va_end(arguments);
    }
}

void checker_skip_rule(Checker *checker, RuleId rule, const char *reason)
{
    const Rule *skipped = rule_builtin(rule);
    NotChecked *entry = add_not_checked(checker, skipped->family, skipped, RULE_NOT_CHECKED);
    if (entry) {
        entry->reason = text_copy(checker->result->arena, in_own_words(checker, reason));
    }
}

void checker_skip_part(Checker *checker, const char *family, const Rule *rule, const char *dataset,
                       const char *format, ...)
{
    NotChecked *entry = add_not_checked(checker, family, rule, RULE_RAN);
    if (entry) {
        entry->dataset = keep_field(checker, dataset);
        va_list arguments;
        va_start(arguments, format);
        entry->reason = keep_message(checker, format, arguments);
        va_end(arguments);
    }
}
