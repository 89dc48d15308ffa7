// Sharing a table's width among its columns.
#ifndef DL_PRINT_COLUMN_WIDTHS_H
#define DL_PRINT_COLUMN_WIDTHS_H

#include <stddef.h>

typedef struct {
    double share; // against the others; more than 0
    double least; // in which no word is parted
    double most;  // in which no line is broken
    double width; // the result
} ColumnWidth;

// The widths add up to `total`. They keep to the shares, but that a column takes what it needs for
// its words, and gives what it cannot use to those that can.
void column_widths_fit(ColumnWidth *columns, size_t count, double total);

#endif
