// The review checklist in Markdown, to go through, sign and file.
#include "base/escape.h"
#include "base/text.h"
#include "report/report.h"
#include "report/study_review.h"
#include "report/wording.h"

static void write_cell(const Report *report, const char *text)
{
    fprintf(report->stream, " %s |", escape_markdown(report->arena, text));
}

static void write_verdicts(const Report *report, ReviewList reviews)
{
    fputs("\n| File | Verdict | Why |\n|---|---|---|\n", report->stream);
    FOR_EACH (const Review, review, reviews) {
        putc('|', report->stream);
        write_cell(report, review->file->path);
        write_cell(report, verdict_name(review->verdict));
        write_cell(report, review->explanation);
        putc('\n', report->stream);
    }
}

static void write_facts(const Report *report, FactList facts)
{
    FOR_EACH (const Fact, fact, facts) {
        fprintf(report->stream, "- **%s:** %s\n", fact->label,
                escape_markdown(report->arena, fact->value));
    }
}

// NULL writes nothing.
static void write_paragraph(const Report *report, const char *text)
{
    if (text) {
        fprintf(report->stream, "\n%s\n", escape_markdown(report->arena, text));
    }
}

static void write_opening(const Report *report, const Review *review)
{
    Arena *arena = report->arena;
    fprintf(report->stream, "# Review checklist for %s\n\n",
            escape_markdown(arena, review->file->path));
    write_facts(report, review->facts);
    fprintf(report->stream, "\n**Verdict: %s.** %s\n", verdict_name(review->verdict),
            escape_markdown(arena, review->explanation));
    write_paragraph(report, review->limits);
}

static void write_items(const Report *report, const Review *review)
{
    fputs("\n## Checks\n\n| No. | Item | Status | Detail |\n|--:|---|---|---|\n", report->stream);
    FOR_EACH (const ReviewItem, item, review->items) {
        const char *emphasis = item->status <= ITEM_TO_REVIEW ? "**" : "";
        const char *rules = wording_tallies(report->arena, item->tallies);
        fprintf(report->stream, "| %zu | %s | %s%s%s |", item->number, item->title, emphasis,
                item_status_name(item->status), emphasis);
        write_cell(report, *rules ? text_format(report->arena, "%s. Rules: %s", item->detail, rules)
                                  : item->detail);
        putc('\n', report->stream);
    }
}

static const char *place_heading(const Review *review)
{
    return review->file->is_workbook ? "Cell" : "Line";
}

static void start_finding_row(const Report *report, const Finding *finding)
{
    putc('|', report->stream);
    write_cell(report, finding->cell ? finding->cell
                                     : text_format(report->arena, "%zu", finding->position.line));
    fprintf(report->stream, " %s |", wording_severity(report->arena, finding));
    write_cell(report, finding->rule->name);
}

static void write_findings(const Report *report, const Review *review)
{
    Arena *arena = report->arena;
    const Folding *open = &review->open;
    if (!open->shown.count) {
        return;
    }
    fprintf(report->stream, "\n## Findings\n\n%s.%s\n", review_open_findings(arena, review),
            folds_count_findings(open->shown) > open->shown.count
                ? " A cause is shown once; --all shows each finding."
                : "");
    fprintf(report->stream, "\n| %s | Severity | Rule | Finding |\n|--:|---|---|---|\n",
            place_heading(review));
    FOR_EACH (const Fold, fold, open->shown) {
        start_finding_row(report, fold->lead);
        write_cell(report, fold_with_sentence(arena, fold, wording_whole(arena, fold->lead, "; ")));
        putc('\n', report->stream);
    }
    if (open->held_back.count) {
        write_paragraph(report, text_format(arena, "Not shown: %s. --all shows them.",
                                            folds_sentence(arena, open->held_back)));
    }
}

static void write_judgements(const Report *report, const Review *review)
{
    if (!review->judgements.count) {
        return;
    }
    fputs("\n## For a person to judge\n\n", report->stream);
    FOR_EACH (const char, judgement, review->judgements) {
        fprintf(report->stream, "- [ ] %s\n", judgement);
    }
}

