// Works out what to look for in a dataset's rows, from the define and the file's columns.
#ifndef DL_SCAN_SCAN_PLAN_H
#define DL_SCAN_SCAN_PLAN_H

#include "scan/scan.h"

// The rows that meet a condition, and who wants them.
typedef struct {
    Condition condition;
    const char *obstacle; // why there is no condition, or NULL
    LIST(ValueScan) values;
    const Join *join;
    const ItemScan *counter; // of an analysis result
} Selection;

void scan_plan(Scan *scan);

#endif
