#include "api/new_errors.h"

#include "api/lint_file.h"
#include "base/text.h"

typedef struct {
    const Finding *first;
    size_t count;
} RuleErrors;

static Map known_errors(Arena *arena, const FileResult *result)
{
    Map known = {0};
    const FindingList lists[] = {result->findings, result->accepted};
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        FOR_EACH (const Finding, finding, lists[i]) {
            if (finding->severity == DL_ERROR) {
                map_add(arena, &known, finding->fingerprint, finding);
            }
        }
    }
    return known;
}

static bool is_announced(StringList notes, const char *tag)
{
    FOR_EACH (const char, line, notes) {
        if (text_ends_with(line, tag)) {
            return true;
        }
    }
    return false;
}

static void add_note(Arena *arena, const RuleErrors *errors, StringList *notes)
{
    const char *tag = text_format(arena, "[%s]", errors->first->rule->name);
    if (!is_announced(*notes, tag)) {
        const char *line = text_format(arena, "to decide: %zu new error%s: %s; %s %s",
                                       errors->count, errors->count == 1 ? "" : "s, the first",
                                       errors->first->message, errors->first->help, tag);
        LIST_PUSH(arena, *notes, line);
    }
}

void note_new_errors(Arena *arena, const dl_linter *linter, Bytes written, StringList *notes)
{
    const Input *original = linter->inputs.items[0];
    // A schema that was given is that of the input's version.
    Profile profile = *original->profile;
    profile.schema = NULL;
    const Input input = {
        .kind = INPUT_BYTES, .path = original->path, .bytes = written, .profile = &profile};
    FileResult result = {.arena = arena_new_family(arena), .path = input.path};
    lint_file(&(LintContext){.schemas = schema_cache_new(arena), .jobs = 1}, &input, &result);
    if (text_equal(result.error, "out of memory")) {
        arena_fail(arena);
    }
    if (result.error) {
        const char *line =
            text_format(arena, "to decide: the new define could not be linted: %s", result.error);
        LIST_PUSH(arena, *notes, line);
    }
    const Map known = known_errors(arena, linter->results.items[0]);
    Map by_rule = {0};
    LIST(RuleErrors) rules = {0};
    FOR_EACH (const Finding, finding, result.findings) {
        if (finding->severity != DL_ERROR || map_get(&known, finding->fingerprint)) {
            continue;
        }
        RuleErrors *errors = map_get(&by_rule, finding->rule->name);
        if (!errors) {
            errors = ARENA_NEW(arena, RuleErrors);
            errors->first = finding;
            map_add(arena, &by_rule, finding->rule->name, errors);
            LIST_PUSH(arena, rules, errors);
        }
        errors->count++;
    }
    FOR_EACH (const RuleErrors, errors, rules) {
        add_note(arena, errors, notes);
    }
}
