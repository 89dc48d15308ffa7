// Dates, and the store of keys.
#include "base/iso8601.h"
#include "base/text.h"
#include "harness.h"
#include "scan/key_store.h"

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

TEST(dates_and_times_become_the_numbers_of_sas)
{
    double number = 0;
    CU_ASSERT(iso8601_to_sas_number("1960-01-01", &number) && number == 0);
    CU_ASSERT(iso8601_to_sas_number("1959-12-31", &number) && number == -1);
    CU_ASSERT(iso8601_to_sas_number("2020-01-01", &number) && number == 21915);
    CU_ASSERT(iso8601_to_sas_number("1960-01-02T00:01:01", &number) && number == 86461);
    CU_ASSERT(iso8601_to_sas_number("01:30", &number) && number == 5400);
    CU_ASSERT(!iso8601_to_sas_number("2020-01", &number));
}

static void add_row(Arena *arena, KeyStore *store, const char *text, double number)
{
    const Cell cells[] = {cell_of_text(arena, text), cell_of_number(number)};
    key_store_set(store, 0, &cells[0]);
    key_store_set(store, 1, &cells[1]);
    key_store_add_row(store);
}

TEST(keys_repeat_only_if_equal_even_with_too_many_values_to_number)
{
    enum {
        ROWS = 100000
    };
    KeyStore *store = key_store_new(arena, 2);
    for (int i = 1; i <= ROWS; i++) {
        add_row(arena, store, text_format(arena, "S%d", i), i);
    }
    add_row(arena, store, "S99999", 5);
    add_row(arena, store, "S99999", 99999);
    add_row(arena, store, "S5", 5);
    const Repeats repeats = key_store_repeats(store, arena);
    CU_ASSERT_FATAL(repeats.rows.count == 2);
    CU_ASSERT_EQUAL(repeats.original_row, 99999);
    CU_ASSERT_EQUAL(repeats.rows.first_rows[0], ROWS + 2);
    ASSERT_TEXT(cell_describe(arena, &repeats.keys[0]), "\"S99999\"");
    ASSERT_TEXT(cell_describe(arena, &repeats.keys[1]), "99999");
}
