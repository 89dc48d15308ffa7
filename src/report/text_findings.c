// The default report: each finding with its source line, then a summary.
#include "base/map.h"
#include "base/unicode.h"
#include "report/terminal.h"

const Palette *terminal_palette(const Report *report)
{
    static const Palette colored = {
        .severity =
            {[DL_NOTE] = "\033[1;36m", [DL_WARNING] = "\033[1;33m", [DL_ERROR] = "\033[1;31m"},
        .strong = "\033[1m",
        .frame = "\033[1;34m",
        .good = "\033[1;32m",
        .plain = "\033[0m"};
    static const Palette plain = {{"", "", "", ""}, "", "", "", ""};
    return report->has_color ? &colored : &plain;
}

static size_t width_of(const char *text)
{
    size_t width = 0;
    while (*text) {
        width += unicode_width(utf8_next(&text));
    }
    return width;
}

static void write_excerpt(const Report *report, const Finding *finding, int gutter)
{
    const Palette *color = terminal_palette(report);
    const Excerpt *excerpt = &finding->excerpt;
    FILE *stream = report->stream;
    if (!*excerpt->before && !*excerpt->marked && !*excerpt->after) {
        return;
    }
    fprintf(stream, "%*s %s|%s\n", gutter, "", color->frame, color->plain);
    fprintf(stream, "%s%*zu |%s %s%s%s\n", color->frame, gutter, finding->position.line,
            color->plain, excerpt->before, excerpt->marked, excerpt->after);
    fprintf(stream, "%*s %s|%s %*s%s^", gutter, "", color->frame, color->plain,
            (int)width_of(excerpt->before), "", color->severity[finding->severity]);
    for (size_t i = width_of(excerpt->marked); i > 1; i--) {
        putc('^', stream);
    }
    fprintf(stream, "%s\n", color->plain);
}

static void write_finding(const Report *report, const char *path, const Finding *finding)
{
    enum {
        LEAST_GUTTER = 4
    };
    const Palette *color = terminal_palette(report);
    FILE *stream = report->stream;
    const int digits = snprintf(NULL, 0, "%zu", finding->position.line);
    const int gutter = digits > LEAST_GUTTER ? digits : LEAST_GUTTER;
    fprintf(stream, "%s%s[%s]%s%s: %s%s\n", color->severity[finding->severity],
            severity_name(finding->severity), finding->rule->name, color->plain, color->strong,
            finding->message, color->plain);
    fprintf(stream, "  %s-->%s %s:%zu:%zu\n", color->frame, color->plain, path,
            finding->position.line, finding->position.column);
    write_excerpt(report, finding, gutter);
    FOR_EACH (const Related, related, finding->related) {
        fprintf(stream, "%*s %s=%s %s at line %zu\n", gutter, "", color->frame, color->plain,
                related->message, related->position.line);
    }
    fprintf(stream, "%*s %s=%s %shelp:%s %s\n\n", gutter, "", color->frame, color->plain,
            color->strong, color->plain, finding->help);
}

// Returns how many findings it did not show.
static size_t write_findings(const Report *report, const FileResult *file)
{
    const char *path = unicode_printable(report->arena, file->path);
    Map counts = {0};
    size_t *shown = ARENA_ARRAY(report->arena, size_t, file->outcome_count);
    for (size_t i = 0; i < file->outcome_count; i++) {
        map_add(report->arena, &counts, file->outcomes[i].rule->name, &shown[i]);
    }
    size_t hidden = 0;
    FOR_EACH (const Finding, finding, file->findings) {
        size_t *count = map_get(&counts, finding->rule->name);
        if (report->shows_all ||
            (finding->severity != DL_NOTE && ++*count <= FINDINGS_SHOWN_PER_RULE)) {
            write_finding(report, path, finding);
        } else {
            hidden++;
        }
    }
    return hidden;
}

const char *report_text(const Report *report)
{
    size_t hidden = 0;
    FOR_EACH (const FileResult, file, report->files) {
        hidden += write_findings(report, file);
    }
    terminal_write_summary(report, hidden);
    return NULL;
}
