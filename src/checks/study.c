#include "checks/study.h"

void study_prepare_scan(Checker *checker, Scan *scan)
{
    (void)checker;
    (void)scan;
}

void study_note_package(Checker *checker, Package *package, ScanList scans)
{
    (void)checker;
    (void)package;
    (void)scans;
}
