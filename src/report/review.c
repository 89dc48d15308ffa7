#include "report/review.h"

#include <string.h>

#include "base/text.h"
#include "base/unicode.h"
#include "catalogue/terms.h"
#include "report/wording.h"

enum {
    CAUSES_SHOWN = 30,
};

const char *const review_signers[SIGNER_COUNT] = {"Prepared by", "Reviewed by", "Approved by"};

const char *verdict_name(Verdict verdict)
{
    static const char *const names[] = {[VERDICT_NOT_READY] = "not ready",
                                        [VERDICT_INCOMPLETE] = "incomplete",
                                        [VERDICT_READY] = "ready"};
    return names[verdict];
}

void review_add_fact(Arena *arena, FactList *facts, const char *label, const char *value)
{
    if (!text_is_blank(value)) {
        Fact *fact = ARENA_NEW(arena, Fact);
        *fact = (Fact){label, unicode_printable(arena, value)};
        LIST_PUSH(arena, *facts, fact);
    }
}

static bool is_folder_of_files(const FileResult *file)
{
    return file->is_folder || file->sheet_files.count;
}

static FactList facts_of(Arena *arena, const FileResult *file)
{
    FactList facts = {0};
    review_add_fact(arena, &facts, "Study", file->study);
    review_add_fact(arena, &facts, "Standards", wording_join(arena, file->standards, ", "));
    review_add_fact(arena, &facts, "Define-XML", version_name(file->version));
    review_add_fact(arena, &facts, is_folder_of_files(file) ? "Folder" : "File", file->path);
    if (file->files_read.count && !is_folder_of_files(file)) {
        review_add_fact(arena, &facts, "SHA-256", file->files_read.items[0]->digest.hex);
    }
    review_add_fact(arena, &facts, "Tool", text_format(arena, "definelint %s", dl_version()));
    if (!file->error) {
        review_add_fact(arena, &facts, "Options",
                        file->options.count ? wording_join(arena, file->options, " ") : "none");
    }
    review_add_fact(arena, &facts, "Severities set by the config",
                    wording_join(arena, file->severities, ", "));
    return facts;
}

// The page that is signed may be filed alone.
static FactList signed_facts_of(Arena *arena, const Review *review)
{
    const FileResult *file = review->file;
    FactList facts = {0};
    review_add_fact(arena, &facts, "Study", text_is_blank(file->study) ? "not named" : file->study);
    review_add_fact(arena, &facts,
                    file->is_folder     ? "Folder"
                    : file->is_workbook ? "Specification"
                                        : "Define",
                    file->path);
    review_add_fact(
        arena, &facts, "Verdict",
        text_format(arena, "%s. %s", verdict_name(review->verdict), review->explanation));
    review_add_fact(arena, &facts, "Scope", review->limits);
    review_add_digest(arena, &facts, file->files_read);
    return facts;
}

static void add_judgements(Arena *arena, Review *review)
{
    const Terms *judgements = &terms_checklist_judgements;
    const char *family = review->file->family;
    for (size_t i = 0; !review->file->is_folder && i < judgements->values.count; i++) {
        if (!family || !*judgements->notes[i] || strstr(judgements->notes[i], family)) {
            LIST_PUSH(arena, review->judgements, judgements->values.items[i]);
        }
    }
}

void review_add_sentence(Buffer *text, size_t count, const char *noun, const char *predicate)
{
    if (count) {
        buffer_add_separated(text, " ", wording_count(text->arena, count, noun));
        buffer_format(text, " %s.", predicate);
    }
}

// What the verdict is made from.
typedef struct {
    size_t items[ITEM_STATUS_COUNT];
    size_t items_with_gaps;
    size_t open[DL_ERROR + 1]; // by their severity in a review
    size_t lowered;            // by the config
    size_t unexplained;
    size_t accepted_errors;
    size_t unhashed;
} Grounds;

static Grounds grounds_of(const Review *review, bool is_signed)
{
    Grounds grounds = {0};
    memcpy(grounds.open, review->summary.by_severity, sizeof grounds.open);
    FOR_EACH (const ReviewItem, item, review->items) {
        grounds.items[item->status]++;
        grounds.items_with_gaps += item->has_gaps;
    }
    FOR_EACH (const Finding, finding, review->file->findings) {
        grounds.open[finding->severity]--;
        grounds.open[finding_review_severity(finding)]++;
        grounds.lowered += finding->own_severity > finding->severity;
    }
    FOR_EACH (const Finding, finding, review->file->accepted) {
        grounds.unexplained += finding_lacks_reason(finding);
        grounds.accepted_errors += finding_review_severity(finding) == DL_ERROR;
    }
    FOR_EACH (const FileRead, read, review->file->files_read) {
        grounds.unhashed += is_signed && !*read->digest.hex;
    }
    return grounds;
}

static Verdict verdict_on(const Grounds *grounds)
{
    const bool has_gaps = grounds->items[ITEM_NOT_CHECKED] || grounds->items[ITEM_PARTLY_CHECKED] ||
                          grounds->unexplained || grounds->unhashed;
    return grounds->items[ITEM_FAILED] ? VERDICT_NOT_READY
           : has_gaps                  ? VERDICT_INCOMPLETE
                                       : VERDICT_READY;
}

