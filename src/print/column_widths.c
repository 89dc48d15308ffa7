#include "print/column_widths.h"

#include <math.h>

enum {
    HALVINGS = 40,
};

typedef enum {
    FIT_CRAMPED, // some words must be parted: the longest
    FIT_TIGHT,   // some lines must be broken
    FIT_ROOMY,
} Fit;

// Sets the widths for a scale, and returns their sum, which grows with the scale.
static double apply(ColumnWidth *columns, size_t count, Fit fit, double scale)
{
    double sum = 0;
    for (ColumnWidth *column = columns; column < columns + count; column++) {
        const double wanted = scale * column->share;
        switch (fit) {
        case FIT_CRAMPED:
            column->width = fmin(scale, column->least);
            break;
        case FIT_TIGHT:
            column->width = fmax(column->least, fmin(wanted, column->most));
            break;
        case FIT_ROOMY:
            column->width = fmax(wanted, column->most);
            break;
        }
        sum += column->width;
    }
    return sum;
}

void column_widths_fit(ColumnWidth *columns, size_t count, double total)
{
    double least = 0;
    double most = 0;
    double high = total;
    for (const ColumnWidth *column = columns; column < columns + count; column++) {
        least += column->least;
        most += column->most;
        high = fmax(high, total / column->share);
    }
    const Fit fit = least > total ? FIT_CRAMPED : most > total ? FIT_TIGHT : FIT_ROOMY;
    double low = 0;
    for (int i = 0; i < HALVINGS; i++) {
        const double middle = (low + high) / 2;
        *(apply(columns, count, fit, middle) > total ? &high : &low) = middle;
    }
    apply(columns, count, fit, low);
}
