// The end of the text report.
#include "base/buffer.h"
#include "base/limits.h"
#include "base/text.h"
#include "base/unicode.h"
#include "report/folding.h"
#include "report/notices.h"
#include "report/study_review.h"
#include "report/terminal.h"
#include "report/wording.h"

enum {
    LONGEST_STUDY_NAME = 60,
};

static void write_heading(const Report *report, const FileResult *file)
{
    const Palette *color = terminal_palette(report);
    fprintf(report->stream, "%s%s%s", color->strong, unicode_printable(report->arena, file->path),
            color->plain);
    if (file->error) {
        fprintf(report->stream, ": not linted: %s", file->error);
    } else if (file->is_folder) {
        fputs(": a folder without a define", report->stream);
    } else if (file->version) {
        fprintf(report->stream, ": %sDefine-XML %s",
                file->is_workbook ? "a specification for " : "", version_name(file->version));
    }
    if (file->study && *file->study) {
        fprintf(report->stream, ", study %s",
                unicode_printable(report->arena,
                                  text_clip(report->arena, file->study, LONGEST_STUDY_NAME)));
    }
    putc('\n', report->stream);
}

static void write_rule_count(const Report *report, const FileResult *file,
                             const RuleOutcome *outcome, Severity severity)
{
    const Palette *color = terminal_palette(report);
    const size_t omitted = outcome->severity == severity ? outcome->omitted : 0;
    FindingList findings = {0};
    for (size_t i = 0; outcome->kept && i < file->findings.count; i++) {
        Finding *finding = file->findings.items[i];
        if (finding->rule == outcome->rule && finding->severity == severity) {
            LIST_PUSH(report->arena, findings, finding);
        }
    }
    if (!findings.count && !omitted) {
        return;
    }
    fprintf(report->stream, "%6zu %s%-7s%s  %s", findings.count + omitted,
            color->severity[severity], severity_name(severity), color->plain, outcome->rule->name);
    const size_t causes = causes_in_findings(report->arena, findings);
    if (causes < findings.count) {
        fprintf(report->stream, " (%s)", wording_count(report->arena, causes, "cause"));
    }
    if (omitted) {
        fprintf(report->stream, " (%zu only counted: the limit is %d per rule)", omitted,
                LIMIT_FINDINGS_PER_RULE);
    }
    putc('\n', report->stream);
}

static void write_rule_counts(const Report *report, const FileResult *file)
{
    for (Severity severity = DL_ERROR; severity >= DL_NOTE; severity--) {
        for (size_t i = 0; i < file->outcome_count; i++) {
            write_rule_count(report, file, &file->outcomes[i], severity);
        }
    }
}

// The heading and the counts have already said what could not be linted or listed.
static void write_notices(const Report *report, const FileResult *file)
{
    const NoticeList notices = notices_for_people(report->arena, file, report->shows_all);
    FOR_EACH (const Notice, notice, notices) {
        if (!notice_is_failure(notice)) {
            fprintf(report->stream, "  %s\n", notice_sentence(report->arena, notice));
        }
    }
}

static void write_study(const Report *report, const StudyReview *study)
{
    const Palette *color = terminal_palette(report);
    const char *const colors[] = {[VERDICT_NOT_READY] = color->severity[DL_ERROR],
                                  [VERDICT_INCOMPLETE] = color->severity[DL_WARNING],
                                  [VERDICT_READY] = color->good};
    fprintf(report->stream, "%sstudy %s%s: %s%s%s\n", color->strong,
            text_clip(report->arena, study->name, LONGEST_STUDY_NAME), color->plain,
            colors[study->verdict], verdict_name(study->verdict), color->plain);
    FOR_EACH (const Review, part, study->parts) {
        fprintf(report->stream, "  %s: %s. %s\n",
                unicode_printable(report->arena, part->file->path), verdict_name(part->verdict),
                part->file->is_folder ? "Its datasets have no define." : part->explanation);
    }
    if (study->unsearched) {
        fprintf(report->stream, "  %s\n", study->unsearched);
    }
    putc('\n', report->stream);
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
    const size_t causes = causes_in_files(report->arena, report->files);
    if (causes) {
        buffer_format(&line, " (%s)", wording_count(report->arena, causes, "cause"));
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

static void write_unshown(const Report *report, Unshown unshown)
{
    Arena *arena = report->arena;
    StringList parts = {0};
    if (unshown.repeats) {
        LIST_PUSH(arena, parts, text_format(arena, "%zu with a cause above", unshown.repeats));
    }
    if (unshown.further) {
        LIST_PUSH(arena, parts, text_format(arena, "%zu with further causes", unshown.further));
    }
    if (unshown.notes) {
        LIST_PUSH(arena, parts, wording_count(arena, unshown.notes, "note"));
    }
    if (parts.count) {
        fprintf(report->stream, "%zu not shown (%s): --all shows them\n",
                unshown.repeats + unshown.further + unshown.notes, text_join(arena, parts, ", "));
    }
}

void terminal_write_summary(const Report *report, Unshown unshown)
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
    const StudyReviewList studies = study_reviews_of(report, (ReviewList){0});
    FOR_EACH (const StudyReview, study, studies) {
        write_study(report, study);
    }
    write_unshown(report, unshown);
    write_totals(report);
}
