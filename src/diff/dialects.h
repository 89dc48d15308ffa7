// What is only said otherwise, or not at all, in another version of Define-XML or in a workbook.
#ifndef DL_DIFF_DIALECTS_H
#define DL_DIFF_DIALECTS_H

#include "diff/outliner.h"

// For each new field. Between two files of one dialect it does nothing.
void dialects_adjust(const Outliner *outliner, const Record *record, Field *field);

// Gives the field the meaning of its name today. Either may be NULL.
void dialects_respell(Field *field, const char *today);

// Its value; but where that only stands in for a faulty cell, what the cell holds.
NEVER_NULL const char *dialects_written(const Outliner *outliner, const Attribute *attribute);

// Whether it is of a workbook in which no cell says it. It may be NULL.
bool dialects_is_default(const Outliner *outliner, const Attribute *attribute);

// For the field, which may be NULL, that was made of that attribute.
void dialects_mark_default(const Outliner *outliner, const Record *record, Field *field,
                           const Attribute *attribute);

#endif
