#include "report/review.h"

#include <string.h>

#include "base/text.h"
#include "base/unicode.h"
#include "catalogue/terms.h"
#include "report/wording.h"

const char *const review_signers[SIGNER_COUNT] = {"Prepared by", "Reviewed by", "Approved by"};

const char *verdict_name(Verdict verdict)
{
    static const char *const names[] = {[VERDICT_NOT_READY] = "not ready",
                                        [VERDICT_INCOMPLETE] = "incomplete",
                                        [VERDICT_READY] = "ready"};
    return names[verdict];
}

static void add_fact(Arena *arena, Review *review, const char *label, const char *value)
{
    if (!text_is_blank(value)) {
        Fact *fact = ARENA_NEW(arena, Fact);
        *fact = (Fact){label, unicode_printable(arena, value)};
        LIST_PUSH(arena, review->facts, fact);
    }
}

static void add_facts(Arena *arena, Review *review)
{
    const FileResult *file = review->file;
    add_fact(arena, review, "Study", file->study);
    add_fact(arena, review, "Standards", wording_join(arena, file->standards, ", "));
    add_fact(arena, review, "Define-XML", version_name(file->version));
    add_fact(arena, review, "File", file->path);
    if (!file->error) {
        add_fact(arena, review, "SHA-256", file->sha256);
    }
    add_fact(arena, review, "Tool", text_format(arena, "definelint %s", dl_version()));
    if (!file->error) {
        add_fact(arena, review, "Options",
                 file->options.count ? wording_join(arena, file->options, " ") : "none");
    }
}

static void add_judgements(Arena *arena, Review *review)
{
    const Terms *judgements = &terms_checklist_judgements;
    const char *family = review->file->family;
    for (size_t i = 0; i < judgements->values.count; i++) {
        if (!family || !*judgements->notes[i] || strstr(judgements->notes[i], family)) {
            LIST_PUSH(arena, review->judgements, judgements->values.items[i]);
        }
    }
}

// "2 items failed."
static void add_sentence(Buffer *text, size_t count, const char *noun, const char *predicate)
{
    if (count) {
        buffer_add_separated(text, " ", wording_count(text->arena, count, noun));
        buffer_format(text, " %s.", predicate);
    }
}

static void judge(Arena *arena, Review *review)
{
    size_t items[ITEM_STATUS_COUNT] = {0};
    size_t unexplained = 0;
    FOR_EACH (const ReviewItem, item, review->items) {
        items[item->status]++;
    }
    FOR_EACH (const Finding, finding, review->file->accepted) {
        unexplained += finding_lacks_reason(finding);
    }
    const bool has_gaps = items[ITEM_NOT_CHECKED] || items[ITEM_PARTLY_CHECKED] || unexplained;
    review->verdict = items[ITEM_FAILED] ? VERDICT_NOT_READY
                      : has_gaps         ? VERDICT_INCOMPLETE
                                         : VERDICT_READY;
    Buffer text = {.arena = arena};
    buffer_add(&text, review->verdict == VERDICT_READY
                          ? "Every check that applies ran, and no item failed."
                          : "");
    add_sentence(&text, items[ITEM_FAILED], "item", "failed");
    add_sentence(&text, items[ITEM_NOT_CHECKED], "item", "not checked");
    add_sentence(&text, items[ITEM_PARTLY_CHECKED], "item", "partly checked");
    add_sentence(&text, review->summary.by_severity[DL_WARNING], "warning", "to review");
    add_sentence(&text, unexplained, "finding", "accepted without a reason");
    add_sentence(&text, review->summary.accepted - unexplained, "finding",
                 "accepted with a reason");
    review->explanation = buffer_text(&text);
}

static const Review *review_of(Arena *arena, const FileResult *file)
{
    Review *review = ARENA_NEW(arena, Review);
    *review = (Review){.file = file, .notices = notices_of_file(arena, file)};
    summary_add_file(&review->summary, file);
    add_facts(arena, review);
    if (file->error) {
        review->verdict = VERDICT_INCOMPLETE;
        review->explanation = text_format(arena, "The file was not linted: %s.", file->error);
        return review;
    }
    for (size_t i = 0; i < terms_checklist_items.values.count; i++) {
        LIST_PUSH(arena, review->items, review_item(arena, file, i));
    }
    add_judgements(arena, review);
    judge(arena, review);
    return review;
}

ReviewList reviews_of(Arena *arena, FileResultList files)
{
    ReviewList reviews = {0};
    FOR_EACH (const FileResult, file, files) {
        LIST_PUSH(arena, reviews, review_of(arena, file));
    }
    return reviews;
}

Verdict reviews_verdict(ReviewList reviews)
{
    Verdict worst = VERDICT_READY;
    FOR_EACH (const Review, review, reviews) {
        worst = review->verdict < worst ? review->verdict : worst;
    }
    return worst;
}
