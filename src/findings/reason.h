// The reason for which a baseline accepts a finding.
#ifndef DL_FINDINGS_REASON_H
#define DL_FINDINGS_REASON_H

#include <stdbool.h>

// Whether it is NULL, blank or only holds the place of a reason: "TBD", "n/a", "?", "xxx".
bool reason_is_missing(const char *reason);

#endif
