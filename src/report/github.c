// Workflow commands, which GitHub Actions turns into annotations.
#include <string.h>

#include "base/text.h"
#include "base/unicode.h"
#include "report/notices.h"
#include "report/report.h"
#include "report/wording.h"

static const char message_specials[] = "%\n";
static const char property_specials[] = "%\n:,";

static void write_escaped(FILE *stream, const char *text, const char *specials)
{
    for (; *text; text++) {
        if (strchr(specials, *text)) {
            fprintf(stream, "%%%02X", (unsigned)*text);
        } else if (text_starts_with(text, "##[")) {
            // The runner obeys this older form of command anywhere in a line.
            fputs("# ", stream);
        } else {
            putc(*text, stream);
        }
    }
}

static void start_command(const Report *report, const char *path, Severity severity)
{
    fprintf(report->stream, "::%s file=", severity == DL_NOTE ? "notice" : severity_name(severity));
    write_escaped(report->stream, unicode_printable(report->arena, path), property_specials);
}

static void end_command(const Report *report, const char *title, const char *message)
{
    fprintf(report->stream, ",title=%s::", title);
    write_escaped(report->stream, message, message_specials);
    putc('\n', report->stream);
}

// For the log alone: GitHub shows few annotations, and those are for findings. The line starts with
// our name so that no path can start a command.
static void write_log_line(const Report *report, const FileResult *file, const char *text)
{
    const char *path = unicode_printable(report->arena, file->path);
    write_escaped(report->stream, text_format(report->arena, "definelint: %s: %s", path, text), "");
    putc('\n', report->stream);
}

static void write_file(const Report *report, const FileResult *file)
{
    Arena *arena = report->arena;
    FOR_EACH (const Finding, finding, file->findings) {
        start_command(report, repository_path_at(file, finding->position), finding->severity);
        fprintf(report->stream, ",line=%zu,col=%zu", finding->position.line,
                finding->position.column);
        end_command(report, finding->rule->name,
                    text_format(arena, "%s%s", wording_cell_prefix(arena, finding),
                                wording_whole(arena, finding, "\n")));
    }
    FOR_EACH (const Finding, finding, file->accepted) {
        write_log_line(report, file,
                       text_format(arena, "accepted: %s at %s: %s (%s)", finding->rule->name,
                                   position_words(arena, finding->position), finding->message,
                                   wording_reason(arena, finding)));
    }
    const NoticeList notices = notices_of_file(arena, file);
    FOR_EACH (const Notice, notice, notices) {
        if (notice_is_failure(notice)) {
            start_command(report, repository_path(file), notice->severity);
            end_command(report, "definelint", notice_sentence(arena, notice));
        } else {
            write_log_line(report, file, notice_sentence(arena, notice));
        }
    }
}

const char *report_github(const Report *report)
{
    FOR_EACH (const FileResult, file, report->files) {
        write_file(report, file);
    }
    return NULL;
}
