#include "base/decimal.h"

#include <float.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/text.h"

enum {
    // Past these, only whether any digit is not 0 can change which double is nearest.
    MOST_DIGITS = 780,
    MOST_EXPONENT = 100000000,
    EXPONENT_ROOM = 24,
    // A double holds that many digits, and that power of ten, exactly.
    EXACT_DIGITS = DBL_DIG,
    EXACT_POWER = 22,
};

// The digits as a whole number, without zeros before them, times a power of ten.
typedef struct {
    char digits[MOST_DIGITS + EXPONENT_ROOM];
    size_t count;
    long long exponent;
} Decimal;

static long long read_exponent(const char *at, const char *end)
{
    const bool is_negative = *at == '-';
    long long exponent = 0;
    for (; at < end && exponent < MOST_EXPONENT; at++) {
        exponent = char_is_digit(*at) ? exponent * 10 + (*at - '0') : exponent;
    }
    return is_negative ? -exponent : exponent;
}

static void read_decimal(Decimal *decimal, const char *at, const char *end)
{
    bool is_past_point = false;
    for (; at < end && (char_is_digit(*at) || *at == '.'); at++) {
        if (*at == '.') {
            is_past_point = true;
            continue;
        }
        decimal->exponent -= is_past_point;
        if (decimal->count < MOST_DIGITS) {
            decimal->digits[decimal->count] = *at;
            decimal->count += decimal->count || *at != '0';
        } else {
            char *last = &decimal->digits[MOST_DIGITS - 1];
            *last = (char)(*last == '0' ? *at : *last);
            decimal->exponent++;
        }
    }
    decimal->exponent += at < end ? read_exponent(at + 1, end) : 0;
}

// One operation on two exact numbers rounds correctly, and takes a fraction of strtod()'s time.
static double exact_value(const Decimal *decimal)
{
    int64_t whole = 0;
    for (size_t i = 0; i < decimal->count; i++) {
        whole = whole * 10 + (decimal->digits[i] - '0');
    }
    double power = 1;
    for (long long i = llabs(decimal->exponent); i > 0; i--) {
        power *= 10;
    }
    return decimal->exponent < 0 ? (double)whole / power : (double)whole * power;
}

double decimal_value(const char *bytes, size_t size)
{
    Decimal decimal; // its digits are too many to clear for each number
    decimal.count = 0;
    decimal.exponent = 0;
    read_decimal(&decimal, bytes + (*bytes == '-' || *bytes == '+'), bytes + size);
    double magnitude = 0;
    if (FLT_EVAL_METHOD == 0 && decimal.count <= EXACT_DIGITS &&
        llabs(decimal.exponent) <= EXACT_POWER) {
        magnitude = exact_value(&decimal);
    } else if (decimal.count) {
        // With no point in it, the locale has no say.
        snprintf(decimal.digits + decimal.count, EXPONENT_ROOM, "e%lld", decimal.exponent);
        magnitude = strtod(decimal.digits, NULL);
    }
    return *bytes == '-' ? -magnitude : magnitude;
}