static void write_accepted(const Report *report, const Review *review)
{
    fputs("\n## Accepted findings\n\n", report->stream);
    if (review->file->accepted.count) {
        fprintf(report->stream,
                "| %s | Severity | Rule | Dataset | Variable | Finding | Reason |\n"
                "|--:|---|---|---|---|---|---|\n",
                place_heading(review));
    } else {
        fputs("None.\n", report->stream);
    }
    FOR_EACH (const Fold, fold, review->accepted.shown) {
        const Finding *finding = fold->lead;
        const char *emphasis = finding_lacks_reason(finding) ? "**" : "";
        start_finding_row(report, finding);
        write_cell(report, finding->dataset);
        write_cell(report, finding->variable);
        write_cell(report, fold_with_sentence(report->arena, fold, finding->message));
        fprintf(report->stream, " %s%s%s |\n", emphasis,
                escape_markdown(report->arena, wording_reason(report->arena, finding)), emphasis);
    }
    write_paragraph(report, review_accepted_unshown(report->arena, review));
    // The items have said all the other notices.
    fputs(review->file->stale.count ? "\n" : "", report->stream);
    FOR_EACH (const Notice, notice, review->notices) {
        if (notice->kind == NOTICE_STALE) {
            fprintf(report->stream, "- %s\n",
                    escape_markdown(report->arena, notice_sentence(report->arena, notice)));
        }
    }
}

static void write_files(const Report *report, FileReadList files)
{
    const Table *table = review_files_table(report->arena, files);
    fprintf(report->stream, "\n## %s\n\n| %s |\n|---|---|--:|--:|---|\n", table->name,
            text_join(report->arena, table->columns, " | "));
    FOR_EACH (const Row, row, table->rows) {
        putc('|', report->stream);
        for (size_t i = 0; i < table->columns.count; i++) {
            write_cell(report, row->cells[i].text);
        }
        putc('\n', report->stream);
    }
    write_paragraph(report, review_digest_recipe);
    fprintf(report->stream, "\n    %s\n", review_digest_command);
}

static void write_sign_off(const Report *report, FactList facts)
{
    fputs("\n## Sign-off\n\n", report->stream);
    write_facts(report, facts);
    fputs("\n| Role | Name | Date | Signature |\n|---|---|---|---|\n", report->stream);
    for (size_t i = 0; i < SIGNER_COUNT; i++) {
        fprintf(report->stream, "| %s | | | |\n", review_signers[i]);
    }
}

static void write_study(const Report *report, const StudyReview *study)
{
    fprintf(report->stream, "# Review of study %s\n\n**Verdict: %s.** %s\n",
            escape_markdown(report->arena, study->name), verdict_name(study->verdict),
            study->explanation);
    write_paragraph(report, study->limits);
    write_verdicts(report, study->parts);
    write_files(report, study->files_read);
    write_sign_off(report, study->signed_facts);
}

const char *report_checklist(const Report *report)
{
    const ReviewList reviews = reviews_of(report);
    const StudyReviewList studies = study_reviews_of(report, reviews);
    const bool has_overview = reviews.count > 1 && !study_covers_all(studies, reviews);
    if (has_overview) {
        fprintf(report->stream, "# Review of %zu files\n\n**Verdict: %s.**\n", reviews.count,
                verdict_name(overall_verdict(studies, reviews)));
        write_verdicts(report, reviews);
    }
    FOR_EACH (const StudyReview, study, studies) {
        fputs(has_overview ? "\n" : "", report->stream);
        write_study(report, study);
    }
    FOR_EACH (const Review, review, reviews) {
        fputs(has_overview || studies.count ? "\n" : "", report->stream);
        write_opening(report, review);
        if (review->file->error) {
            continue;
        }
        write_items(report, review);
        write_findings(report, review);
        write_judgements(report, review);
        write_accepted(report, review);
        write_files(report, review->file->files_read);
        write_sign_off(report, review->signed_facts);
    }
    return NULL;
}
