// What the name of an SDTM or SEND dataset says of its domain.
#ifndef DL_CHECKS_DOMAINS_H
#define DL_CHECKS_DOMAINS_H

#include "model/model.h"

enum {
    PREFIX_SIZE = 2,
    LONGEST_SUFFIX_OF_PART = 2, // PH in QSPH
};

bool is_tabulation(const Dataset *dataset);

// Whether it holds supplemental qualifiers, for a parent that its name gives.
bool is_supplemental(const Dataset *dataset);

// In capitals: QS for QSPH and SUPPQSPH, APMH for APMH. NULL for RELREC and its kin, and for a
// name that has a finding for being blank or a placeholder.
const char *domain_code(Arena *arena, const Dataset *dataset);

// What its variables start with: MH for APMH. NULL if they have no prefix, or if its Name and its
// Domain leave it in doubt.
const char *variable_prefix(Arena *arena, const Dataset *dataset);

// --DY, --STDY and --ENDY; not VISITDY, which is planned.
bool is_study_day(const char *name);

#endif
