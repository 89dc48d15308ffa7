// The review of one file: its checklist and verdict, which Markdown, HTML and Excel only lay out.
// The items are in rules/data/checklist.json. All text here is printable, and none is escaped.
#ifndef DL_REPORT_REVIEW_H
#define DL_REPORT_REVIEW_H

#include "base/buffer.h"
#include "report/folding.h"
#include "report/notices.h"
#include "report/report.h"
#include "report/rule_tally.h"
#include "sheet/table.h"

// An item has the first of these that is true of it.
typedef enum {
    ITEM_FAILED,      // it has findings at or above FileResult.fail_on, or would without the config
    ITEM_NOT_CHECKED, // none of its rules ran
    ITEM_PARTLY_CHECKED, // some did not or not on everything, or a fault or the config hides some
    ITEM_TO_REVIEW,      // it has lesser findings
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

typedef struct {
    size_t number;
    const char *id;
    const char *title;
    ItemStatus status;
    bool has_gaps;         // something of it was not checked, whatever its status
    const char *detail;    // "31 datasets", "2 errors", "needs --package"
    RuleTallyList tallies; // of its open findings, those past the limit among them
} ReviewItem;

typedef struct {
    const char *label;
    const char *value;
} Fact;

typedef LIST(const Fact) FactList;

typedef struct {
    const FileResult *file;
    size_t number; // among the report's files, from 1
    Summary summary;
    size_t causes; // of the open findings
    Verdict verdict;
    const char *explanation; // of the verdict, in sentences
    const char *limits;    // what it does not cover, in a sentence; NULL if the file was not linted
    FactList facts;        // what was reviewed, and how
    FactList signed_facts; // what a signature is given for
    LIST(ReviewItem) items; // none if the file was not linted
    StringList judgements;  // left to a person
    NoticeList notices;
    Folding open;
    Folding accepted;
} Review;

typedef LIST(const Review) ReviewList;

enum {
    SIGNER_COUNT = 3,
};

// "Prepared by", and so on.
extern const char *const review_signers[SIGNER_COUNT];

// How anyone can check the digest among the signed facts: a sentence, and the command that ends it.
extern const char review_digest_recipe[];
extern const char review_digest_command[];

ReviewList reviews_of(const Report *report);

// With only its file, verdict and explanation, for a format that shows no more.
NEVER_NULL const Review *review_verdict_only(const Report *report, const FileResult *file);

// Unless the value is blank.
void review_add_fact(Arena *arena, FactList *facts, const char *label, const char *value);

// "2 items failed.", unless the count is 0.
void review_add_sentence(Buffer *text, size_t count, const char *noun, const char *predicate);

// "3 errors, 1 note (2 causes)", or "none".
NEVER_NULL const char *review_open_findings(Arena *arena, const Review *review);

// Says which accepted findings are held back. NULL if none is.
const char *review_accepted_unshown(Arena *arena, const Review *review);

// The files that were read: Role, File, Bytes, Rows and SHA-256.
NEVER_NULL const Table *review_files_table(Arena *arena, FileReadList files);

// Adds the SHA-256 of that table's hashes, one to a line.
void review_add_digest(Arena *arena, FactList *facts, FileReadList files);

// The worst of them.
Verdict reviews_verdict(ReviewList reviews);

NEVER_NULL ReviewItem *review_item(Arena *arena, const FileResult *file, size_t index);

// In lower case: "not checked", "not ready".
NEVER_NULL const char *item_status_name(ItemStatus status);
NEVER_NULL const char *verdict_name(Verdict verdict);

#endif
