// What the checks of a regulator's requirements share. `package` is NULL without --package.
#ifndef DL_CHECKS_AGENCY_PARTS_H
#define DL_CHECKS_AGENCY_PARTS_H

#include "checks/agency.h"

// Of a dataset's link that names no .xpt file, and of what follows from that.
extern const Cause cause_not_xpt;

// Where the leaf's file is named.
Place at_leaf_link(const Leaf *leaf);

// As leaf_path(), but NULL for a link that other rules deal with: a blank, a placeholder, a URL.
const char *local_link(const Checker *checker, const Leaf *leaf);

// The dataset whose data the leaf is, or NULL.
const Dataset *dataset_of_leaf(const Leaf *leaf);

void keep_start_date(Checker *checker, Scan *scan);

void check_agency_gateway(Checker *checker, Package *package, ScanList scans);
void check_agency_formats(Checker *checker, const Package *package, ScanList scans);
void check_agency_files(Checker *checker, Package *package);
void check_agency_text(Checker *checker, const Package *package, ScanList scans);

#endif
