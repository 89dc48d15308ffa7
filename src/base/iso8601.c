// Each read_* function returns where the text goes on, or NULL if it does not fit. It passes a
// NULL on.
#include "base/iso8601.h"

#include <string.h>

#include "base/text.h"

enum {
    UNKNOWN = -1,
    SECONDS_PER_DAY = 24 * 60 * 60,
    LEAP_YEAR = 2000,
    SAS_FIRST_YEAR = 1960,
};

typedef struct {
    int year;
    int month;
    int day;
    int hour;
    int minute;
    int second;
    double fraction;
} Moment;

static const Moment unknown_moment = {UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN, 0};

static const char *read_part(const char *at, int digits, int least, int most, int *part)
{
    if (!at || *at == '-') {
        return at ? at + 1 : NULL;
    }
    int value = 0;
    for (int i = 0; i < digits; i++, at++) {
        if (!char_is_digit(*at)) {
            return NULL;
        }
        value = value * 10 + (*at - '0');
    }
    *part = value;
    return value >= least && value <= most ? at : NULL;
}

// A part of two digits that need not be there.
static const char *read_next_part(const char *at, char mark, int least, int most, int *part)
{
    return at && *at == mark ? read_part(at + 1, 2, least, most, part) : at;
}

static const char *read_fraction(const char *at, double *fraction)
{
    if (!at || (*at != '.' && *at != ',') || !char_is_digit(at[1])) {
        return at;
    }
    double unit = 1;
    while (char_is_digit(*++at)) {
        unit /= 10;
        *fraction += unit * (*at - '0');
    }
    return at;
}

static const char *read_time(const char *at, Moment *moment)
{
    at = read_part(at, 2, 0, 24, &moment->hour);
    at = read_next_part(at, ':', 0, 59, &moment->minute);
    at = read_next_part(at, ':', 0, 60, &moment->second);
    at = read_fraction(at, &moment->fraction);
    if (at && (*at == '+' || *at == '-')) {
        int offset = 0;
        return read_next_part(read_part(at + 1, 2, 0, 23, &offset), ':', 0, 59, &offset);
    }
    return at && *at == 'Z' ? at + 1 : at;
}

// From a day long ago. Years start in March here, so that the leap day is their last.
static int day_number(int year, int month, int day)
{
    const int years = year + 400 - (month <= 2);
    const int months = (month + 9) % 12;
    return years * 365 + years / 4 - years / 100 + years / 400 + (months * 153 + 2) / 5 + day;
}

static int days_in_month(int year, int month)
{
    return month == 12 ? 31 : day_number(year, month + 1, 1) - day_number(year, month, 1);
}

static const char *read_date_and_time(const char *at, Moment *moment)
{
    at = read_part(at, 4, 0, 9999, &moment->year);
    at = read_next_part(at, '-', 1, 12, &moment->month);
    at = read_next_part(at, '-', 1, 31, &moment->day);
    if (!at || (moment->month != UNKNOWN && moment->day > 28 &&
                moment->day > days_in_month(moment->year == UNKNOWN ? LEAP_YEAR : moment->year,
                                            moment->month))) {
        return NULL;
    }
    at = *at == 'T' ? read_time(at + 1, moment) : at;
    const bool says_something = moment->year != UNKNOWN || moment->month != UNKNOWN ||
                                moment->day != UNKNOWN || moment->hour != UNKNOWN;
    return says_something ? at : NULL;
}

// Numbers, each followed by one of the units, in their order.
static const char *read_amounts(const char *at, const char *units)
{
    while (at && char_is_digit(*at)) {
        double fraction = 0;
        at = read_fraction(at + strspn(at, "0123456789"), &fraction);
        units = *at ? strchr(units, *at) : NULL;
        if (!units) {
            return NULL;
        }
        units++;
        at++;
    }
    return at;
}

static const char *read_duration(const char *at)
{
    at = read_amounts(at + 1, "YMWD");
    at = at && *at == 'T' ? read_amounts(at + 1, "HMS") : at;
    return at && at[-1] != 'P' && at[-1] != 'T' ? at : NULL;
}

static const char *read_moment_or_duration(const char *at)
{
    Moment moment = unknown_moment;
    const char *unsigned_part = at + (*at == '-' || *at == '+');
    return *unsigned_part == 'P' ? read_duration(unsigned_part) : read_date_and_time(at, &moment);
}

static bool is_at_end(const char *at)
{
    return at && !*at;
}

bool iso8601_is_time(const char *text)
{
    Moment moment = unknown_moment;
    return is_at_end(read_time(text + (*text == 'T'), &moment)) &&
           (moment.hour != UNKNOWN || moment.minute != UNKNOWN);
}

bool iso8601_is_valid(const char *text)
{
    const char *at = read_moment_or_duration(text);
    at = at && *at == '/' ? read_moment_or_duration(at + 1) : at;
    return is_at_end(at) || (strchr(text, ':') && iso8601_is_time(text));
}

bool iso8601_to_sas_number(const char *text, double *number)
{
    Moment moment = unknown_moment;
    const bool has_date = is_at_end(read_date_and_time(text, &moment));
    if (!has_date) {
        moment = unknown_moment;
    }
    if (has_date ? moment.year == UNKNOWN || moment.month == UNKNOWN || moment.day == UNKNOWN
                 : !is_at_end(read_time(text, &moment)) || moment.hour == UNKNOWN) {
        return false;
    }
    *number = has_date ? day_number(moment.year, moment.month, moment.day) -
                             day_number(SAS_FIRST_YEAR, 1, 1)
                       : 0;
    if (moment.hour != UNKNOWN) {
        const int minutes = moment.hour * 60 + (moment.minute == UNKNOWN ? 0 : moment.minute);
        const int seconds = minutes * 60 + (moment.second == UNKNOWN ? 0 : moment.second);
        *number = *number * SECONDS_PER_DAY + seconds + moment.fraction;
    }
    return true;
}
