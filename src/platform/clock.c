#include "platform/clock.h"

#include <stdlib.h>

int64_t os_seconds_now(void)
{
    return (int64_t)time(NULL);
}

bool os_utc(int64_t seconds, struct tm *utc)
{
    const time_t moment = (time_t)seconds;
    return moment == seconds && gmtime_r(&moment, utc);
}

const char *os_source_date_epoch(void)
{
    const char *value = getenv("SOURCE_DATE_EPOCH");
    return value && *value ? value : NULL;
}
