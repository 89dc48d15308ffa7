// The table that puts findings in a workbook's words.
#include <string.h>

#include "base/buffer.h"
#include "base/text.h"

#include "checks/cell_words.h"
#include "harness.h"
#include "spec/spec_records.h"

// "lld s" for "%lld of %.0s".
static const char *conversions(Arena *arena, const char *format)
{
    Buffer found = {.arena = arena};
    for (const char *at = strchr(format, '%'); at; at = strchr(at + 1, '%')) {
        const size_t size = strcspn(at, "cdfgsuxX");
        for (size_t i = 1; i <= size && at[i]; i++) {
            if (char_is_letter(at[i]) || at[i] == '*') {
                buffer_add_char(&found, at[i]);
            }
        }
        buffer_add_char(&found, ' ');
    }
    return buffer_text(&found);
}

// The compiler checks a format only as it is written, and not as it is reworded.
TEST(a_phrase_keeps_the_conversions_of_its_format)
{
    const Terms *phrases = &terms_workbook_phrases;
    for (size_t i = 0; i < phrases->values.count; i++) {
        ASSERT_TEXT(conversions(arena, phrases->notes[i]),
                    conversions(arena, phrases->values.items[i]));
    }
}

TEST(only_whole_words_are_reworded_and_only_in_a_workbook)
{
    static const char *const cases[][2] = {
        {"raise SignificantDigits to %lld", "raise Significant Digits to %lld"},
        {"write IsReferenceData=\"No\"%s", "write \"No\" under Reference Data%s"},
        {"write Domain=\"%.*s\"", "write \"%.*s\" under Domain"},
        {"it is first defined", "it is first defined"},
        {"itemOID, item-role, the defined one", "itemOID, item-role, the defined one"},
        {"", ""},
    };
    Checker of_workbook = {.arena = arena, .spec = &(Spec){0}};
    Checker of_define = {.arena = arena};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        ASSERT_TEXT(in_own_words(&of_workbook, cases[i][0]), cases[i][1]);
        ASSERT_TEXT(in_own_words(&of_define, cases[i][0]), cases[i][0]);
    }
}

TEST(a_cell_is_named_as_excel_names_it)
{
    static const struct {
        Position position;
        const char *words;
    } cases[] = {
        {{12, 7, "Variables"}, "Variables!G12"},
        {{1, 26, "Methods"}, "Methods!Z1"},
        {{1, 27, "Methods"}, "Methods!AA1"},
        {{1, 702, "Methods"}, "Methods!ZZ1"},
        {{1, 703, "Methods"}, "Methods!AAA1"},
        {{1048576, 16384, "Methods"}, "Methods!XFD1048576"},
        {{2, 3, "Analysis Results"}, "'Analysis Results'!C2"},
        {{2, 3, "Bob's"}, "'Bob''s'!C2"},
        {{12, 7}, "line 12"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        ASSERT_TEXT(position_words(arena, cases[i].position), cases[i].words);
    }
}

static bool is_heading(const char *heading)
{
    Column column = NO_COLUMN + 1;
    while (column < COLUMN_COUNT && !text_equal(spec_column(column)->heading, heading)) {
        column++;
    }
    return column < COLUMN_COUNT;
}

static bool is_corner(Arena *arena, const char *text)
{
    Match match;
    return text_ends_with(text, "!") && match_sheet(arena, text, &match) != SHEET_KIND_COUNT;
}

static bool is_rule(const char *word)
{
    RuleId id = 0;
    while (id < RULE_COUNT && !rule_answers_to(rule_builtin(id), word)) {
        id++;
    }
    return id < RULE_COUNT;
}

TEST(the_tables_name_only_rules_places_and_columns_that_exist)
{
    const Terms *places = &terms_workbook_places;
    for (size_t i = 0; i < places->values.count; i++) {
        const StringList parts = text_split(arena, places->values.items[i], " @!");
        ASSERT_THAT(is_rule(parts.items[0]) && tag_named(parts.items[1]) &&
                        (parts.count == 2 || attribute_named(parts.items[2])) &&
                        (is_heading(places->notes[i]) || is_corner(arena, places->notes[i])),
                    "%s", places->values.items[i]);
    }
    const Terms *const lists[] = {&terms_workbook_exempt_rules, &terms_workbook_settled_rules,
                                  &terms_workbook_obstacles};
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        FOR_EACH (const char, word, lists[i]->values) {
            ASSERT_THAT(is_rule(word), "%s", word);
        }
    }
}
