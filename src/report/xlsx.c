// The review as an Excel workbook.
#include <string.h>

#include "base/text.h"
#include "base/unicode.h"
#include "report/findings_table.h"
#include "report/report.h"
#include "report/study_review.h"
#include "report/wording.h"
#include "sheet/workbook.h"

static Row *add_labelled_row(Table *table, const char *label)
{
    Row *row = table_add_row(table);
    row_add_text(row, label)->style = CELL_HEADING;
    return row;
}

static void add_verdict(Table *table, const char *label, Verdict verdict)
{
    static const CellStyle styles[] = {[VERDICT_NOT_READY] = CELL_BAD,
                                       [VERDICT_INCOMPLETE] = CELL_WARNING,
                                       [VERDICT_READY] = CELL_GOOD};
    row_add_text(add_labelled_row(table, label), verdict_name(verdict))->style = styles[verdict];
}

static void add_summary(Table *table, const Review *review)
{
    FOR_EACH (const Fact, fact, review->facts) {
        row_add_text(add_labelled_row(table, fact->label), fact->value);
    }
    add_verdict(table, "Verdict", review->verdict);
    row_add_text(add_labelled_row(table, "Why"), review->explanation);
    if (!review->file->error) {
        row_add_text(add_labelled_row(table, "Scope"), review->limits);
        row_add_text(add_labelled_row(table, "Open findings"),
                     review_open_findings(table->arena, review));
    }
    table_add_row(table);
}

static void add_study(Table *table, const StudyReview *study)
{
    row_add_text(add_labelled_row(table, "Whole study"), study->name);
    add_verdict(table, "Study's verdict", study->verdict);
    row_add_text(add_labelled_row(table, "Why"), study->explanation);
    row_add_text(add_labelled_row(table, "Scope"), study->limits);
    table_add_row(table);
}

static const Table *summary_table(Arena *arena, ReviewList reviews, StudyReviewList studies)
{
    Table *table = table_new(arena, "Summary", "Label,Value");
    table->is_bare = true;
    if (reviews.count > 1 && !study_covers_all(studies, reviews)) {
        add_verdict(table, "All files", overall_verdict(studies, reviews));
        table_add_row(table);
    }
    FOR_EACH (const StudyReview, study, studies) {
        add_study(table, study);
    }
    FOR_EACH (const Review, review, reviews) {
        add_summary(table, review);
    }
    return table;
}

static void add_sign_off(Table *table, FactList facts)
{
    if (table->rows.count) {
        table_add_row(table);
    }
    FOR_EACH (const Fact, fact, facts) {
        row_add_text(add_labelled_row(table, fact->label), fact->value);
    }
    table_add_row(table);
    Row *header = table_add_row(table);
    FOR_EACH (const char, column, table->columns) {
        row_add_text(header, column)->style = CELL_HEADING;
    }
    for (size_t i = 0; i < SIGNER_COUNT; i++) {
        Row *row = add_labelled_row(table, review_signers[i]);
        while (row->next < table->columns.count) {
            row_add_text(row, NULL)->style = CELL_TO_FILL_IN;
        }
    }
    table_add_row(table);
    row_add_text(add_labelled_row(table, "Sheet \"Files read\""),
                 text_format(table->arena, "%s %s", review_digest_recipe, review_digest_command));
}

static const Table *sign_off_table(Arena *arena, ReviewList reviews, StudyReviewList studies)
{
    Table *table = table_new(arena, "Sign-off", "Role,Name,Date,Signature");
    table->is_bare = true;
    FOR_EACH (const StudyReview, study, studies) {
        add_sign_off(table, study->signed_facts);
    }
    FOR_EACH (const Review, review, reviews) {
        if (!review->file->error) {
            add_sign_off(table, review->signed_facts);
        }
    }
    return table;
}

static Row *start_row(Table *table, const FileResult *file)
{
    Row *row = table_add_row(table);
    row_add_text(row, unicode_printable(table->arena, file->path));
    return row;
}

