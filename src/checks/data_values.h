// What the checks of values and of value lists share.
#ifndef DL_CHECKS_DATA_VALUES_H
#define DL_CHECKS_DATA_VALUES_H

#include "checks/package.h"

// A variable or a value, and where its data was found.
typedef struct {
    Checker *checker;
    const ItemScan *scan;
    const ItemRef *use; // what findings are about
    const char *name;
    const char *file;
    DataFormat format;
} Observed;

Place observed_place(const Observed *observed, const Element *element, AttributeId attribute);

// "12 rows of dm.xpt (3, 7, 9, …)"
NEVER_NULL const char *observed_rows(const Observed *observed, const Tally *tally);

void check_observed(const Observed *observed);
void check_data_value_list(const Observed *observed, const VariableScan *variable,
                           const Map *value_uses);

#endif
