// A regulator's requirements.
#ifndef DL_CHECKS_AGENCY_H
#define DL_CHECKS_AGENCY_H

#include "checks/package.h"

// Says what these rules need of a dataset, before it is read.
void agency_prepare_scan(Checker *checker, Scan *scan);

// `package` is NULL without --package. `scans` has those that could not be read too.
void check_agency(Checker *checker, Package *package, ScanList scans);

#endif
