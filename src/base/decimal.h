// Decimal numbers, whatever the locale.
#ifndef DL_BASE_DECIMAL_H
#define DL_BASE_DECIMAL_H

#include <stddef.h>

// The nearest double, or an infinity. The bytes must be a number: digits, perhaps with a sign, a
// point and an exponent. There may be any number of them, and they need no NUL.
double decimal_value(const char *bytes, size_t size);

#endif
