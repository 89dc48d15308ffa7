// One line per finding, as compilers write them.
#include "base/limits.h"
#include "base/text.h"
#include "base/unicode.h"
#include "report/notices.h"
#include "report/report.h"
#include "report/wording.h"

static void write_file(const Report *report, const FileResult *file)
{
    const char *path = unicode_printable(report->arena, file->path);
    FOR_EACH (const Finding, finding, file->findings) {
        fprintf(report->stream, "%s:%zu:%zu: %s: %s%s [%s]\n",
                finding->cell
                    ? unicode_printable(report->arena, result_path_at(file, finding->position))
                    : path,
                finding->position.line, finding->position.column, severity_name(finding->severity),
                wording_cell_prefix(report->arena, finding), finding->message, finding->rule->name);
    }
    for (size_t i = 0; i < file->outcome_count; i++) {
        const RuleOutcome *outcome = &file->outcomes[i];
        if (outcome->omitted) {
            fprintf(report->stream,
                    "%s:1:1: %s: %zu more, past the limit of %d findings per rule [%s]\n", path,
                    severity_name(outcome->severity), outcome->omitted, LIMIT_FINDINGS_PER_RULE,
                    outcome->rule->name);
        }
    }
}

// Editors take each line of the report for a finding, so these go to the log.
static void log_notices(const Report *report, const FileResult *file)
{
    const NoticeList notices = notices_for_people(report->arena, file, report->shows_all);
    FOR_EACH (const Notice, notice, notices) {
        if (!notice_is_failure(notice)) {
            report_log(report, text_format(report->arena, "%s: %s",
                                           unicode_printable(report->arena, file->path),
                                           notice_sentence(report->arena, notice)));
        }
    }
}

const char *report_compact(const Report *report)
{
    FOR_EACH (const FileResult, file, report->files) {
        write_file(report, file);
        log_notices(report, file);
    }
    return NULL;
}
