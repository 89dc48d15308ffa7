#include "sheet/xlsx_values.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "base/text.h"
#include "base/unicode.h"

enum {
    ESCAPE_SIZE = sizeof "_x000D_" - 1,
    // Between these powers of ten, a number is written out.
    LEAST_PLAIN_POWER = -10,
    MOST_PLAIN_POWER = 20,
    SECONDS_PER_DAY = 24 * 60 * 60,
    // Excel's numbers for days. It takes 1900 for a leap year.
    DAY_1900_02_29 = 60,
    DAY_1904_01_01 = 1462,
    DAY_9999_12_31 = 2958465,
};

ShownAs xlsx_builtin_format(uint32_t id)
{
    // From 27 on, but for 45 to 47, those of East Asia and Thailand.
    static const struct {
        uint32_t first;
        uint32_t last;
        ShownAs shown;
    } ranges[] = {
        {18, 21, SHOWN_AS_TIME},     {14, 22, SHOWN_AS_DATE}, {32, 35, SHOWN_AS_TIME},
        {46, 46, SHOWN_AS_DURATION}, {27, 36, SHOWN_AS_DATE}, {45, 47, SHOWN_AS_TIME},
        {50, 58, SHOWN_AS_DATE},     {71, 81, SHOWN_AS_DATE},
    };
    for (size_t i = 0; i < COUNT_OF(ranges); i++) {
        if (id >= ranges[i].first && id <= ranges[i].last) {
            return ranges[i].shown;
        }
    }
    return SHOWN_AS_NUMBER;
}

ShownAs xlsx_custom_format(const char *code)
{
    bool has_day = false;
    bool has_clock = false;
    bool has_m = false; // a month, or beside a clock a minute
    for (const char *at = code; at && *at && *at != ';'; at = at ? at + 1 : NULL) {
        const char letter = char_lower(*at);
        if (letter == '[') {
            const size_t size = strspn(at + 1, "hHmMsS");
            if (size && at[1 + size] == ']') {
                return SHOWN_AS_DURATION;
            }
            at = strchr(at, ']');
        } else if (letter == '"') {
            at = strchr(at + 1, '"');
        } else if (strchr("\\_*", letter) && at[1]) {
            at++;
        }
        has_day |= letter == 'd' || letter == 'y';
        has_clock |= letter == 'h' || letter == 's';
        has_m |= letter == 'm';
    }
    return has_day || (has_m && !has_clock) ? SHOWN_AS_DATE
           : has_clock                      ? SHOWN_AS_TIME
                                            : SHOWN_AS_NUMBER;
}

static bool read_escape(const char *at, uint32_t *unit)
{
    const size_t digit_count = ESCAPE_SIZE - strlen("_x_");
    if (!text_starts_with(at, "_x") || strspn(at + 2, "0123456789ABCDEFabcdef") != digit_count ||
        at[ESCAPE_SIZE - 1] != '_') {
        return false;
    }
    *unit = 0;
    for (size_t i = 0; i < digit_count; i++) {
        const char digit = char_lower(at[2 + i]);
        *unit = *unit * 16 + (uint32_t)(char_is_digit(digit) ? digit - '0' : digit - 'a' + 10);
    }
    return true;
}

// An escape is a unit of UTF-16: 0xD800 marks the first of a pair, and 0xDC00 the second.
static uint32_t finish_character(const char **at, uint32_t unit)
{
    uint32_t second = 0;
    if ((unit & 0xFC00) == 0xD800 && read_escape(*at, &second) && (second & 0xFC00) == 0xDC00) {
        *at += ESCAPE_SIZE;
        return 0x10000 + ((unit & 0x3FF) << 10 | (second & 0x3FF));
    }
    return !unit || (unit & 0xF800) == 0xD800 ? REPLACEMENT_CHARACTER : unit;
}

const char *xlsx_string(Arena *arena, Buffer *stored)
{
    const char *at = buffer_text(stored);
    if (!strstr(at, "_x")) {
        return text_copy_bytes(arena, at, stored->size);
    }
    Buffer text = {.arena = arena};
    buffer_reserve(&text, stored->size);
    while (*at) {
        uint32_t unit = 0;
        if (read_escape(at, &unit)) {
            at += ESCAPE_SIZE;
            utf8_add(&text, finish_character(&at, unit));
        } else {
            buffer_add_char(&text, *at++);
        }
    }
    return buffer_text(&text);
}

