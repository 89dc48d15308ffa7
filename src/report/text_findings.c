// The default report: each cause with its source line, then a summary.
#include "base/unicode.h"
#include "report/folding.h"
#include "report/terminal.h"
#include "report/wording.h"

enum {
    CAUSES_SHOWN = 20,
    LEAST_GUTTER = 4,
};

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

static void write_aside(const Report *report, int gutter, const char *text)
{
    const Palette *color = terminal_palette(report);
    if (text) {
        fprintf(report->stream, "%*s %s=%s %s\n", gutter, "", color->frame, color->plain, text);
    }
}

static void write_fold(const Report *report, const FileResult *file, const Fold *fold)
{
    const Finding *finding = fold->lead;
    const Palette *color = terminal_palette(report);
    FILE *stream = report->stream;
    const int digits = snprintf(NULL, 0, "%zu", finding->position.line);
    const int gutter = digits > LEAST_GUTTER ? digits : LEAST_GUTTER;
    fprintf(stream, "%s%s[%s]%s%s: %s%s\n", color->severity[finding->severity],
            severity_name(finding->severity), finding->rule->name, color->plain, color->strong,
            finding->message, color->plain);
    fprintf(stream, "  %s-->%s %s", color->frame, color->plain,
            unicode_printable(report->arena, file->path));
    if (finding->cell) {
        fprintf(stream, ": %s", finding->cell);
    } else if (!file->is_folder && !file->is_workbook) {
        fprintf(stream, ":%zu:%zu", finding->position.line, finding->position.column);
    }
    putc('\n', stream);
    write_excerpt(report, finding, gutter);
    FOR_EACH (const Related, related, finding->related) {
        write_aside(report, gutter, wording_related(report->arena, related));
    }
    write_aside(report, gutter, fold_sentence(report->arena, fold));
    write_aside(report, gutter, wording_lapse(report->arena, finding));
    fprintf(stream, "%*s %s=%s %shelp:%s %s\n\n", gutter, "", color->frame, color->plain,
            color->strong, color->plain, finding->help);
}

static void write_findings(const Report *report, const FileResult *file, Unshown *unshown)
{
    const Folding folding =
        folding_of(report->arena, file->findings,
                   (FoldingLimits){report->shows_all, DL_WARNING, CAUSES_SHOWN});
    FOR_EACH (const Fold, fold, folding.shown) {
        write_fold(report, file, fold);
        unshown->repeats += fold->findings.count - 1;
    }
    FOR_EACH (const Fold, fold, folding.held_back) {
        *(fold->lead->severity == DL_NOTE ? &unshown->notes : &unshown->further) +=
            fold->findings.count;
    }
}

const char *report_text(const Report *report)
{
    Unshown unshown = {0};
    FOR_EACH (const FileResult, file, report->files) {
        Report of_file = *report;
        of_file.arena = arena_new_child(report->arena);
        write_findings(&of_file, file, &unshown);
        arena_free(of_file.arena);
    }
    terminal_write_summary(report, unshown);
    return NULL;
}
