// What the values of a variable, or of one of its tests, have in common; and so their type.
#ifndef DL_DRAFT_VALUE_FACTS_H
#define DL_DRAFT_VALUE_FACTS_H

#include "data/data_table.h"

// A zeroed one has seen nothing.
typedef struct {
    bool has_values;
    size_t longest; // in bytes, as the file stores them
    bool has_non_number;
    bool has_leading_zero;
    int whole_digits;
    int decimals;
    bool has_non_timing;
    unsigned timings; // a sum of Timings
    bool has_partial_date;
    bool has_incomplete_date;
} ValueFacts;

void value_facts_add(ValueFacts *facts, const Column *column, const Cell *cell);

typedef struct {
    const char *type;
    size_t length; // 0 for a date or a time
    int digits;    // after the point; only of a float
} Shape;

// `name` is in capitals. A variable that holds results keeps to text.
Shape shape_of_variable(const ValueFacts *facts, const Column *column, const char *name,
                        bool holds_results);

// Never more than its variable can hold. 007 is a code, unless `is_measured` says that the data
// also have it as a number.
Shape shape_of_value(const ValueFacts *facts, const Column *column, Shape variable,
                     bool is_measured);

#endif
