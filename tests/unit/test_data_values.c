// Dates and numbers.
#include "base/buffer.h"
#include "base/decimal.h"
#include "base/iso8601.h"
#include "base/text.h"
#include "harness.h"
#include "random.h"

static void assert_dates(Arena *arena, const char *texts, bool are_valid)
{
    const StringList words = text_split(arena, texts, "|");
    FOR_EACH (const char, text, words) {
        ASSERT_THAT(iso8601_is_valid(text) == are_valid, "%s", text);
    }
}

TEST(iso_8601_allows_whole_partial_and_incomplete_values)
{
    assert_dates(arena,
                 "2024|2024-02|2024-02-29|2000-02-29|2024-03-05T07|2024-03-05T07:15:59.25|"
                 "2024-03-05T07:15+01:00|2024-03-05T07:15Z|2024---15|--02-29|-----T07:15|"
                 "2024-03-05T-:15|07:15|P2Y|P1Y2M10DT2H30M|-PT0.5H|P3W|2024-01-01/2024-02|"
                 "2024-01-01T08:00/PT2H",
                 true);
}

TEST(iso_8601_refuses_other_notations_and_days_that_do_not_exist)
{
    assert_dates(arena,
                 "2023-02-29|1900-02-29|2024-04-31|2024-13|2024-00-10|2024-3-5|05MAR2024|"
                 "03/05/2024|20240305|2024-03-05 07:15|2024-03-05T|2024-03-05T25:00|2024-03-|-|"
                 "7:15|12|P|PT|P8H|P1D2Y|P1|2024/|UNK",
                 false);
}

TEST(iso_8601_is_as_strict_as_the_types_of_odm)
{
    assert_dates(arena,
                 "2003-12-15Z|2003-12Z|2003-12-15+01:00|2003-12-15-05:00|2003----|2003-12--|-----|"
                 "2003-12-15T10:-:-|2003-12-15T-:-:--|2003---15T10|2003-12-15T24:00:00|P4.5W|"
                 "PT2H/2024-01-01",
                 true);
    assert_dates(
        arena,
        "2003-12T10:00|2003T10|2003-12-15T24:59|2003-12-15T24:00:01|2003--|P2W3D|P1Y2W|P2WT1H|"
        "2003-12-15T10:00+-|2003-12-15T10:-|2003-12-15T10.5|2003-12-15T10:00:60|P1.5Y2M|"
        "2003-12-15T10:00+01|2003-12-15T10:00:00,5|P1D/P2D|2003---15Z|T10:30",
        false);
}

TEST(iso_8601_has_the_zones_and_signs_of_odm)
{
    assert_dates(arena, "2003-12-15+14:00|2003-12-15T10:00-15:30|+P1W|+P1D/2003|-P1D", true);
    assert_dates(arena, "2003-12-15:30|2003-12-15+14:01|2003-15:30|+P1D|+PT1H", false);
}

TEST(dates_and_times_become_the_seconds_of_sas)
{
    double number = 0;
    CU_ASSERT(iso8601_date_to_seconds("1960-01-01", &number) && number == 0);
    CU_ASSERT(iso8601_date_to_seconds("1959-12-31", &number) && number == -86400);
    CU_ASSERT(iso8601_date_to_seconds("2020-01-01", &number) && number == 21915.0 * 86400);
    CU_ASSERT(iso8601_date_to_seconds("1960-01-02T00:01:01", &number) && number == 86461);
    CU_ASSERT(iso8601_time_to_seconds("01:30", &number) && number == 5400);
    CU_ASSERT(!iso8601_date_to_seconds("2020-01", &number));
}

static void add_digits(Buffer *text, Random *random, size_t most)
{
    for (size_t count = random_below(random, most) + 1; count; count--) {
        buffer_add_char(text,
                        (char)('0' + (random_below(random, 3) ? random_below(random, 10) : 0)));
    }
}

TEST(decimals_have_the_value_that_strtod_gives_them)
{
    Random random = {1};
    Buffer text = {.arena = arena};
    for (size_t turn = 0; turn < 50000; turn++) {
        text.size = 0;
        buffer_add(&text, turn % 2 ? "-" : "");
        add_digits(&text, &random, turn % 100 ? 10 : 900);
        if (random_below(&random, 4)) {
            buffer_add_char(&text, '.');
            add_digits(&text, &random, turn % 101 ? 10 : 900);
        }
        if (!random_below(&random, 4)) {
            buffer_add(&text, turn % 3 ? "e-" : "E");
            add_digits(&text, &random, 3);
        }
        const char *number = buffer_text(&text);
        ASSERT_THAT(decimal_value(number, text.size) == strtod(number, NULL), "%s", number);
    }
}
