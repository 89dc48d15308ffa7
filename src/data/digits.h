// How many digits a number may have, and whether it keeps to that.
#ifndef DL_DATA_DIGITS_H
#define DL_DATA_DIGITS_H

#include "data/row_block.h"

enum {
    ANY_DIGITS = 1000,
};

typedef struct {
    int in_all; // or ANY_DIGITS
    int decimals;
} DigitLimits;

static inline bool digits_are_limited(DigitLimits limits)
{
    return limits.in_all < ANY_DIGITS || limits.decimals < ANY_DIGITS;
}

// What storing and arithmetic leave in the last places does not count, nor the 0 of 0.5.
bool number_fits_digits(double number, DigitLimits limits, double rounding_error);

// Whether all the column's fields are sure to fit, without making cells of them.
bool block_fits_digits(const RowBlock *block, const Column *column, DigitLimits limits);

#endif
