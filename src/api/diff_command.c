// --diff OLD NEW
#include "api/linter.h"
#include "api/load.h"
#include "base/text.h"
#include "controls/formats.h"
#include "diff/diff_formats.h"
#include "platform/console.h"

typedef const char *DiffWriter(const DiffReport *report);

static DiffWriter *const writers[FORMAT_COUNT] = {
    [FORMAT_TEXT] = diff_as_text,
    [FORMAT_JSON] = diff_as_json,
    [FORMAT_HTML] = diff_as_html,
    [FORMAT_XLSX] = diff_as_xlsx,
};

typedef struct {
    Arena *arena;
    Options options;
    const Format *format;
    const Diff *diff;
} DiffJob;

static const char *write_diff(FILE *stream, const void *context)
{
    const DiffJob *job = context;
    if (job->format->is_binary && os_is_terminal(stream)) {
        return "xlsx is not for a terminal; add -o diff.xlsx";
    }
    return writers[job->format->id](
        &(DiffReport){.arena = job->arena,
                      .stream = stream,
                      .diff = job->diff,
                      .shows_all = options_flag(&job->options, DL_OPTION_ALL),
                      .has_color = linter_wants_color(&job->options, stream)});
}

static const char *usage_fault(const dl_linter *linter, const DiffJob *job)
{
    if (!writers[job->format->id]) {
        return text_format(
            job->arena, "a diff cannot be written as %s; its formats are text, json, html and xlsx",
            job->format->name);
    }
    if (linter->paths.count != SIDE_COUNT) {
        return text_format(job->arena, "a diff takes two defines or workbooks, not %zu",
                           linter->paths.count);
    }
    const InputList inputs = linter->inputs;
    if (inputs.count != SIDE_COUNT) {
        const bool is_old = inputs.items[0]->root && inputs.items[0]->root == inputs.items[1]->root;
        return text_format(job->arena,
                           "the %s side: %s: there are several defines in this folder; name one",
                           is_old ? "old" : "new", linter->paths.items[is_old ? OLD : NEW]);
    }
    if (inputs.items[OLD]->kind == INPUT_STANDARD && inputs.items[NEW]->kind == INPUT_STANDARD) {
        return "only one side of a diff can be standard input";
    }
    return NULL;
}

// As load_define(), which does not tell what a workbook's model lacks. NULL, or the cause.
static const char *load_side(const DiffJob *job, const Input *input, DiffInput *side)
{
    Loaded loaded = {0};
    const char *cause = load_input(job->arena, input, &job->options, &loaded);
    if (cause) {
        return cause;
    }
    if (!loaded.version) {
        return loaded.is_workbook ? loaded.document->problems.items[0]->message
                                  : document_failure(loaded.document);
    }
    *side = (DiffInput){input->path, define_build(loaded.document, loaded.version)};
    for (size_t i = 0; loaded.spec && i < loaded.spec->faults.count; i++) {
        side->faulty_cells += rule_builtin(loaded.spec->faults.items[i]->rule)->severity != DL_NOTE;
    }
    return NULL;
}

static const char *compare_and_write(dl_linter *linter, DiffJob *job, FILE *stream)
{
    DiffInput sides[SIDE_COUNT] = {0};
    StringList errors = {0};
    for (Side side = OLD; side < SIDE_COUNT; side++) {
        const Input *input = linter->inputs.items[side];
        const char *cause = load_side(job, input, &sides[side]);
        if (cause) {
            LIST_PUSH(job->arena, errors,
                      text_format(job->arena, "the %s side: %s: %s", side == OLD ? "old" : "new",
                                  input->path, cause));
        }
    }
    if (errors.count) {
        return text_join(job->arena, errors, "; and ");
    }
    job->diff = diff_defines(job->arena, sides[OLD], sides[NEW]);
    linter->has_changes = job->diff->changes.count > 0;
    return linter_write_output(linter, stream, write_diff, job);
}

static const char *run_diff(dl_linter *linter, const void *stream)
{
    DiffJob job = {.arena = arena_new_child(linter->arena)};
    job.options = options_merge(job.arena, &(Options){0}, &linter->given);
    job.format = format_named(options_value(&job.options, DL_OPTION_FORMAT));
    const char *error = usage_fault(linter, &job);
    error =
        text_copy(linter->arena, error ? error : compare_and_write(linter, &job, (FILE *)stream));
    arena_free(job.arena);
    return error;
}

bool dl_linter_diff(dl_linter *linter, FILE *stream)
{
    return linter_attempt(linter, run_diff, stream);
}
