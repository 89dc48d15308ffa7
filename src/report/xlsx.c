// The review as an Excel workbook.
#include "base/unicode.h"
#include "report/findings_table.h"
#include "report/report.h"
#include "report/review.h"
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
        const char *open = wording_severities(table->arena, &review->summary);
        row_add_text(add_labelled_row(table, "Open findings"), *open ? open : "none");
    }
    table_add_row(table);
}

static const Table *summary_table(Arena *arena, ReviewList reviews)
{
    Table *table = table_new(arena, "Summary", "Label,Value");
    table->is_bare = true;
    if (reviews.count > 1) {
        add_verdict(table, "All files", reviews_verdict(reviews));
        table_add_row(table);
    }
    FOR_EACH (const Review, review, reviews) {
        add_summary(table, review);
    }
    for (size_t i = 0; i < SIGNER_COUNT; i++) {
        add_labelled_row(table, review_signers[i]);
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
        row_add_text(row, item_rule_names(table->arena, item));
    }
    FOR_EACH (const char, judgement, review->judgements) {
        const Row *row = start_row(table, review->file);
        row_cell(row, "Item")->text = judgement;
        row_cell(row, "Status")->text = "for a person to judge";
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
}

const char *report_xlsx(const Report *report)
{
    Arena *arena = report->arena;
    const ReviewList reviews = reviews_of(arena, report->files);
    Table *checklist = table_new(arena, "Checklist", "File,No.,Item,Status,Detail,Rules");
    Table *rules = table_new(
        arena, "Rules",
        "File,Rule,Severity,State,Findings,What is wrong,Why it matters,How to fix it,Also");
    FOR_EACH (const Review, review, reviews) {
        add_checklist(checklist, review);
        for (size_t i = 0; i < review->file->outcome_count; i++) {
            add_rule(rules, review->file, &review->file->outcomes[i]);
        }
    }
    TableList sheets = {0};
    LIST_PUSH(arena, sheets, summary_table(arena, reviews));
    LIST_PUSH(arena, sheets, checklist);
    LIST_PUSH(arena, sheets, findings_table(arena, report->files));
    LIST_PUSH(arena, sheets, rules);
    return workbook_write(arena, report->stream, sheets);
}