static const char *explain(Arena *arena, const Review *review, const Grounds *grounds)
{
    Buffer text = {.arena = arena};
    if (review->verdict == VERDICT_READY) {
        buffer_add(&text, grounds->items_with_gaps
                              ? "No item failed."
                              : "Every check that applies ran, and no item failed.");
        review_add_sentence(&text, grounds->items_with_gaps, "item",
                            "not all judged, because of accepted findings");
    }
    review_add_sentence(&text, grounds->items[ITEM_FAILED], "item", "failed");
    review_add_sentence(&text, grounds->items[ITEM_NOT_CHECKED], "item", "not checked");
    review_add_sentence(&text, grounds->items[ITEM_PARTLY_CHECKED], "item", "partly checked");
    review_add_sentence(&text, grounds->unhashed, "file", "not hashed");
    review_add_sentence(&text, grounds->open[DL_WARNING], "warning", "to review");
    review_add_sentence(&text, grounds->open[DL_NOTE], "note", "to review");
    review_add_sentence(&text, grounds->lowered, "finding",
                        "lowered by the config, which a review does not follow");
    review_add_sentence(&text, grounds->unexplained, "finding", "accepted without a reason");
    review_add_sentence(&text, review->summary.accepted - grounds->unexplained, "finding",
                        "accepted with a reason");
    if (grounds->accepted_errors) {
        buffer_format(&text, " %zu of the accepted findings %s.", grounds->accepted_errors,
                      grounds->accepted_errors == 1 ? "is an error" : "are errors");
    }
    return buffer_text(&text);
}

static const char *limits_of(Arena *arena, const Review *review)
{
    Buffer text = {.arena = arena};
    buffer_format(&text, "The verdict does not cover: %s",
                  text_join(arena, terms_checklist_limits.values, "; "));
    StringList numbers = {0};
    FOR_EACH (const ReviewItem, item, review->items) {
        if (item->has_gaps) {
            LIST_PUSH(arena, numbers, text_format(arena, "%zu", item->number));
        }
    }
    if (numbers.count) {
        buffer_format(&text, "; what was not checked of item%s %s", text_plural(numbers.count),
                      text_enumerate(arena, numbers, "and", numbers.count));
    }
    if (review->file->is_workbook) {
        buffer_add(&text, "; the define.xml that is made of this specification");
    }
    if (review->file->is_no_submission) {
        buffer_add(&text, "; what only a submission needs, since def:Context is not Submission");
    }
    FOR_EACH (const FileRead, read, review->file->files_read) {
        if (text_equal(read->role, "schema")) {
            buffer_add(&text, "; anything that the given --schema allows and Define-XML does not");
            break;
        }
    }
    buffer_add_char(&text, '.');
    return buffer_text(&text);
}

// Files are hashed only for a review that is to be signed.
static Review *judge(Arena *arena, const FileResult *file, bool is_signed)
{
    Review *review = ARENA_NEW(arena, Review);
    review->file = file;
    summary_add_file(&review->summary, file);
    if (file->error) {
        review->verdict = VERDICT_INCOMPLETE;
        review->explanation = text_format(arena, "The file was not linted: %s.", file->error);
        return review;
    }
    const char *folder_item = rule_builtin(RULE_STUDY_UNDESCRIBED)->checklist;
    for (size_t i = 0; i < terms_checklist_items.values.count; i++) {
        const char *id = terms_checklist_items.values.items[i];
        if (file->is_folder ? text_equal(id, folder_item)
                            : file->is_workbook || !text_equal(id, "workbook")) {
            LIST_PUSH(arena, review->items, review_item(arena, file, i));
        }
    }
    const Grounds grounds = grounds_of(review, is_signed);
    review->verdict = verdict_on(&grounds);
    review->explanation = explain(arena, review, &grounds);
    return review;
}

const Review *review_verdict_only(const Report *report, const FileResult *file)
{
    Arena *scope = arena_new_child(report->arena);
    const Review *whole = judge(scope, file, false);
    Review *review = ARENA_NEW(report->arena, Review);
    *review = (Review){.file = file,
                       .verdict = whole->verdict,
                       .explanation = text_copy(report->arena, whole->explanation)};
    arena_free(scope);
    return review;
}

static const Review *review_of(const Report *report, const FileResult *file, size_t number)
{
    Arena *arena = report->arena;
    const FoldingLimits limits = {report->shows_all, DL_NOTE, CAUSES_SHOWN};
    Review *review = judge(arena, file, true);
    review->number = number;
    review->causes = causes_in_findings(arena, file->findings);
    review->facts = facts_of(arena, file);
    review->notices = notices_for_people(arena, file, report->shows_all);
    review->open = folding_of(arena, file->findings, limits);
    review->accepted = folding_of(arena, file->accepted, limits);
    if (!file->error) {
        add_judgements(arena, review);
        review->limits = limits_of(arena, review);
        review->signed_facts = signed_facts_of(arena, review);
    }
    return review;
}

ReviewList reviews_of(const Report *report)
{
    ReviewList reviews = {0};
    FOR_EACH (const FileResult, file, report->files) {
        const Review *review = review_of(report, file, reviews.count + 1);
        LIST_PUSH(report->arena, reviews, review);
    }
    return reviews;
}

const char *review_open_findings(Arena *arena, const Review *review)
{
    const char *open = wording_severities(arena, &review->summary);
    return *open
               ? text_format(arena, "%s (%s)", open, wording_count(arena, review->causes, "cause"))
               : "none";
}

const char *review_accepted_unshown(Arena *arena, const Review *review)
{
    const FoldList held_back = review->accepted.held_back;
    return held_back.count
               ? text_format(arena,
                             "Not shown, and accepted for the reasons above: %s. --all shows them.",
                             folds_sentence(arena, held_back))
               : NULL;
}

Verdict reviews_verdict(ReviewList reviews)
{
    Verdict worst = VERDICT_READY;
    FOR_EACH (const Review, review, reviews) {
        worst = review->verdict < worst ? review->verdict : worst;
    }
    return worst;
}
