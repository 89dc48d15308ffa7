// The defines of one study, against each other.
#ifndef DL_CHECKS_STUDY_H
#define DL_CHECKS_STUDY_H

#include "checks/package.h"

// Says what these rules need of a dataset, before it is read.
void study_prepare_scan(Checker *checker, Scan *scan);

// Keeps what they need until the study's other defines are done. The arguments are as for
// check_agency().
void study_note_package(Checker *checker, Package *package, ScanList scans);

#endif
