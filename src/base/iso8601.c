// Each read_* function returns where the text goes on, or NULL if it does not fit. It passes a
// NULL on.
#include "base/iso8601.h"

#include <string.h>

#include "base/text.h"

enum {
    ABSENT = -2,  // left off the end
    UNKNOWN = -1, // a hyphen
    SECONDS_PER_DAY = 24 * 60 * 60,
    LEAP_YEAR = 2000,
    SAS_FIRST_YEAR = 1960,
    // In hours. ODM's patterns allow a time any zone, but its dates are those of XML Schema.
    MOST_ZONE_OF_DATE = 14,
    MOST_ZONE_OF_TIME = 24,
};

typedef enum {
    YEAR,
    MONTH,
    DAY,
    HOUR,
    MINUTE,
    SECOND,
    PART_COUNT,
} Part;

typedef struct {
    int parts[PART_COUNT];
    Part last; // that is written
    bool has_unknown_part;
    double fraction;
} Moment;

static const struct {
    char mark; // before it
    int digits;
    int least;
    int most;
} layouts[PART_COUNT] = {{'\0', 4, 0, 9999}, {'-', 2, 1, 12}, {'-', 2, 1, 31},
                         {'T', 2, 0, 24},    {':', 2, 0, 59}, {':', 2, 0, 59}};

static const char *read_number(const char *at, int digits, int least, int most, int *number)
{
    *number = 0;
    for (int i = 0; at && i < digits; i++) {
        *number = *number * 10 + (*at - '0');
        at = char_is_digit(*at) ? at + 1 : NULL;
    }
    return *number >= least && *number <= most ? at : NULL;
}

static const char *read_fraction(const char *at, double *fraction)
{
    if (!at || *at != '.' || !char_is_digit(at[1])) {
        return at;
    }
    double unit = 1;
    while (char_is_digit(*++at)) {
        unit /= 10;
        *fraction += unit * (*at - '0');
    }
    return at;
}

// NULL if there is none, or if it is further from UTC than that.
static const char *read_zone(const char *at, int most_hours)
{
    if (*at != '+' && *at != '-') {
        return *at == 'Z' ? at + 1 : NULL;
    }
    int hours = 0;
    int minutes = 0;
    at = read_number(at + 1, 2, 0, 23, &hours);
    at = at && *at == ':' ? read_number(at + 1, 2, 0, 59, &minutes) : NULL;
    return hours * 60 + minutes <= most_hours * 60 ? at : NULL;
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

static bool exists(const Moment *moment)
{
    const int *parts = moment->parts;
    if (parts[HOUR] == 24 && (parts[MINUTE] || parts[SECOND] || moment->fraction > 0)) {
        return false;
    }
    return parts[MONTH] < 0 || parts[DAY] <= 28 ||
           parts[DAY] <= days_in_month(parts[YEAR] < 0 ? LEAP_YEAR : parts[YEAR], parts[MONTH]);
}

// A time follows only a day, known or not. A zone may follow any known part.
static const char *read_moment(const char *at, Part first, Moment *moment)
{
    *moment = (Moment){{ABSENT, ABSENT, ABSENT, ABSENT, ABSENT, ABSENT}};
    for (Part part = first; at && part < PART_COUNT; part++) {
        if (part > first &&
            (*at != layouts[part].mark || (*at == '-' && read_zone(at, MOST_ZONE_OF_DATE)))) {
            break;
        }
        at += part > first;
        moment->last = part;
        if (*at == '-') {
            moment->parts[part] = UNKNOWN;
            moment->has_unknown_part = true;
            at++;
        } else {
            at = read_number(at, layouts[part].digits, layouts[part].least, layouts[part].most,
                             &moment->parts[part]);
        }
    }
    at = moment->parts[SECOND] >= 0 ? read_fraction(at, &moment->fraction) : at;
    const bool ends_unknown = moment->parts[moment->last] == UNKNOWN;
    if (!at || !exists(moment) || (ends_unknown && moment->last != DAY && moment->last != SECOND)) {
        return NULL;
    }
    const bool may_have_zone = moment->last >= HOUR || !moment->has_unknown_part;
    const bool has_unknown_zone = moment->last == SECOND && *at == '-' && !at[1];
    const char *after_zone =
        read_zone(at, moment->last >= HOUR ? MOST_ZONE_OF_TIME : MOST_ZONE_OF_DATE);
    return may_have_zone && after_zone ? after_zone : at + has_unknown_zone;
}

// Numbers, each followed by one of the units, in their order. Only the last may have a fraction.
static const char *read_amounts(const char *at, const char *units)
{
    while (at && char_is_digit(*at)) {
        double fraction = 0;
        const char *whole_end = at + strspn(at, "0123456789");
        at = read_fraction(whole_end, &fraction);
        units = *at ? strchr(units, *at) : NULL;
        if (!units || (at > whole_end && at[1] && at[1] != '/')) {
            return NULL;
        }
        units++;
        at++;
    }
    return at;
}

static bool starts_duration(const char *at)
{
    return at[*at == '-' || *at == '+'] == 'P';
}

// Weeks stand alone.
static const char *read_duration(const char *at)
{
    at = strchr(at, 'P') + 1;
    const char *after_weeks = read_amounts(at, "W");
    if (after_weeks && after_weeks > at) {
        return after_weeks;
    }
    at = read_amounts(at, "YMD");
    at = at && *at == 'T' ? read_amounts(at + 1, "HMS") : at;
    return at && at[-1] != 'P' && at[-1] != 'T' ? at : NULL;
}

static const char *read_moment_or_duration(const char *at)
{
    Moment moment;
    return starts_duration(at) ? read_duration(at) : read_moment(at, YEAR, &moment);
}

static bool is_at_end(const char *at)
{
    return at && !*at;
}

bool iso8601_is_time(const char *text)
{
    Moment moment;
    return is_at_end(read_moment(text, HOUR, &moment));
}

bool iso8601_is_valid(const char *text)
{
    // ODM has a plus sign only for weeks, and within an interval.
    if (*text == '+' && !strpbrk(text, "W/")) {
        return false;
    }
    const char *at = read_moment_or_duration(text);
    if (at && *at == '/' && !(starts_duration(text) && starts_duration(at + 1))) {
        at = read_moment_or_duration(at + 1);
    }
    return is_at_end(at) || (strchr(text, ':') && iso8601_is_time(text));
}

// Parts that are unknown or left off count as 0.
static double seconds_of_day(const Moment *moment)
{
    int seconds = 0;
    for (Part part = HOUR; part <= SECOND; part++) {
        seconds = seconds * 60 + (moment->parts[part] < 0 ? 0 : moment->parts[part]);
    }
    return seconds + moment->fraction;
}

bool iso8601_date_to_seconds(const char *text, double *seconds)
{
    Moment moment;
    const int *parts = moment.parts;
    if (!is_at_end(read_moment(text, YEAR, &moment)) || parts[YEAR] < 0 || parts[MONTH] < 0 ||
        parts[DAY] < 0) {
        return false;
    }
    const int days =
        day_number(parts[YEAR], parts[MONTH], parts[DAY]) - day_number(SAS_FIRST_YEAR, 1, 1);
    *seconds = (double)days * SECONDS_PER_DAY + seconds_of_day(&moment);
    return true;
}

bool iso8601_time_to_seconds(const char *text, double *seconds)
{
    Moment moment;
    if (!is_at_end(read_moment(text, HOUR, &moment)) || moment.parts[HOUR] < 0) {
        return false;
    }
    *seconds = seconds_of_day(&moment);
    return true;
}
