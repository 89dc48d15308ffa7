#include "base/creation_time.h"

#include <string.h>

#include "base/text.h"
#include "platform/clock.h"

static const long long last_second_of_9999 = 253402300799;

const char *creation_time(Arena *arena, const char **moment)
{
    const char *given = os_source_date_epoch();
    long long seconds = os_seconds_now();
    const bool is_number =
        !given || (!given[strspn(given, "0123456789")] && text_to_integer(given, &seconds));
    struct tm utc;
    if (!is_number || seconds > last_second_of_9999 || !os_utc(seconds, &utc)) {
        return given ? text_format(arena,
                                   "SOURCE_DATE_EPOCH cannot be %s; it takes the seconds since "
                                   "1970, as a whole number",
                                   text_quote(arena, given))
                     : "the system's clock is not set";
    }
    char text[sizeof "9999-12-31T23:59:59+00:00"];
    strftime(text, sizeof text, "%Y-%m-%dT%H:%M:%S+00:00", &utc);
    *moment = text_copy(arena, text);
    return NULL;
}
