// The status of one item of the checklist.
#include "base/buffer.h"
#include "base/text.h"
#include "catalogue/terms.h"
#include "report/review.h"
#include "report/wording.h"

// What the rules of an item did, and what other rules found that bears on it.
typedef struct {
    size_t rules;
    size_t applicable;
    size_t ran;
    Summary summary;    // by the findings' severity in a review
    size_t lowered;     // by the config
    size_t unexplained; // accepted without a reason
    RuleTallyList tallies;
    NoticeList notices;
    bool has_gaps; // by the notices
    // Faults that kept its rules from judging something.
    FindingList obstacles;
    FindingList accepted_obstacles;
    StringList unlisted;     // the rules of those that are no finding
    bool has_unlisted_fault; // in its very subject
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
    [COUNT_CDISC_CODELISTS] = "CDISC codelist",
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

static bool is_among(const ReviewItem *item, ItemSet items)
{
    return items >> (item->number - 1) & 1;
}

static bool counts_for(const ReviewItem *item, const Finding *finding)
{
    return is_among(item, finding->bearing.wrong) || text_equal(finding->rule->checklist, item->id);
}

static void gather_findings(Arena *arena, const FileResult *file, const ReviewItem *item,
                            Evidence *evidence)
{
    FindingList open = {0};
    FOR_EACH (Finding, finding, file->findings) {
        if (counts_for(item, finding)) {
            LIST_PUSH(arena, open, finding);
            evidence->summary.by_severity[finding_review_severity(finding)]++;
            evidence->lowered += finding->own_severity > finding->severity;
        } else if (is_among(item, finding->bearing.unjudged)) {
            LIST_PUSH(arena, evidence->obstacles, finding);
        }
    }
    evidence->tallies = tallies_of(arena, open);
    FOR_EACH (Finding, finding, file->accepted) {
        if (counts_for(item, finding)) {
            evidence->summary.accepted++;
            evidence->unexplained += finding_lacks_reason(finding);
        } else if (is_among(item, finding->bearing.unjudged)) {
            LIST_PUSH(arena, evidence->accepted_obstacles, finding);
        }
    }
}

static void gather_rule(Arena *arena, const RuleOutcome *outcome, const ReviewItem *item,
                        Evidence *evidence)
{
    const Rule *rule = outcome->rule;
    if (text_equal(rule->checklist, item->id)) {
        evidence->rules++;
        evidence->applicable += outcome->state != RULE_NOT_APPLICABLE;
        evidence->ran += outcome->state == RULE_RAN;
        if (outcome->omitted) {
            const Severity severity =
                outcome->severity > rule->severity ? outcome->severity : rule->severity;
            evidence->summary.by_severity[severity] += outcome->omitted;
            tally_of_rule(arena, &evidence->tallies, rule)->count += outcome->omitted;
        }
    } else if (is_among(item, outcome->unlisted.wrong | outcome->unlisted.unjudged)) {
        LIST_PUSH(arena, evidence->unlisted, rule->name);
        evidence->has_unlisted_fault |= is_among(item, outcome->unlisted.wrong);
    }
}

static Evidence gather(Arena *arena, const FileResult *file, const ReviewItem *item)
{
    Evidence evidence = {.notices = notices_of_item(arena, file, item->id)};
    FOR_EACH (const Notice, notice, evidence.notices) {
        evidence.has_gaps = evidence.has_gaps || !notice_is_failure(notice);
    }
    gather_findings(arena, file, item, &evidence);
    for (size_t i = 0; i < file->outcome_count; i++) {
        gather_rule(arena, &file->outcomes[i], item, &evidence);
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
    const bool has_open = open[DL_WARNING] || open[DL_NOTE];
    const bool has_faults = has_open || evidence->summary.accepted || evidence->has_unlisted_fault;
    const bool had_nothing = measure.noun && !measure.count;
    if (evidence->has_gaps) {
        return !evidence->ran || (had_nothing && !has_faults) ? ITEM_NOT_CHECKED
                                                              : ITEM_PARTLY_CHECKED;
    }
    if (!has_faults && (!evidence->ran || had_nothing)) {
        return ITEM_NOT_APPLICABLE;
    }
    if (evidence->obstacles.count || evidence->unlisted.count) {
        return ITEM_PARTLY_CHECKED;
    }
    if (has_open) {
        return ITEM_TO_REVIEW;
    }
    return has_faults || evidence->accepted_obstacles.count ? ITEM_ACCEPTED : ITEM_PASSED;
}

static const char *why_not_applicable(Arena *arena, const FileResult *file, const ReviewItem *item,
                                      const Evidence *evidence, Measure measure)
{
    if (!evidence->rules) {
        return "no rules were given";
    }
    if (file->sheet_files.count && text_equal(item->id, "study")) {
        return "there is nothing to compare";
    }
    const char *stated = terms_note(&terms_checklist_exemptions, item->id);
    if (stated) {
        return stated;
    }
    if (file->is_workbook && !evidence->applicable) {
        return "export define sees to that";
    }
    return evidence->applicable
               ? text_format(arena, "no %ss", measure.noun)
               : text_format(arena, "no rules for Define-XML %s", version_name(file->version));
}

static void add_obstacles(Buffer *detail, const Evidence *evidence)
{
    Arena *arena = detail->arena;
    StringList causes = {0};
    if (evidence->obstacles.count) {
        LIST_PUSH(arena, causes, wording_tallies(arena, tallies_of(arena, evidence->obstacles)));
    }
    if (evidence->accepted_obstacles.count) {
        const RuleTallyList tallies = tallies_of(arena, evidence->accepted_obstacles);
        LIST_PUSH(arena, causes,
                  text_format(arena, "accepted %s", wording_tallies(arena, tallies)));
    }
    FOR_EACH (const char, rule, evidence->unlisted) {
        LIST_PUSH(arena, causes, text_format(arena, "unlisted faults of %s", rule));
    }
    if (causes.count) {
        buffer_add_separated(detail, "; ", "not all judged, because of ");
        buffer_add(detail, text_enumerate(arena, causes, "and", causes.count));
    }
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
    if (evidence->lowered) {
        buffer_format(&detail, ", %zu lowered by the config", evidence->lowered);
    }
    if (evidence->summary.accepted) {
        buffer_add_separated(&detail, "; ",
                             text_format(arena, "%zu accepted", evidence->summary.accepted));
    }
    if (evidence->unexplained) {
        buffer_format(&detail, ", %zu without a reason", evidence->unexplained);
    }
    if (status != ITEM_NOT_CHECKED) {
        add_obstacles(&detail, evidence);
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
    item->has_gaps = item->status != ITEM_NOT_APPLICABLE &&
                     (evidence.has_gaps || evidence.obstacles.count ||
                      evidence.accepted_obstacles.count || evidence.unlisted.count);
    item->tallies = evidence.tallies;
    item->detail = item->status == ITEM_NOT_APPLICABLE
                       ? why_not_applicable(arena, file, item, &evidence, measure)
                       : detail_of(arena, item->status, &evidence, measure);
    if (file->is_no_submission && item->status == ITEM_PASSED &&
        terms_contain(&terms_checklist_submission_items, item->id)) {
        item->detail =
            text_format(arena, "%s; not held to what only a submission needs", item->detail);
    }
    return item;
}
