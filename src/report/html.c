// One self-contained page. It is whole without its scripts, which add filters and folds.
#include "report/html.h"

#include "base/embedded.h"
#include "base/escape.h"
#include "base/text.h"
#include "report/report.h"
#include "report/wording.h"
#include "view/view_html.h"

static const char *subject_of_review(const Review *review)
{
    return text_is_blank(review->file->study) ? review->file->path : review->file->study;
}

static void write_head(const Report *report, ReviewList reviews, StudyReviewList studies)
{
    const Review *only = reviews.count == 1 ? reviews.items[0] : NULL;
    const char *subject = study_covers_all(studies, reviews) ? studies.items[0]->name
                          : only                             ? subject_of_review(only)
                                 : wording_count(report->arena, reviews.count, "file");
    fprintf(report->stream,
            "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
            "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
            "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
            "style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n"
            "<title>Define-XML review of %s: %s</title>\n<style>\n%s%s%s</style>\n</head>\n",
            escape_xml(report->arena, subject), verdict_name(overall_verdict(studies, reviews)),
            embedded_file("src/view/base.css").data, embedded_file("src/report/html.css").data,
            embedded_file("src/view/view.css").data);
}

static void write_verdicts(const Article *article, ReviewList reviews)
{
    html_open_table(article, "files", "File,Verdict,Why");
    FOR_EACH (const Review, review, reviews) {
        fprintf(article->stream, "<tr><td><a href=\"#f%zu\">%s</a></td><td>", review->number,
                escape_xml(article->arena, review->file->path));
        html_write_badge(article, verdict_name(review->verdict));
        fputs("</td>", article->stream);
        html_element(article, "td", review->explanation);
        fputs("</tr>\n", article->stream);
    }
    html_close_table(article);
}

static void write_index(const Report *report, ReviewList reviews, StudyReviewList studies)
{
    const Article index = {.arena = report->arena, .stream = report->stream};
    fprintf(report->stream,
            "<header class=\"index\">\n<p class=\"kicker\">Define-XML review</p>\n<h1>%zu files ",
            reviews.count);
    html_write_badge(&index, verdict_name(overall_verdict(studies, reviews)));
    fputs("</h1>\n", report->stream);
    write_verdicts(&index, reviews);
    fputs("</header>\n", report->stream);
}

// The caller closes the <div>.
static void open_verdict(const Article *article, Verdict verdict, const char *explanation)
{
    const char *name = verdict_name(verdict);
    fprintf(article->stream,
            "<div class=\"verdict\" data-status=\"%s\">\n<p><strong>%s</strong> %s</p>\n", name,
            name, escape_xml(article->arena, explanation));
}

static void write_study(const Article *article, const StudyReview *study)
{
    fprintf(article->stream,
            "<article id=\"f%zu\">\n<header>\n<p class=\"kicker\">Review of the study</p>\n",
            article->number);
    html_element(article, "h1", study->name);
    open_verdict(article, study->verdict, study->explanation);
    html_element(article, "p class=\"limits\"", study->limits);
    fputs("</div>\n", article->stream);
    write_verdicts(article, study->parts);
    fputs("</header>\n", article->stream);
    html_write_signing(article, study->files_read, study->signed_facts);
    fputs("</article>\n", article->stream);
}

static void write_total(const Article *article, const char *class_name, size_t count,
                        const char *plural)
{
    fprintf(article->stream, "<li class=\"%s\"><b>%zu</b> %s%s</li>", count ? class_name : "none",
            count, class_name, plural);
}

static void write_verdict(const Article *article)
{
    const Review *review = article->review;
    open_verdict(article, review->verdict, review->explanation);
    if (!review->file->error) {
        fputs("<ul class=\"totals\">", article->stream);
        for (Severity severity = DL_ERROR; severity >= DL_NOTE; severity--) {
            const size_t count = review->summary.by_severity[severity];
            write_total(article, severity_name(severity), count, text_plural(count));
        }
        write_total(article, "cause", review->causes, text_plural(review->causes));
        write_total(article, "accepted", review->summary.accepted, "");
        fputs("</ul>\n", article->stream);
        html_element(article, "p class=\"limits\"", review->limits);
    }
    fputs("</div>\n", article->stream);
}

static void write_opening(const Article *article)
{
    FILE *stream = article->stream;
    fputs("<header>\n<p class=\"kicker\">Define-XML review</p>\n", stream);
    html_element(article, "h1", subject_of_review(article->review));
    write_verdict(article);
    html_write_facts(article, article->review->facts);
    fputs("</header>\n", stream);
}

static void write_navigation(const Article *article)
{
    static const struct {
        const char *id;
        const char *label;
        bool needs_findings;
    } links[] = {
        {"checklist", "Checklist"}, {"overview", "Overview", true}, {"findings", "Findings"},
        {"rules", "Rules", true},   {"judgements", "To judge"},     {"exceptions", "Accepted"},
        {"evidence", "Files read"}, {"sign-off", "Sign-off"},
    };
    fputs("<nav aria-label=\"Sections\">", article->stream);
    for (size_t i = 0; i < COUNT_OF(links); i++) {
        if (!links[i].needs_findings || article->review->file->findings.count) {
            fprintf(article->stream, "<a href=\"#f%zu-%s\">%s</a> ", article->number, links[i].id,
                    links[i].label);
        }
    }
    const char *define = html_define_target(article, NULL);
    if (define) {
        fprintf(article->stream, "<a href=\"#%s\">The define</a>", define);
    }
    fputs("</nav>\n", article->stream);
}

static void write_article(const Article *article)
{
    fprintf(article->stream, "<article id=\"f%zu\">\n", article->number);
    write_opening(article);
    if (!article->review->file->error) {
        write_navigation(article);
        html_write_checklist(article);
        html_write_overview(article);
        html_write_findings(article);
        html_write_closing(article);
    }
    fputs("</article>\n", article->stream);
}

static void write_each(const Report *report, ReviewList reviews,
                       void (*write)(const Article *article))
{
    FOR_EACH (const Review, review, reviews) {
        write(&(Article){report->arena, report->stream, review, review->number, report->shows_all});
    }
}

const char *report_html(const Report *report)
{
    const ReviewList reviews = reviews_of(report);
    const StudyReviewList studies = study_reviews_of(report, reviews);
    write_head(report, reviews, studies);
    fputs("<body>\n<main>\n", report->stream);
    if (reviews.count > 1 && !study_covers_all(studies, reviews)) {
        write_index(report, reviews, studies);
    }
    for (size_t i = 0; i < studies.count; i++) {
        write_study(&(Article){report->arena, report->stream, NULL, reviews.count + i + 1},
                    studies.items[i]);
    }
    write_each(report, reviews, write_article);
    fputs("</main>\n", report->stream);
    write_each(report, reviews, html_write_define);
    fprintf(report->stream, "<script>\n%s%s%s</script>\n</body>\n</html>\n",
            embedded_file("src/report/html.js").data,
            embedded_file("src/report/html_define.js").data, view_script(report->arena));
    return NULL;
}
