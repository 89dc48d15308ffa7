// The review of one file: its checklist and verdict, which Markdown, HTML and Excel only lay out.
// The items are in rules/data/checklist.json. All text here is printable, and none is escaped.
#ifndef DL_REPORT_REVIEW_H
#define DL_REPORT_REVIEW_H

#include "report/notices.h"

// An item has the first of these that is true of it.
typedef enum {
    ITEM_FAILED,         // it has findings at or above FileResult.fail_on
    ITEM_NOT_CHECKED,    // none of its rules ran
    ITEM_PARTLY_CHECKED, // some did not, or not on everything, or the config hides findings
    ITEM_TO_REVIEW,      // it has lesser findings, but for notes
    ITEM_ACCEPTED,
    ITEM_NOT_APPLICABLE,
    ITEM_PASSED,
    ITEM_STATUS_COUNT,
} ItemStatus;

// Worst first.
typedef enum {
    VERDICT_NOT_READY,
    VERDICT_INCOMPLETE,
    VERDICT_READY,
} Verdict;

// A rule's open findings.
typedef struct {
    const Rule *rule;
    size_t count;         // those past the limit among them
    const Finding *first; // NULL if all that are listed were accepted
} RuleTally;

typedef struct {
    size_t number;
    const char *id;
    const char *title;
    ItemStatus status;
    const char *detail;   // "31 datasets", "2 errors", "needs --package"
    FindingList findings; // the open ones
    LIST(RuleTally) tallies;
} ReviewItem;

typedef struct {
    const char *label;
    const char *value;
} Fact;

typedef struct {
    const FileResult *file;
    Summary summary;
    Verdict verdict;
    const char *explanation; // of the verdict, in sentences
    LIST(Fact) facts;        // what was reviewed, and how
    LIST(ReviewItem) items;  // none if the file was not linted
    StringList judgements;   // left to a person
    NoticeList notices;
} Review;

typedef LIST(const Review) ReviewList;

enum {
    SIGNER_COUNT = 3,
};

// "Prepared by", and so on.
extern const char *const review_signers[SIGNER_COUNT];

ReviewList reviews_of(Arena *arena, FileResultList files);

// The worst of them.
Verdict reviews_verdict(ReviewList reviews);

NEVER_NULL ReviewItem *review_item(Arena *arena, const FileResult *file, size_t index);

// "ref-item (2), ref-leaf (1)".
NEVER_NULL const char *item_rule_names(Arena *arena, const ReviewItem *item);

// In lower case: "not checked", "not ready".
NEVER_NULL const char *item_status_name(ItemStatus status);
NEVER_NULL const char *verdict_name(Verdict verdict);

#endif
