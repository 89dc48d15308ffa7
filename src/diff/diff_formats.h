// The formats of a diff, a file each, and the words that they share.
#ifndef DL_DIFF_DIFF_FORMATS_H
#define DL_DIFF_DIFF_FORMATS_H

#include <stdio.h>

#include "diff/diff.h"

enum {
    MOST_USERS_SHOWN = 200, // where there is room for many
};

typedef struct {
    Arena *arena;
    FILE *stream; // the caller checks it for errors
    const Diff *diff;
    bool shows_all;
    bool has_color;
} DiffReport;

// NULL on success, else the cause.
const char *diff_as_text(const DiffReport *report);
const char *diff_as_json(const DiffReport *report);
const char *diff_as_html(const DiffReport *report);
const char *diff_as_xlsx(const DiffReport *report);

// diff_wording.c. What these return is not yet escaped.

// "Define-XML 2.1", or "workbook"
NEVER_NULL const char *input_dialect(Arena *arena, const DiffInput *input);

// "3 changes: 1 added, 2 changed", or "No changes"
NEVER_NULL const char *diff_verdict(Arena *arena, const Diff *diff);

// Sentences, or NULL if all was compared.
const char *diff_limits(Arena *arena, const Diff *diff);

// "Datasets"
NEVER_NULL const char *section_title(const Change *change);

// "Dataset AE"
NEVER_NULL const char *topic_title(Arena *arena, const Change *change);

// Within its topic: AETERM, VSORRES where ..., term "F". NULL if it is about the topic itself.
const char *subject_title(Arena *arena, const Change *change);

// "length: 8; type: text", without the gist.
NEVER_NULL const char *details_text(Arena *arena, const Change *change, bool is_brief);

// What is added or removed in a few words, unless its title has them. NULL if there are none.
const char *change_gist(const Change *change);

// "AE, DM and 3 more"
NEVER_NULL const char *users_text(Arena *arena, const Change *change, size_t most);

// Whether `used_by` is of the change's whole topic, and not of a shared ItemDef or clause.
bool users_are_of_topic(const Change *change);

// The index after the last change that has the same topic as the one at `first`.
size_t topic_end(ChangeList changes, size_t first);

#endif
