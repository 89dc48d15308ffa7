// The end of the text report.
#include "base/buffer.h"
#include "base/limits.h"
#include "base/map.h"
#include "base/text.h"
#include "base/unicode.h"
#include "report/terminal.h"

enum {
    MOST_NAMES_LISTED = 5,
};

static void write_heading(const Report *report, const FileResult *file)
{
    const Palette *color = terminal_palette(report);
    fprintf(report->stream, "%s%s%s", color->strong, unicode_printable(report->arena, file->path),
            color->plain);
    if (file->error) {
        fprintf(report->stream, ": not linted: %s", file->error);
    } else if (file->version) {
        fprintf(report->stream, ": Define-XML %s", version_name(file->version));
    }
    if (file->study && *file->study) {
        fprintf(report->stream, ", study %s",
                unicode_printable(report->arena, text_clip(report->arena, file->study, 60)));
    }
    putc('\n', report->stream);
}

static void write_rule_counts(const Report *report, const FileResult *file)
{
    const Palette *color = terminal_palette(report);
    for (Severity severity = DL_ERROR; severity >= DL_NOTE; severity--) {
        for (size_t i = 0; i < file->outcome_count; i++) {
            const RuleOutcome *outcome = &file->outcomes[i];
            size_t count = outcome->severity == severity ? outcome->omitted : 0;
            for (size_t at = 0; outcome->kept && at < file->findings.count; at++) {
                const Finding *finding = file->findings.items[at];
                count += finding->rule == outcome->rule && finding->severity == severity;
            }
            if (!count) {
                continue;
            }
            fprintf(report->stream, "%6zu %s%-7s%s  %s", count, color->severity[severity],
                    severity_name(severity), color->plain, outcome->rule->name);
            if (outcome->omitted) {
                fprintf(report->stream, " (%zu only counted: the limit is %d per rule)",
                        outcome->omitted, LIMIT_FINDINGS_PER_RULE);
            }
            putc('\n', report->stream);
        }
    }
}

// What was left out for one reason.
typedef struct {
    const char *reason;
    StringList rules;
    StringList datasets;
    Map listed;
} Omission;

static void add_once(Arena *arena, Omission *omission, StringList *list, const char *name)
{
    if (!map_add(arena, &omission->listed, name, name)) {
        LIST_PUSH(arena, *list, name);
    }
}

static void write_not_checked(const Report *report, const FileResult *file)
{
    Arena *arena = report->arena;
    Map by_reason = {0};
    LIST(const Omission) omissions = {0};
    FOR_EACH (const NotChecked, entry, file->not_checked) {
        Omission *omission = map_get(&by_reason, entry->reason);
        if (!omission) {
            omission = ARENA_NEW(arena, Omission);
            omission->reason = entry->reason;
            map_add(arena, &by_reason, entry->reason, omission);
            LIST_PUSH(arena, omissions, omission);
        }
        add_once(arena, omission, &omission->rules,
                 entry->rule ? entry->rule->name : text_format(arena, "%s-*", entry->family));
        if (entry->dataset) {
            add_once(arena, omission, &omission->datasets,
                     unicode_printable(arena, entry->dataset));
        }
    }
    FOR_EACH (const Omission, omission, omissions) {
        fprintf(report->stream, "  not checked: %s%s%s (%s)\n",
                file->version ? text_enumerate(arena, omission->rules, "and", MOST_NAMES_LISTED)
                              : "all other rules",
                omission->datasets.count ? " for " : "",
                text_enumerate(arena, omission->datasets, "and", MOST_NAMES_LISTED),
                omission->reason);
    }
}

static void write_controls(const Report *report, const FileResult *file)
{
    Arena *arena = report->arena;
    StringList off = {0};
    size_t ignored = 0;
    for (size_t i = 0; i < file->outcome_count; i++) {
        ignored += file->outcomes[i].ignored;
        if (file->outcomes[i].state == RULE_SWITCHED_OFF) {
            LIST_PUSH(arena, off, file->outcomes[i].rule->name);
        }
    }
    if (off.count) {
        fprintf(report->stream, "  switched off: %s\n",
                text_enumerate(arena, off, "and", MOST_NAMES_LISTED));
    }
    if (ignored) {
        fprintf(report->stream, "  ignored by the config: %zu finding%s\n", ignored,
                text_plural(ignored));
    }
    FOR_EACH (const StaleEntry, entry, file->stale) {
        fprintf(report->stream, "  stale baseline entry, no longer found: %s [%s]\n",
                unicode_printable(arena, entry->message), unicode_printable(arena, entry->rule));
    }
}

static void write_totals(const Report *report)
{
    const Palette *color = terminal_palette(report);
    const Summary summary = summary_of(report->files);
    Buffer line = {.arena = report->arena};
    const char *start = summary.failed_inputs ? color->severity[DL_ERROR] : color->good;
    for (Severity severity = DL_NOTE; severity <= DL_ERROR; severity++) {
        start = summary.by_severity[severity] ? color->severity[severity] : start;
    }
    for (Severity severity = DL_ERROR; severity >= DL_NOTE; severity--) {
        const size_t count = summary.by_severity[severity];
        buffer_format(&line, "%s%zu %s%s", line.size ? ", " : "", count, severity_name(severity),
                      text_plural(count));
    }
    if (summary.accepted) {
        buffer_format(&line, ", %zu accepted", summary.accepted);
    }
    if (report->files.count > 1) {
        buffer_format(&line, " in %zu files", report->files.count - summary.failed_inputs);
    }
    if (summary.failed_inputs) {
        buffer_format(&line, "; %zu not linted", summary.failed_inputs);
    }
    fprintf(report->stream, "%s%s%s\n", start, buffer_text(&line), color->plain);
}

void terminal_write_summary(const Report *report, size_t hidden)
{
    // Then the errors, on standard error, are all there is to say.
    if (summary_of(report->files).failed_inputs == report->files.count) {
        return;
    }
    FOR_EACH (const FileResult, file, report->files) {
        write_heading(report, file);
        write_rule_counts(report, file);
        write_not_checked(report, file);
        write_controls(report, file);
        putc('\n', report->stream);
    }
    if (hidden) {
        fprintf(report->stream,
                "%zu not shown (notes, and more than %d of a rule): --all shows them\n", hidden,
                FINDINGS_SHOWN_PER_RULE);
    }
    write_totals(report);
}
