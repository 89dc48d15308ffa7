// One page without scripts: a table for each section, with the old and the new side by side.
#include <string.h>

#include "base/buffer.h"
#include "base/embedded.h"
#include "base/escape.h"
#include "base/path.h"
#include "base/text.h"
#include "diff/diff_formats.h"
#include "diff/words.h"

static void put(const DiffReport *page, const char *text)
{
    Buffer escaped = {.arena = page->arena};
    escape_xml_lines(&escaped, text_or(text, ""));
    fputs(buffer_text(&escaped), page->stream);
}

static void put_between(const DiffReport *page, const char *start, const char *text,
                        const char *end)
{
    fputs(start, page->stream);
    put(page, text);
    fputs(end, page->stream);
}

static void write_value(const DiffReport *page, const Change *change, PassageList passages,
                        Side side)
{
    const char *start = side == OLD ? "<del>" : "<ins>";
    const char *end = side == OLD ? "</del>" : "</ins>";
    fputs("<td class=\"value\">", page->stream);
    FOR_EACH (const Passage, passage, passages) {
        const char *text = passage->texts[side];
        const char *words = passage->is_same ? "" : text_trim(page->arena, text);
        if (*words) {
            put_between(page, start, words, end);
        }
        put(page, text + (*words ? strspn(text, " \t\r\n") + strlen(words) : 0));
    }
    if (!passages.count && change->values[side]) {
        put_between(page, side == OLD ? "<del class=\"whole\">" : "<ins class=\"whole\">",
                    change->values[side], end);
    } else if (!passages.count) {
        fputs("<span class=\"none\">none</span>", page->stream);
    }
    fputs("</td>", page->stream);
}

static void write_users(const DiffReport *page, const Change *change, const char *lead)
{
    if (change->used_by.count) {
        fprintf(page->stream, "<small>%s ", lead);
        put(page, users_text(page->arena, change, MOST_USERS_SHOWN));
        fputs("</small>", page->stream);
    }
}

static void write_change(const DiffReport *page, const Change *change)
{
    const char *type = change_type_name(change->type);
    fprintf(page->stream, "<tr><td><span class=\"badge %s\">%s</span></td><td>", type, type);
    const char *subject = subject_title(page->arena, change);
    if (subject) {
        put_between(page, "<b>", subject, "</b> ");
    }
    put_between(page, "<span class=\"field\">",
                change->field || change->place.entry ? change->field : change->place.kind,
                "</span>");
    if (!users_are_of_topic(change)) {
        write_users(page, change, "The same in");
    }
    fputs("</td>", page->stream);
    if (change->field) {
        const PassageList passages =
            words_compare(page->arena, change->values[OLD], change->values[NEW]);
        write_value(page, change, passages, OLD);
        write_value(page, change, passages, NEW);
    } else {
        put_between(page, "<td class=\"value\" colspan=\"2\">", change_gist(change), "");
        put_between(page, "<small>", details_text(page->arena, change, false), "</small></td>");
    }
    fputs("</tr>\n", page->stream);
}

static void write_topic(const DiffReport *report, size_t first, size_t end)
{
    const ChangeList changes = report->diff->changes;
    for (size_t i = first; i < end; i++) {
        DiffReport page = *report;
        page.arena = arena_new_child(report->arena);
        if (i == first) {
            put_between(&page, "<tbody><tr class=\"topic\"><th colspan=\"4\" scope=\"rowgroup\">",
                        topic_title(page.arena, changes.items[i]), "");
            if (users_are_of_topic(changes.items[i])) {
                write_users(&page, changes.items[i], "Used by");
            }
            fputs("</th></tr>\n", page.stream);
        }
        write_change(&page, changes.items[i]);
        arena_free(page.arena);
    }
    fputs("</tbody>\n", report->stream);
}

static size_t section_end(ChangeList changes, size_t first)
{
    size_t end = first;
    while (end < changes.count &&
           text_equal(section_title(changes.items[end]), section_title(changes.items[first]))) {
        end++;
    }
    return end;
}

static void write_sections(const DiffReport *report)
{
    FILE *stream = report->stream;
    const ChangeList changes = report->diff->changes;
    fputs("<nav>", stream);
    for (size_t i = 0; i < changes.count; i = section_end(changes, i)) {
        fprintf(stream, "<a href=\"#s%zu\">%s <small>%zu</small></a>", i,
                section_title(changes.items[i]), section_end(changes, i) - i);
    }
    fputs("</nav>\n", stream);
    for (size_t i = 0; i < changes.count;) {
        fprintf(stream,
                "<h2 id=\"s%zu\">%s</h2>\n<table><thead><tr><th>Change</th><th>What</th>"
                "<th>Old</th><th>New</th></tr></thead>\n",
                i, section_title(changes.items[i]));
        for (const size_t end = section_end(changes, i); i < end; i = topic_end(changes, i)) {
            write_topic(report, i, topic_end(changes, i));
        }
        fputs("</table>\n", stream);
    }
}

static void write_opening(const DiffReport *report, const char *subject)
{
    Arena *arena = report->arena;
    const Diff *diff = report->diff;
    put_between(report, "<p class=\"kicker\">What changed</p>\n<h1>", subject, "</h1>\n<dl>");
    for (Side side = OLD; side < SIDE_COUNT; side++) {
        fprintf(report->stream, "<div><dt>%s</dt><dd>%s <small>%s</small></dd></div>",
                side == OLD ? "Old" : "New", escape_xml(arena, diff->inputs[side].path),
                input_dialect(arena, &diff->inputs[side]));
    }
    fprintf(report->stream, "</dl>\n<p class=\"verdict %s\"><strong>%s</strong>",
            diff->changes.count ? "changed" : "added", diff_verdict(arena, diff));
    put_between(report, "<small>", diff_limits(arena, diff), "</small></p>\n");
}

const char *diff_as_html(const DiffReport *report)
{
    const DiffInput *newer = &report->diff->inputs[NEW];
    const char *subject = text_is_blank(newer->define->study_name) ? path_name(newer->path)
                                                                   : newer->define->study_name;
    fprintf(report->stream,
            "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
            "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
            "<meta http-equiv=\"Content-Security-Policy\" "
            "content=\"default-src 'none'; style-src 'unsafe-inline'\">\n"
            "<title>What changed: %s</title>\n<style>\n%s%s</style>\n</head>\n<body>\n<main>\n",
            escape_xml(report->arena, subject), embedded_file("src/view/base.css").data,
            embedded_file("src/diff/diff.css").data);
    write_opening(report, subject);
    if (report->diff->changes.count) {
        write_sections(report);
    }
    fputs("<footer>definelint " PACKAGE_VERSION "</footer>\n</main>\n</body>\n</html>\n",
          report->stream);
    return NULL;
}
