// What is only said otherwise, or not at all, in another version of Define-XML or in a workbook.
#ifndef DL_DIFF_DIALECTS_H
#define DL_DIFF_DIALECTS_H

#include "diff/outliner.h"

// For each new field. Between two files of one dialect it does nothing.
void dialects_adjust(const Outliner *outliner, const Record *record, Field *field);

// Gives the field the meaning of its name today. Either may be NULL.
void dialects_respell(Field *field, const char *today);

// Whether no cell of the workbook says it, and it is there only because a define must have it.
bool dialects_made_up(const Outliner *outliner, const Attribute *attribute);

#endif
