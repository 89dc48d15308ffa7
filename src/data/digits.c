#include "data/digits.h"

#include <math.h>

#include "base/decimal.h"
#include "data/xpt_cell.h"

static const double powers[] = {1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12};
static const double relative_noise = 1e-12;
static const double absolute_noise = 1e-7; // in units of the last decimal

bool number_fits_digits(double number, DigitLimits limits, double rounding_error)
{
    const int most = (int)COUNT_OF(powers) - 1;
    const double size = fabs(number);
    int whole = 0;
    while (whole <= most && size >= powers[whole]) {
        whole++;
    }
    const int room = limits.in_all - whole;
    const int decimals = room < limits.decimals ? room : limits.decimals;
    if (decimals < 0 || whole + decimals > most) {
        return decimals >= 0;
    }
    const double scaled = size * powers[decimals];
    const double nearest = (double)(int64_t)(scaled + 0.5);
    return fabs(scaled - nearest) <= absolute_noise + scaled * (relative_noise + rounding_error);
}

// Most are too short to need reading.
static bool json_fits(Field field, DigitLimits limits)
{
    if (field.bytes[0] == 'n' || field.bytes[0] == '"') {
        return field.bytes[0] == 'n' || field.size == 2;
    }
    size_t after_point = 0;
    bool has_exponent = false;
    for (size_t i = 1; i < field.size; i++) {
        after_point = field.bytes[i] == '.' ? field.size - i - 1 : after_point;
        has_exponent |= field.bytes[i] > '9';
    }
    return (!has_exponent && after_point <= (size_t)limits.decimals &&
            field.size - (after_point > 0) <= (size_t)limits.in_all) ||
           number_fits_digits(decimal_value(field.bytes, field.size), limits, 0);
}

bool block_fits_digits(const RowBlock *block, const Column *column, DigitLimits limits)
{
    for (size_t row = 0; row < block->row_count; row++) {
        const Field field = block_field(block, row, column);
        if (block->fields
                ? !json_fits(field, limits)
                : !number_fits_digits(xpt_number(field), limits, column->rounding_error)) {
            return false;
        }
    }
    return true;
}
