// The date and the time of day.
#ifndef DL_PLATFORM_CLOCK_H
#define DL_PLATFORM_CLOCK_H

#include <stdbool.h>
#include <stdint.h>
#include <time.h>

// Since 1970.
int64_t os_seconds_now(void);

// False if the system's calendar does not reach that far.
bool os_utc(int64_t seconds, struct tm *utc);

// The environment's SOURCE_DATE_EPOCH as it is written, or NULL if it is unset or empty.
const char *os_source_date_epoch(void);

#endif
