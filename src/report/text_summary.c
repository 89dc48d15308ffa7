// The end of the text report.
#include "base/buffer.h"
#include "base/limits.h"
#include "base/text.h"
#include "base/unicode.h"
#include "report/notices.h"
#include "report/terminal.h"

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

// The heading and the counts have already said what could not be linted or listed.
static void write_notices(const Report *report, const FileResult *file)
{
    const NoticeList notices = notices_of_file(report->arena, file);
    FOR_EACH (const Notice, notice, notices) {
        if (!notice_is_failure(notice)) {
            fprintf(report->stream, "  %s\n", notice_sentence(report->arena, notice));
        }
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
        write_notices(report, file);
        putc('\n', report->stream);
    }
    if (hidden) {
        fprintf(report->stream,
                "%zu not shown (notes, and more than %d of a rule): --all shows them\n", hidden,
                FINDINGS_SHOWN_PER_RULE);
    }
    write_totals(report);
}
