// What the checks of the linked files and of the data share.
#ifndef DL_CHECKS_PACKAGE_H
#define DL_CHECKS_PACKAGE_H

#include "base/finder.h"
#include "checks/support.h"
#include "pdf/pdf.h"
#include "scan/scan.h"

enum {
    LONGEST_TRANSPORT_TEXT = 200,
};

// A leaf, and what its link leads to.
typedef struct {
    const Leaf *leaf;
    const Dataset *dataset; // whose data it is, or NULL
    const char *link;       // as leaf_path() gives it
    const char *name;       // for messages
    Target target;
    const Pdf *pdf; // NULL unless it is there, and named as one
} LinkedFile;

typedef struct {
    Finder finder;
    const char *data_folder; // that the datasets' links are relative to
    LIST(LinkedFile) files;
    Map files_by_leaf;
} Package;

// Follows every link, and reads the documents but not the datasets.
NEVER_NULL Package *check_linked_files(Checker *checker);

// NULL for a leaf without a link, and for NULL.
const LinkedFile *package_file(const Package *package, const Leaf *leaf);

// Reports a file that is at fault.
void report_unreadable(Checker *checker, const LinkedFile *file, Reading reading);

void check_undeclared_files(Checker *checker, Package *package);
void check_pages(Checker *checker, const Package *package);

// Makes the tally's rows and values the finding's extent.
void finding_tally(Checker *checker, Finding *finding, const Tally *tally);

// Which values of the value lists describe a row of any dataset, for check_data_values().
Map value_uses_in(const Checker *checker, ScanList scans);

// For a dataset that was read whole. `file` is its file's name, and one `reported` serves all
// the datasets.
void check_data_structure(Checker *checker, const Scan *scan, const char *file);
void check_data_attributes(Checker *checker, const Scan *scan, const char *file, Map *reported);
void check_data_values(Checker *checker, const Scan *scan, const char *file, const Map *value_uses);
void check_data_keys(Checker *checker, const Scan *scan, const char *file);

#endif
