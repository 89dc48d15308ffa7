#include "checks/agency.h"

void agency_prepare_scan(Checker *checker, Scan *scan)
{
    (void)checker;
    (void)scan;
}

void check_agency(Checker *checker, Package *package, ScanList scans)
{
    (void)checker;
    (void)package;
    (void)scans;
}
