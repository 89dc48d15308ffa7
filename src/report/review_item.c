// The status of one item of the checklist.
#include "base/buffer.h"
#include "base/text.h"
#include "catalogue/terms.h"
#include "report/review.h"
#include "report/wording.h"

// What the rules of an item did.
typedef struct {
    size_t rules;
    size_t applicable;
    size_t ran;
    Summary summary;
    size_t unexplained; // accepted without a reason
    NoticeList notices;
    bool has_gaps;
} Evidence;

// How much an item had to check.
typedef struct {
    const char *noun; // NULL if it counts nothing
    size_t count;
} Measure;

static const char *const nouns[COUNT_KINDS] = {
    [COUNT_DATASETS] = "dataset",
    [COUNT_VARIABLES] = "variable",
    [COUNT_VALUES] = "value-level item",
    [COUNT_WHERE_CLAUSES] = "where clause",
    [COUNT_CODELISTS] = "codelist",
    [COUNT_LEAVES] = "link",
    [COUNT_PAGE_REFERENCES] = "page reference",
    [COUNT_ANALYSIS_RESULTS] = "analysis result",
    [COUNT_DEFINITIONS] = "definition",
    [COUNT_REFERENCES] = "reference",
    [COUNT_DATA_FILES] = "data file",
    [COUNT_DATA_ROWS] = "row",
};

const char *item_status_name(ItemStatus status)
{
    static const char *const names[ITEM_STATUS_COUNT] = {[ITEM_FAILED] = "failed",
                                                         [ITEM_NOT_CHECKED] = "not checked",
                                                         [ITEM_PARTLY_CHECKED] = "partly checked",
                                                         [ITEM_TO_REVIEW] = "to review",
                                                         [ITEM_ACCEPTED] = "accepted",
                                                         [ITEM_NOT_APPLICABLE] = "not applicable",
                                                         [ITEM_PASSED] = "passed"};
    return names[status];
}

static Measure measure_of(const FileResult *file, const char *item_id)
{
    const char *noun = terms_note(&terms_checklist_measures, item_id);
    for (CountKind kind = 0; kind < COUNT_KINDS; kind++) {
        if (text_equal(nouns[kind], noun)) {
            return (Measure){noun, file->counts[kind]};
        }
    }
    return (Measure){0};
}

static void tally_rule(Arena *arena, ReviewItem *item, const RuleOutcome *outcome)
{
    RuleTally tally = {.rule = outcome->rule, .count = outcome->omitted};
    FOR_EACH (const Finding, finding, item->findings) {
        if (finding->rule == outcome->rule) {
            tally.first = tally.first ? tally.first : finding;
            tally.count++;
        }
    }
    if (tally.count) {
        RuleTally *kept = ARENA_NEW(arena, RuleTally);
        *kept = tally;
        LIST_PUSH(arena, item->tallies, kept);
    }
}

// Also gives the item its findings and tallies.
static Evidence gather(Arena *arena, const FileResult *file, ReviewItem *item)
{
    Evidence evidence = {.notices = notices_of_item(arena, file, item->id)};
    FOR_EACH (const Notice, notice, evidence.notices) {
        evidence.has_gaps = evidence.has_gaps || !notice_is_failure(notice);
    }
    FOR_EACH (Finding, finding, file->findings) {
        if (text_equal(finding->rule->checklist, item->id)) {
            LIST_PUSH(arena, item->findings, finding);
            evidence.summary.by_severity[finding->severity]++;
        }
    }
    FOR_EACH (const Finding, finding, file->accepted) {
        if (text_equal(finding->rule->checklist, item->id)) {
            evidence.summary.accepted++;
            evidence.unexplained += finding_lacks_reason(finding);
        }
    }
    for (size_t i = 0; i < file->outcome_count; i++) {
        const RuleOutcome *outcome = &file->outcomes[i];
        if (text_equal(outcome->rule->checklist, item->id)) {
            evidence.rules++;
            evidence.applicable += outcome->state != RULE_NOT_APPLICABLE;
            evidence.ran += outcome->state == RULE_RAN;
            evidence.summary.by_severity[outcome->severity] += outcome->omitted;
            tally_rule(arena, item, outcome);
        }
    }
    return evidence;
}

static ItemStatus status_of(const FileResult *file, const Evidence *evidence, Measure measure)
{
    const size_t *open = evidence->summary.by_severity;
    for (Severity severity = file->fail_on; severity <= DL_ERROR; severity++) {
        if (open[severity]) {
            return ITEM_FAILED;
        }
    }
    const bool has_findings = open[DL_WARNING] || open[DL_NOTE] || evidence->summary.accepted;
    const bool saw_nothing = !evidence->ran || (measure.noun && !measure.count && !has_findings);
    if (evidence->has_gaps) {
        return saw_nothing ? ITEM_NOT_CHECKED : ITEM_PARTLY_CHECKED;
    }
    if (open[DL_WARNING]) {
        return ITEM_TO_REVIEW;
    }
    return evidence->summary.accepted ? ITEM_ACCEPTED
           : saw_nothing              ? ITEM_NOT_APPLICABLE
                                      : ITEM_PASSED;
}

static const char *why_not_applicable(Arena *arena, const FileResult *file,
                                      const Evidence *evidence, Measure measure)
{
    if (!evidence->rules) {
        return "no rules were given";
    }
    return evidence->applicable
               ? text_format(arena, "no %ss", measure.noun)
               : text_format(arena, "no rules for Define-XML %s", version_name(file->version));
}

static const char *detail_of(Arena *arena, ItemStatus status, const Evidence *evidence,
                             Measure measure)
{
    Buffer detail = {.arena = arena};
    const char *open = wording_severities(arena, &evidence->summary);
    if (status == ITEM_PASSED) {
        buffer_add(&detail, measure.count ? wording_count(arena, measure.count, measure.noun)
                                          : wording_count(arena, evidence->ran, "rule"));
    }
    if (*open) {
        buffer_add_separated(&detail, "; ", open);
    }
    if (evidence->summary.accepted) {
        buffer_add_separated(&detail, "; ",
                             text_format(arena, "%zu accepted", evidence->summary.accepted));
    }
    if (evidence->unexplained) {
        buffer_format(&detail, ", %zu without a reason", evidence->unexplained);
    }
    FOR_EACH (const Notice, notice, evidence->notices) {
        const bool repeats_status =
            status == ITEM_NOT_CHECKED && notice->kind == NOTICE_NOT_CHECKED;
        buffer_add_separated(&detail, "; ",
                             repeats_status ? notice->text : notice_sentence(arena, notice));
    }
    return buffer_text(&detail);
}

ReviewItem *review_item(Arena *arena, const FileResult *file, size_t index)
{
    ReviewItem *item = ARENA_NEW(arena, ReviewItem);
    *item = (ReviewItem){.number = index + 1,
                         .id = terms_checklist_items.values.items[index],
                         .title = terms_checklist_items.notes[index]};
    const Evidence evidence = gather(arena, file, item);
    const Measure measure = measure_of(file, item->id);
    item->status = status_of(file, &evidence, measure);
    item->detail = item->status == ITEM_NOT_APPLICABLE
                       ? why_not_applicable(arena, file, &evidence, measure)
                       : detail_of(arena, item->status, &evidence, measure);
    return item;
}

const char *item_rule_names(Arena *arena, const ReviewItem *item)
{
    Buffer names = {.arena = arena};
    FOR_EACH (const RuleTally, tally, item->tallies) {
        buffer_add_separated(&names, ", ",
                             text_format(arena, "%s (%zu)", tally->rule->name, tally->count));
    }
    return buffer_text(&names);
}
