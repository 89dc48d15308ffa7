// Finds which of many conditions a row meets, without testing them one by one. Each is filed under
// the values of its most telling EQ or IN test, so a row is tested only against the few conditions
// that are filed under its own values.
#ifndef DL_SCAN_ROW_FILTER_H
#define DL_SCAN_ROW_FILTER_H

#include "model/model.h"
#include "scan/value_set.h"

typedef struct Test Test;
typedef struct Shelf Shelf;

// A row must pass all the tests.
typedef struct {
    LIST(Test) tests;
    void *owner;
} Condition;

typedef LIST(Condition) ConditionList;

// Start one with its arena.
typedef struct {
    Arena *arena;
    ConditionList conditions;
    ConditionList unfiled;
    LIST(Shelf) shelves; // one for each column that conditions are filed under
    Map shelves_by_column;
} RowFilter;

// A NULL column is missing in every row. The check needs an item, a comparator and a value.
void condition_add_check(Arena *arena, Condition *condition, const Column *column,
                         const RangeCheck *check);

// The cell must be in the set.
void condition_add_set(Arena *arena, Condition *condition, const Column *column,
                       const ValueSet *set);

void row_filter_add(RowFilter *filter, Condition *condition);

// Call this after the last condition is added.
void row_filter_seal(RowFilter *filter);

// Calls `meets` with the owner of each condition that the row meets, perhaps more than once.
void row_filter_match(const RowFilter *filter, const Cell *cells,
                      void (*meets)(void *context, void *owner), void *context);

#endif