// `digits` has no zeros at its end, and its first stands for that power of ten.
static const char *lay_out(Arena *arena, const char *sign, const char *digits, int power)
{
    static const char zeros[] = "00000000000000000000";
    const int count = (int)strlen(digits);
    if (power < LEAST_PLAIN_POWER || power > MOST_PLAIN_POWER) {
        return text_format(arena, "%s%c%s%sE%+03d", sign, *digits, count > 1 ? "." : "", digits + 1,
                           power);
    }
    if (power < 0) {
        return text_format(arena, "%s0.%.*s%s", sign, -power - 1, zeros, digits);
    }
    return power + 1 < count
               ? text_format(arena, "%s%.*s.%s", sign, power + 1, digits, digits + power + 1)
               : text_format(arena, "%s%s%.*s", sign, digits, power + 1 - count, zeros);
}

const char *xlsx_number(Arena *arena, const char *stored)
{
    const size_t size = strspn(stored, "0123456789");
    if (size && size <= DBL_DIG && !stored[size] && *stored != '0') {
        return text_copy_bytes(arena, stored, size);
    }
    double number = 0;
    if (!text_to_double(stored, &number) || !isfinite(number)) {
        return NULL;
    }
    // Only the digits are taken, so the locale's decimal point has no say.
    char printed[2 * DBL_DIG + 8];
    snprintf(printed, sizeof printed, "%.*e", DBL_DIG - 1, fabs(number));
    const char *exponent = strrchr(printed, 'e');
    long long power = 0;
    text_to_integer(exponent + 1, &power);
    char digits[DBL_DIG + 1] = {printed[0]};
    memcpy(digits + 1, exponent - (DBL_DIG - 1), DBL_DIG - 1);
    for (size_t last = DBL_DIG - 1; last > 0 && digits[last] == '0'; last--) {
        digits[last] = '\0';
    }
    return lay_out(arena, number < 0 ? "-" : "", digits, (int)power);
}

static const char *name_day(Arena *arena, long day)
{
    if (day <= DAY_1900_02_29) {
        return text_format(arena, "1900-%02d-%02ld", day > 31 ? 2 : 1, day > 31 ? day - 31 : day);
    }
    // Counted from 1 March 1600, a leap day is the last of its year, century and 400 years.
    enum {
        DAYS_TO_1900 = 109511,
        IN_400_YEARS = 146097,
        IN_4_YEARS = 1461,
        IN_5_MONTHS = 153
    };
    const long quarters = 4 * (day + DAYS_TO_1900) + 3;
    const long in_century = quarters % IN_400_YEARS / 4 * 4 + 3;
    const long fifths = in_century % IN_4_YEARS / 4 * 5 + 2;
    const long months = fifths / IN_5_MONTHS + 2;
    const long year = 1600 + quarters / IN_400_YEARS * 100 + in_century / IN_4_YEARS + months / 12;
    return text_format(arena, "%ld-%02ld-%02ld", year, months % 12 + 1,
                       fifths % IN_5_MONTHS / 5 + 1);
}

const char *xlsx_date(Arena *arena, const char *stored, ShownAs shown, bool counts_from_1904)
{
    double days = 0;
    if (!text_to_double(stored, &days) || !(days >= 0 && days < DAY_9999_12_31 + 1)) {
        return NULL;
    }
    const long long seconds = llround(days * SECONDS_PER_DAY);
    const int minute = (int)(seconds / 60 % 60);
    const int second = (int)(seconds % 60);
    if (shown == SHOWN_AS_DURATION) {
        return text_format(arena, "PT%lldH%dM%dS", seconds / 3600, minute, second);
    }
    const char *time = text_format(arena, "%02lld:%02d:%02d", seconds / 3600 % 24, minute, second);
    const long day = (long)(seconds / SECONDS_PER_DAY) + (counts_from_1904 ? DAY_1904_01_01 : 0);
    if (!day || (shown == SHOWN_AS_TIME && seconds < SECONDS_PER_DAY)) {
        return time;
    }
    if (day > DAY_9999_12_31) {
        return NULL;
    }
    const char *date = name_day(arena, day);
    return seconds % SECONDS_PER_DAY ? text_format(arena, "%sT%s", date, time) : date;
}
