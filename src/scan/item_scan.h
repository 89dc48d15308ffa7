// What the data holds for one variable, or for one value of a value list.
#ifndef DL_SCAN_ITEM_SCAN_H
#define DL_SCAN_ITEM_SCAN_H

#include "model/model.h"
#include "scan/tally.h"
#include "scan/value_set.h"

typedef struct {
    const ItemRef *ref;
    const Column *column;  // NULL if the file lacks it
    const ValueSet *terms; // NULL without a codelist that lists them
    DataType type;         // TYPE_UNKNOWN if the values are not to be held to one
    bool is_time;
    size_t length; // SIZE_MAX for any

    size_t rows;   // that it applies to
    size_t filled; // of those
    size_t longest;
    Tally outside_codelist;
    Tally too_long;
    Tally mistyped;
    Tally missing;
} ItemScan;

// Codelists as sets, so that each is laid out once however many items share it.
typedef struct {
    Map sets;
} TermCache;

// The ItemRef must have an item.
ItemScan item_scan_start(Arena *arena, const ItemRef *ref, const Column *column, TermCache *cache);

void item_scan_row(Arena *arena, ItemScan *scan, size_t row, const Cell *cells);

// Whether one of the two is for numbers and the other for text.
bool item_type_clashes(const Item *item, const Column *column);

#endif
