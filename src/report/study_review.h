// The review of a study: one verdict over those of its files, and one sign-off.
#ifndef DL_REPORT_STUDY_REVIEW_H
#define DL_REPORT_STUDY_REVIEW_H

#include "report/review.h"

// All text is printable, and none is escaped.
typedef struct {
    const char *name;
    ReviewList parts; // of its files
    Verdict verdict;
    const char *explanation;
    const char *unsearched; // its last sentence, if links kept a part from being searched
    const char *limits;
    FileReadList files_read; // by all the parts, each once
    FactList signed_facts;
} StudyReview;

typedef LIST(const StudyReview) StudyReviewList;

// `reviews` are those of the report's files. A format that has none gives an empty list.
StudyReviewList study_reviews_of(const Report *report, ReviewList reviews);

// The worst of all files and studies.
Verdict overall_verdict(StudyReviewList studies, ReviewList reviews);

// Whether one study has all the files, so that no other overview is needed.
bool study_covers_all(StudyReviewList studies, ReviewList reviews);

#endif
