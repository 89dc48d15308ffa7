// One pass over a dataset's file, which gathers all that the data rules need. It judges nothing
// and reports nothing, so it can run on any thread.
#ifndef DL_SCAN_SCAN_H
#define DL_SCAN_SCAN_H

#include "scan/census.h"
#include "scan/item_scan.h"
#include "scan/key_scan.h"
#include "scan/row_filter.h"

typedef struct VariableScan VariableScan;

typedef struct {
    ItemScan item;
    VariableScan *variable;
    bool is_decided; // each of its where clauses could be applied
} ValueScan;

struct VariableScan {
    ItemScan item;
    LIST(ValueScan) values;
    const char *obstacle;   // why a where clause of its values could not be applied, or NULL
    const Column *selector; // the column that tells its values apart, or NULL
};

// The part of a where clause that tests another dataset than its own.
typedef struct {
    const Dataset *source;
    LIST(const RangeCheck) checks;
    size_t index;      // among the supplies of its source
    ValueSet subjects; // of the source's rows that meet those checks
    bool is_complete;
} Join;

typedef LIST(Join) JoinList;

// A where clause as it applies to one dataset.
typedef struct {
    LIST(const RangeCheck) own_checks;
    JoinList joins;
    const char *obstacle; // why it cannot be applied, or NULL
} ClausePlan;

// The rows that an analysis result takes from the dataset.
typedef struct {
    const AnalysisResult *result;
    const AnalysisDataset *use;
    ItemScan item;        // which only counts them
    const char *obstacle; // why they could not be counted, or NULL
} ResultScan;

typedef struct {
    const Dataset *dataset;
    bool seeks_repeats;
    bool measures_text;       // see ItemScan
    LIST(Census) censuses;    // the caller gives their names
    LIST(ResultScan) results; // and their results and uses
    StringList kept_names;  // of the columns whose every cell a rule needs; for small datasets only
    bool has_where_clauses; // which Define-XML 1.0 has not
    Map plans;              // by the address of the where clause
    JoinList supplies;      // the joins whose source it is
    bool is_joined;         // the sources of its joins have been read

    DataReader reader; // the caller sets its path
    Reading reading;   // unless the file was read whole, nothing below counts
    LIST(VariableScan) variables;
    KeyScan keys;
    LIST(const Cell) kept_rows; // see scan_kept_cell()

    // The plan, made once the columns are known. The threads only read it.
    LIST(ItemScan) items; // of all variables and values
    TermCache terms;
    RowFilter filter; // whose conditions' owners are Selections
    ColumnList tested_columns;
    Map tested_by_name;
    Map selections;
    ColumnList kept_columns;
    size_t *kept_places;   // by the index of the column: its place in a kept row, from 1
    const Column *subject; // NULL unless the file has USUBJID, as text
} Scan;

typedef LIST(Scan) ScanList;

// Needs the reader's arena, encoding and progress to be set.
void scan_read(Scan *scan);

// In one of `kept_rows`. Missing if the column is NULL, or was not among `kept_names`.
NEVER_NULL const Cell *scan_kept_cell(const Scan *scan, const Cell *row, const Column *column);

#endif
