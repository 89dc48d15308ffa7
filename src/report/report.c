#include "report/report.h"

static const char *(*const writers[FORMAT_COUNT])(const Report *report) = {
    [FORMAT_TEXT] = report_text,   [FORMAT_COMPACT] = report_compact,
    [FORMAT_JSON] = report_json,   [FORMAT_SARIF] = report_sarif,
    [FORMAT_JUNIT] = report_junit, [FORMAT_GITHUB] = report_github,
    [FORMAT_CSV] = report_csv,     [FORMAT_CHECKLIST] = report_checklist,
    [FORMAT_HTML] = report_html,   [FORMAT_XLSX] = report_xlsx,
};

const char *report_write(FormatId format, const Report *report)
{
    return writers[format](report);
}

void report_log(const Report *report, const char *text)
{
    if (report->log && !fflush(report->stream) && !ferror(report->stream)) {
        fprintf(report->log, "definelint: %s\n", text);
    }
}
