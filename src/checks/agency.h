// A regulator's requirements.
#ifndef DL_CHECKS_AGENCY_H
#define DL_CHECKS_AGENCY_H

#include "catalogue/requirement.h"
#include "checks/package.h"

// What the chosen regulator asks under that rule and name; for a NULL name, the rule's first.
// NULL if it asks no such thing, or none is chosen, or the rule is off.
const Requirement *agency_requirement(const Checker *checker, RuleId rule, const char *name);

// Says what these rules need of a dataset, before it is read.
void agency_prepare_scan(Checker *checker, Scan *scan);

// `package` is NULL without --package. `scans` has those that could not be read too.
void check_agency(Checker *checker, Package *package, ScanList scans);

#endif
