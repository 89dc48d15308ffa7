#include "report/findings_table.h"

#include "base/buffer.h"
#include "base/text.h"
#include "base/unicode.h"
#include "catalogue/terms.h"
#include "report/notices.h"
#include "report/wording.h"

static Row *start_row(Table *table, const FileResult *file, const char *status)
{
    Row *row = table_add_row(table);
    row_add_text(row, unicode_printable(table->arena, file->path));
    row_add_text(row, status);
    return row;
}

const char *pinnacle_ids(Arena *arena, const Rule *rule)
{
    StringList ids = {0};
    FOR_EACH (const char, id, rule->also) {
        for (size_t i = 0; i < terms_pinnacle_prefixes.values.count; i++) {
            if (text_starts_with(id, terms_pinnacle_prefixes.values.items[i])) {
                LIST_PUSH(arena, ids, id);
            }
        }
    }
    return wording_join(arena, ids, ", ");
}

static void add_finding(Table *table, const FileResult *file, const Finding *finding)
{
    static const CellStyle styles[] = {
        [DL_NOTE] = CELL_PLAIN, [DL_WARNING] = CELL_WARNING, [DL_ERROR] = CELL_BAD};
    Arena *arena = table->arena;
    Buffer related = {.arena = arena};
    FOR_EACH (const Related, place, finding->related) {
        buffer_add_separated(&related, "; ", wording_related(arena, place));
    }
    Row *row = start_row(table, file, finding->reason ? "accepted" : "open");
    row_add_text(row, severity_name(finding->severity))->style =
        finding->reason ? CELL_PLAIN : styles[finding->severity];
    row_add_text(row, finding->rule->name);
    row_add_text(row, unicode_printable(arena, text_or(finding->dataset, "")));
    row_add_text(row, unicode_printable(arena, text_or(finding->variable, "")));
    row_add_text(row, finding->message);
    row_add_text(row, finding->help);
    row_add_number(row, (long long)finding->position.line);
    row_add_number(row, (long long)finding->position.column);
    row_add_text(row, unicode_printable(arena, text_or(finding->oid, "")));
    row_add_text(row, buffer_text(&related));
    TableCell *reason = row_add_text(row, finding->reason ? wording_reason(arena, finding)
                                                          : wording_lapse(arena, finding));
    reason->style = finding->reason && finding_lacks_reason(finding) ? CELL_WARNING : CELL_PLAIN;
    row_add_text(row, finding->fingerprint);
    row_add_text(row, finding->cause);
    row_add_text(row, pinnacle_ids(arena, finding->rule));
    row_add_text(row, finding->cell);
}

const Table *findings_table(Arena *arena, FileResultList files)
{
    Table *table = table_new(arena, "Findings",
                             "File,Status,Severity,Rule,Dataset,Variable,Message,Help,Line,Column,"
                             "OID,Related,Reason,Fingerprint,Cause,Pinnacle 21,Cell");
    FOR_EACH (const FileResult, file, files) {
        FOR_EACH (const Finding, finding, file->findings) {
            add_finding(table, file, finding);
        }
        FOR_EACH (const Finding, finding, file->accepted) {
            add_finding(table, file, finding);
        }
        const NoticeList notices = notices_of_file(arena, file);
        FOR_EACH (const Notice, notice, notices) {
            row_cell(start_row(table, file, notice_label(notice)), "Message")->text = notice->text;
        }
    }
    return table;
}
