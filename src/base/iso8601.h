// Dates, times and durations as CDISC's standards write them.
#ifndef DL_BASE_ISO8601_H
#define DL_BASE_ISO8601_H

#include <stdbool.h>

// A date with or without a time, a time, a duration or an interval. Parts may be left off the end
// (2024-03), and unknown ones are a hyphen (2024---15).
bool iso8601_is_valid(const char *text);

// A time of day, which may be just the hour.
bool iso8601_is_time(const char *text);

// A whole date as days since 1960, a whole date and time as seconds since then, or a time as
// seconds since midnight.
bool iso8601_to_sas_number(const char *text, double *number);

#endif