static void add_checklist(Table *table, const Review *review)
{
    static const CellStyle styles[ITEM_STATUS_COUNT] = {[ITEM_FAILED] = CELL_BAD,
                                                        [ITEM_NOT_CHECKED] = CELL_WARNING,
                                                        [ITEM_PARTLY_CHECKED] = CELL_WARNING,
                                                        [ITEM_TO_REVIEW] = CELL_WARNING,
                                                        [ITEM_PASSED] = CELL_GOOD};
    FOR_EACH (const ReviewItem, item, review->items) {
        Row *row = start_row(table, review->file);
        row_add_number(row, (long long)item->number);
        row_add_text(row, item->title);
        row_add_text(row, item_status_name(item->status))->style = styles[item->status];
        row_add_text(row, item->detail);
        row_add_text(row, wording_tallies(table->arena, item->tallies));
    }
    FOR_EACH (const char, judgement, review->judgements) {
        const Row *row = start_row(table, review->file);
        row_cell(row, "Item")->text = judgement;
        row_cell(row, "Status")->text = "for a person to judge";
    }
}

static void add_files(Table *table, const char *owner, FileReadList files_read)
{
    const Table *files = review_files_table(table->arena, files_read);
    FOR_EACH (const Row, read, files->rows) {
        Row *row = table_add_row(table);
        row_add_text(row, unicode_printable(table->arena, owner));
        memcpy(row->cells + row->next, read->cells, files->columns.count * sizeof *row->cells);
    }
}

static const char *state_name(const FileResult *file, const RuleOutcome *outcome)
{
    static const char *const names[] = {[RULE_RAN] = "ran",
                                        [RULE_NOT_APPLICABLE] = "not applicable",
                                        [RULE_SWITCHED_OFF] = "switched off",
                                        [RULE_NOT_CHECKED] = "not checked"};
    return outcome->state == RULE_RAN && !rule_ran_fully(file, outcome) ? "ran in part"
                                                                        : names[outcome->state];
}

static void add_rule(Table *table, const FileResult *file, const RuleOutcome *outcome)
{
    Arena *arena = table->arena;
    const Rule *rule = outcome->rule;
    Row *row = start_row(table, file);
    row_add_text(row, rule->name);
    row_add_text(row, severity_name(outcome->severity));
    row_add_text(row, state_name(file, outcome));
    if (outcome->state == RULE_RAN) {
        const size_t count = outcome->kept + outcome->omitted;
        row_add_number(row, (long long)count);
    } else {
        row_add_text(row, NULL); // a zero would look like a pass
    }
    row_add_text(row, rule->title);
    row_add_text(row, rule->why);
    row_add_text(row, rule->fix);
    row_add_text(row, wording_join(arena, rule->also, ", "));
    row_add_text(row, pinnacle_ids(arena, rule));
}

const char *report_xlsx(const Report *report)
{
    Arena *arena = report->arena;
    const ReviewList reviews = reviews_of(report);
    const StudyReviewList studies = study_reviews_of(report, reviews);
    Table *checklist = table_new(arena, "Checklist", "File,No.,Item,Status,Detail,Rules");
    Table *rules = table_new(arena, "Rules",
                             "File,Rule,Severity,State,Findings,What is wrong,Why it matters,How "
                             "to fix it,Also,Pinnacle 21");
    Table *files = table_new(arena, "Files read", "Define,Role,File,Bytes,Rows,SHA-256");
    FOR_EACH (const StudyReview, study, studies) {
        add_files(files, text_format(arena, "study %s", study->name), study->files_read);
    }
    FOR_EACH (const Review, review, reviews) {
        add_checklist(checklist, review);
        add_files(files, review->file->path, review->file->files_read);
        for (size_t i = 0; i < review->file->outcome_count; i++) {
            add_rule(rules, review->file, &review->file->outcomes[i]);
        }
    }
    TableList sheets = {0};
    LIST_PUSH(arena, sheets, summary_table(arena, reviews, studies));
    LIST_PUSH(arena, sheets, checklist);
    LIST_PUSH(arena, sheets, findings_table(arena, report->files));
    LIST_PUSH(arena, sheets, rules);
    LIST_PUSH(arena, sheets, files);
    LIST_PUSH(arena, sheets, sign_off_table(arena, reviews, studies));
    return workbook_write(arena, report->stream, sheets);
}
