// The define in the HTML report, with each finding marked on its row.
#include "base/text.h"
#include "report/html.h"
#include "view/view_html.h"
#include "view/view_places.h"

static const char *prefix_of(const Article *article)
{
    return text_format(article->arena, "d%zu-", article->number);
}

static const char *anchor_of_finding(const Article *article, const Finding *finding)
{
    const View *view = article->review->file->view;
    const char *anchor = view_anchor_at(article->arena, view, finding->position, finding->dataset,
                                        finding->variable);
    // A workbook's row that was left out as a repeat is marked on the one that counts.
    if (!anchor && finding->related.count) {
        anchor =
            view_anchor_at(article->arena, view, finding->related.items[0]->position, NULL, NULL);
    }
    return text_or(anchor, view->sections.items[0]->anchor);
}

const char *html_define_target(const Article *article, const Finding *finding)
{
    if (!article->review->file->view) {
        return NULL;
    }
    return text_format(article->arena, "%s%s", prefix_of(article),
                       finding ? anchor_of_finding(article, finding) : "");
}

static void add_mark(const Article *article, Map *marks, const Finding *finding)
{
    Arena *arena = article->arena;
    const char *anchor = anchor_of_finding(article, finding);
    ViewMarkList *list = map_get(marks, anchor);
    if (!list) {
        list = ARENA_NEW(arena, ViewMarkList);
        map_add(arena, marks, anchor, list);
    }
    ViewMark *mark = ARENA_NEW(arena, ViewMark);
    mark->tone = finding->reason ? "accepted" : severity_name(finding->severity);
    mark->label = text_format(arena, "%s[%s]", mark->tone, finding->rule->name);
    mark->target = finding->reason
                       ? text_format(arena, "f%zu-exceptions", article->number)
                       : text_format(arena, "f%zu-%zu", article->number, finding->sequence);
    mark->text = finding->message;
    LIST_PUSH(arena, *list, mark);
}

void html_write_define(const Article *article)
{
    const FileResult *file = article->review->file;
    if (!file->view) {
        return;
    }
    Article own = *article;
    own.arena = arena_new_child(article->arena);
    ViewSetting setting = {.prefix = prefix_of(&own),
                           .home_target = text_format(own.arena, "f%zu", own.number),
                           .home_label = text_format(own.arena, "Review of %s", file->path)};
    for (Severity severity = DL_ERROR; severity >= DL_NOTE; severity--) {
        FOR_EACH (const Finding, finding, file->findings) {
            if (finding->severity == severity) {
                add_mark(&own, &setting.marks, finding);
            }
        }
    }
    FOR_EACH (const Finding, finding, file->accepted) {
        add_mark(&own, &setting.marks, finding);
    }
    Buffer html = {.arena = own.arena};
    view_write_html(&html, file->view, &setting);
    fwrite(html.bytes, 1, html.size, own.stream);
    arena_free(own.arena);
}
