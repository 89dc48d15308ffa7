// All that a report must say of a file besides its findings. Formats take these from here, so that
// none can make an incomplete lint look complete.
#ifndef DL_REPORT_NOTICES_H
#define DL_REPORT_NOTICES_H

#include "findings/result.h"

typedef enum {
    NOTICE_NOT_LINTED,
    NOTICE_NOT_LISTED, // findings past the limit per rule
    NOTICE_NOT_CHECKED,
    NOTICE_SWITCHED_OFF,
    NOTICE_IGNORED,
    NOTICE_STALE,
} NoticeKind;

typedef struct {
    NoticeKind kind;
    Severity severity; // above a note only if it can fail the run
    const char *text;  // printable; reads well after the label and a colon
} Notice;

typedef LIST(const Notice) NoticeList;

// "not checked".
NEVER_NULL const char *notice_label(const Notice *notice);

// "not checked: data-* (needs --package)".
NEVER_NULL const char *notice_sentence(Arena *arena, const Notice *notice);

// Whether it stands for findings, or for a whole file, that the report cannot show.
bool notice_is_failure(const Notice *notice);

NoticeList notices_of_file(Arena *arena, const FileResult *file);

// The same, but only the first stale entries are named unless `shows_all`.
NoticeList notices_for_people(Arena *arena, const FileResult *file, bool shows_all);

// Those about the rules of one item of the checklist.
NoticeList notices_of_item(Arena *arena, const FileResult *file, const char *item_id);

// Whether the rule ran on everything, and the config hid none of its findings.
bool rule_ran_fully(const FileResult *file, const RuleOutcome *outcome);

#endif
