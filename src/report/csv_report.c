// The findings as CSV, for Excel.
#include "sheet/csv.h"

#include "report/findings_table.h"
#include "report/report.h"

const char *report_csv(const Report *report)
{
    csv_write(report->stream, findings_table(report->arena, report->files), CSV_WITH_MARK);
    return NULL;
}
