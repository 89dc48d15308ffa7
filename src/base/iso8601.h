// Dates, times and durations as CDISC's standards write them.
#ifndef DL_BASE_ISO8601_H
#define DL_BASE_ISO8601_H

#include <stdbool.h>

// A date with or without a time, a time, a duration or an interval, as one of ODM's types allows
// it, on a day that exists. Beyond those types, two forms of the SDTM guide: a value with unknown
// parts may end after any known one (2024---15T10), and a duration in a fraction (PT0.5H).
bool iso8601_is_valid(const char *text);

// A time of day, which may be just the hour.
bool iso8601_is_time(const char *text);

// A whole date, with or without a time, as seconds since 1960.
bool iso8601_date_to_seconds(const char *text, double *seconds);

// As seconds since midnight.
bool iso8601_time_to_seconds(const char *text, double *seconds);

#endif
