// Values from the define, such as a codelist's terms, laid out for finding cells among them.
#ifndef DL_SCAN_VALUE_SET_H
#define DL_SCAN_VALUE_SET_H

#include "data/cell.h"
#include "data/data_table.h"

typedef struct SetNumber SetNumber;

// A zeroed set is empty, and compares as text.
typedef struct {
    bool is_numeric; // "1.0" is 1
    double rounding_error;
    const void *missing;
    Map by_text;
    Map by_number;
    LIST(SetNumber) numbers;
} ValueSet;

// An empty set for the cells of that column, which may be NULL. It compares as numbers if the
// column holds numbers, or if asked to.
ValueSet value_set_for(const Column *column, bool as_numbers);

// Gives the value an entry and returns it; or returns the entry that it has already.
NEVER_NULL void *value_set_add(Arena *arena, ValueSet *set, const char *value, const void *entry);

// Call this after the last number is added, and before the first search.
void value_set_seal(ValueSet *set);

// The entry of the cell's value, or NULL.
void *value_set_find(const ValueSet *set, const Cell *cell);

// Whether `stored` is what became of `meant` in a file, or in arithmetic.
bool number_matches(double stored, double meant, double rounding_error);

#endif
