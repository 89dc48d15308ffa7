// Variables that a text cites as DS.VAR, as the origin Predecessor does.
#ifndef DL_MODEL_PREDECESSOR_H
#define DL_MODEL_PREDECESSOR_H

#include "model/datasets.h"

enum {
    LONGEST_CITED_NAME = 32, // as in SAS
};

// The names are in capitals. A part that is not written is "".
typedef struct {
    char library[LONGEST_CITED_NAME + 1]; // SDTM in SDTM.DM.AGE
    char dataset[LONGEST_CITED_NAME + 1];
    char variable[LONGEST_CITED_NAME + 1];
    bool is_conditional; // of a predecessor: a condition follows, as in "where QNAM = ..."
} Citation;

// Reads DS.VAR or LIBRARY.DS.VAR at the very start of the text. Returns what follows it, or NULL
// if the text does not start so.
const char *citation_read(const char *text, Citation *citation);

// Whether the text, which may be NULL, names one variable, and says no more than for which rows.
bool predecessor_read(const char *text, Citation *citation);

// Whether the origin is a Predecessor of that form. In 1.0, whether the Origin attribute is of that
// form.
bool origin_predecessor(const Origin *origin, Citation *citation);

#endif
