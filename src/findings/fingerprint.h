// A name for a finding that survives regenerating the define. It is made of the rule and of the
// names of what the finding is about: never of lines or wording, and of OIDs only where there is
// no name. Users keep fingerprints in baselines, so the recipe must never change.
#ifndef DL_FINDINGS_FINGERPRINT_H
#define DL_FINDINGS_FINGERPRINT_H

#include "findings/result.h"
#include "model/describe.h"

uint64_t fingerprint_identity(const Rule *rule, Subject subject, const Element *element,
                              const Attribute *attribute);

// NULL adds the same as "".
uint64_t fingerprint_add(uint64_t identity, const char *part);

// Writes fingerprints and causes. Findings with one identity are told apart by their order.
void fingerprint_assign(Arena *arena, FindingList findings);

#endif
