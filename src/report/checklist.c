// The review checklist in Markdown, to go through, sign and file.
#include "base/text.h"
#include "report/escape.h"
#include "report/report.h"
#include "report/review.h"
#include "report/wording.h"

static void write_cell(const Report *report, const char *text)
{
    fprintf(report->stream, " %s |", escape_markdown(report->arena, text));
}

static void write_overview(const Report *report, ReviewList reviews)
{
    fprintf(
        report->stream,
        "# Review of %zu files\n\n**Verdict: %s.**\n\n| File | Verdict | Why |\n|---|---|---|\n",
        reviews.count, verdict_name(reviews_verdict(reviews)));
    FOR_EACH (const Review, review, reviews) {
        putc('|', report->stream);
        write_cell(report, review->file->path);
        write_cell(report, verdict_name(review->verdict));
        write_cell(report, review->explanation);
        putc('\n', report->stream);
    }
}

static void write_opening(const Report *report, const Review *review)
{
    Arena *arena = report->arena;
    fprintf(report->stream, "# Review checklist for %s\n\n",
            escape_markdown(arena, review->file->path));
    FOR_EACH (const Fact, fact, review->facts) {
        fprintf(report->stream, "- **%s:** %s\n", fact->label, escape_markdown(arena, fact->value));
    }
    fprintf(report->stream, "\n**Verdict: %s.** %s\n", verdict_name(review->verdict),
            escape_markdown(arena, review->explanation));
}

static void write_items(const Report *report, const Review *review)
{
    fputs("\n## Checks\n\n| No. | Item | Status | Detail |\n|--:|---|---|---|\n", report->stream);
    FOR_EACH (const ReviewItem, item, review->items) {
        const char *emphasis = item->status <= ITEM_TO_REVIEW ? "**" : "";
        const char *rules = item_rule_names(report->arena, item);
        fprintf(report->stream, "| %zu | %s | %s%s%s |", item->number, item->title, emphasis,
                item_status_name(item->status), emphasis);
        write_cell(report, *rules ? text_format(report->arena, "%s. Rules: %s", item->detail, rules)
                                  : item->detail);
        putc('\n', report->stream);
    }
}

static void start_finding_row(const Report *report, const Finding *finding)
{
    fprintf(report->stream, "| %zu | %s |", finding->position.line,
            severity_name(finding->severity));
    write_cell(report, finding->rule->name);
}

static void write_findings(const Report *report, const Review *review)
{
    fputs(review->file->findings.count ? "\n## Findings\n" : "", report->stream);
    FOR_EACH (const ReviewItem, item, review->items) {
        if (item->findings.count) {
            fprintf(report->stream,
                    "\n### %zu. %s\n\n| Line | Severity | Rule | Finding |\n|--:|---|---|---|\n",
                    item->number, item->title);
        }
        FOR_EACH (const Finding, finding, item->findings) {
            start_finding_row(report, finding);
            write_cell(report, wording_whole(report->arena, finding, "; "));
            putc('\n', report->stream);
        }
    }
}

static void write_judgements(const Report *report, const Review *review)
{
    fputs("\n## For a person to judge\n\n", report->stream);
    FOR_EACH (const char, judgement, review->judgements) {
        fprintf(report->stream, "- [ ] %s\n", judgement);
    }
}

static void write_accepted(const Report *report, const Review *review)
{
    fputs("\n## Accepted findings\n\n", report->stream);
    fputs(review->file->accepted.count ? "| Line | Severity | Rule | Dataset | Variable | Finding "
                                         "| Reason |\n|--:|---|---|---|---|---|---|\n"
                                       : "None.\n",
          report->stream);
    FOR_EACH (const Finding, finding, review->file->accepted) {
        const char *emphasis = finding_lacks_reason(finding) ? "**" : "";
        start_finding_row(report, finding);
        write_cell(report, finding->dataset);
        write_cell(report, finding->variable);
        write_cell(report, finding->message);
        fprintf(report->stream, " %s%s%s |\n", emphasis,
                escape_markdown(report->arena, wording_reason(report->arena, finding)), emphasis);
    }
    // The items have said all the other notices.
    fputs(review->file->stale.count ? "\n" : "", report->stream);
    FOR_EACH (const Notice, notice, review->notices) {
        if (notice->kind == NOTICE_STALE) {
            fprintf(report->stream, "- %s\n",
                    escape_markdown(report->arena, notice_sentence(report->arena, notice)));
        }
    }
}

static void write_sign_off(const Report *report)
{
    fputs("\n## Sign-off\n\n| Role | Name | Date | Signature |\n|---|---|---|---|\n",
          report->stream);
    for (size_t i = 0; i < SIGNER_COUNT; i++) {
        fprintf(report->stream, "| %s | | | |\n", review_signers[i]);
    }
}

const char *report_checklist(const Report *report)
{
    const ReviewList reviews = reviews_of(report->arena, report->files);
    if (reviews.count > 1) {
        write_overview(report, reviews);
    }
    FOR_EACH (const Review, review, reviews) {
        fputs(reviews.count > 1 ? "\n" : "", report->stream);
        write_opening(report, review);
        if (review->file->error) {
            continue;
        }
        write_items(report, review);
        write_findings(report, review);
        write_judgements(report, review);
        write_accepted(report, review);
        write_sign_off(report);
    }
    return NULL;
}
