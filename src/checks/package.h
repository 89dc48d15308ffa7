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
    Map suggested; // the names of files that were offered for a missing one
} Package;

// Follows every link, and reads the documents but not the datasets.
NEVER_NULL Package *check_linked_files(Checker *checker);

// NULL for a leaf without a link, and for NULL.
const LinkedFile *package_file(const Package *package, const Leaf *leaf);

// Reports a file that is at fault.
void report_unreadable(Checker *checker, const LinkedFile *file, Reading reading);

void check_undeclared_files(Checker *checker, Package *package);
void check_unlinked_documents(Checker *checker, Package *package);
void check_annotations(Checker *checker, const Package *package);
void check_pages(Checker *checker, const Package *package);

// Makes the tally's rows and values the finding's extent.
void finding_tally(Checker *checker, Finding *finding, const Tally *tally);

// Which values of the value lists describe a row of any dataset, for check_data_values().
Map value_uses_in(const Checker *checker, ScanList scans);

// Each tells scans that have not been read what its checks need.
void prepare_data_identity(Checker *checker, Scan *scan);
void prepare_data_pairs(Checker *checker, Scan *scan);
void prepare_data_standards(Checker *checker, Scan *scan);
void prepare_data_results(Checker *checker, ScanList scans);

// For a dataset that was read whole. `file` is its file's name, and one `reported` serves all
// the datasets.
void check_data_structure(Checker *checker, const Scan *scan, const char *file);
void check_data_attributes(Checker *checker, const Scan *scan, const char *file, Map *reported);
void check_data_values(Checker *checker, const Scan *scan, const char *file, const Map *value_uses);
void check_data_keys(Checker *checker, const Scan *scan, const char *file);
void check_data_header(Checker *checker, const Scan *scan, const char *file);
void check_data_encoding(Checker *checker, const Scan *scan, const char *file);
void check_data_domain(Checker *checker, const Scan *scan, const char *file);
void check_data_pairs(Checker *checker, const Scan *scan, const char *file);
void check_data_standards(Checker *checker, const Scan *scan, const char *file);
void check_data_results(Checker *checker, const Scan *scan, const char *file);

void check_data_study(Checker *checker, const Package *package, ScanList scans);

// Before 2.1, the date of the terminology that TS names; else NULL.
const char *data_declared_release(const Checker *checker, ScanList scans);

#endif
