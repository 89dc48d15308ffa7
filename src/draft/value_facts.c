#include "draft/value_facts.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include "base/iso8601.h"
#include "base/text.h"
#include "draft/name_pattern.h"
#include "scan/item_scan.h"

enum {
    DATE_SIZE = sizeof "2025-03-28" - 1,
};

static void raise_to(int *highest, int number)
{
    *highest = number > *highest ? number : *highest;
}

static void add_number(ValueFacts *facts, const Column *column, double number)
{
    int whole_digits = 1;
    for (double power = 10; fabs(round(number)) >= power; whole_digits++) {
        power *= 10;
    }
    raise_to(&facts->whole_digits, whole_digits);
    if (!number_matches(number, round(number), 0)) {
        raise_to(&facts->decimals, 1);
        while (!number_fits_digits(number, (DigitLimits){ANY_DIGITS, facts->decimals},
                                   column->rounding_error)) {
            facts->decimals++;
        }
    }
}

// +1 may be a grade, and 1E3 a name.
static bool add_number_in_text(ValueFacts *facts, const char *text)
{
    static const char digits[] = "0123456789";
    const char *start = text + strspn(text, " ");
    start += *start == '-';
    const size_t whole = strspn(start, digits);
    const size_t decimals = start[whole] == '.' ? strspn(start + whole + 1, digits) : 0;
    const size_t size = whole + decimals + (decimals > 0);
    if (!size || start[size] || size >= ANY_DIGITS) {
        return false;
    }
    facts->has_leading_zero |= whole > 1 && *start == '0';
    raise_to(&facts->whole_digits, whole ? (int)whole : 1);
    raise_to(&facts->decimals, (int)decimals);
    return true;
}

static bool add_timing(ValueFacts *facts, const Cell *cell)
{
    const Timing timing = timing_of(cell->text);
    if (!(timing == TIMING_TIME ? iso8601_is_time : iso8601_is_valid)(cell->text)) {
        return false;
    }
    facts->timings |= timing;
    facts->has_partial_date |= timing == TIMING_DATE && cell->size < DATE_SIZE;
    facts->has_incomplete_date |=
        strstr(cell->text, "--") || strstr(cell->text, "T-") || strstr(cell->text, ":-");
    return true;
}

void value_facts_add(ValueFacts *facts, const Column *column, const Cell *cell)
{
    if (cell->kind == CELL_MISSING) {
        return;
    }
    facts->has_values = true;
    if (cell->kind == CELL_NUMBER) {
        facts->has_non_timing = true;
        if (isfinite(cell->number)) {
            add_number(facts, column, cell->number);
        }
    } else if (column->type != COLUMN_NUMBERS) {
        const size_t size = cell->stored ? strlen(cell->stored) : cell->size;
        facts->longest = size > facts->longest ? size : facts->longest;
        facts->has_non_number = facts->has_non_number || !add_number_in_text(facts, cell->text);
        facts->has_non_timing = facts->has_non_timing || !add_timing(facts, cell);
    }
}

// The digits of the largest number and of the finest may be more than any one number can have.
static Shape number_shape(const ValueFacts *facts, const Column *column)
{
    const int most = facts->whole_digits > DBL_DIG ? facts->whole_digits : DBL_DIG;
    const int digits = facts->whole_digits + facts->decimals;
    const int length = column->type == COLUMN_NUMBERS && digits > most ? most : digits;
    return (Shape){facts->decimals ? "float" : "integer", length ? (size_t)length : sizeof(double),
                   facts->decimals};
}

// NULL unless one of ODM's types holds them all.
static const char *timing_type(const ValueFacts *facts)
{
    const unsigned timings = facts->has_non_timing ? 0 : facts->timings;
    if (!timings || (timings & (TIMING_TIME | TIMING_DURATION))) {
        return timings == TIMING_TIME       ? "time"
               : timings == TIMING_DURATION ? "durationDatetime"
                                            : NULL;
    }
    if ((timings & TIMING_INTERVAL) || facts->has_incomplete_date) {
        return timings & TIMING_INTERVAL ? "intervalDatetime" : "incompleteDatetime";
    }
    if (timings & TIMING_DATETIME) {
        return facts->has_partial_date ? "partialDatetime" : "datetime";
    }
    return facts->has_partial_date ? "partialDate" : "date";
}

// What the file or the name says: a type, "" for text whatever it holds, or NULL.
static const char *declared_timing(const Column *column, const char *name)
{
    return column->spelling == SPELT_DATE       ? "date"
           : column->spelling == SPELT_TIME     ? "time"
           : column->spelling == SPELT_DATETIME ? "datetime"
                                                : pattern_note(&terms_draft_timing_variables, name);
}

static Shape text_shape(size_t length)
{
    return (Shape){"text", length ? length : 1};
}

Shape shape_of_variable(const ValueFacts *facts, const Column *column, const char *name,
                        bool holds_results)
{
    if (column->type == COLUMN_NUMBERS) {
        return number_shape(facts, column);
    }
    // 1015 or 1001-01 is as likely a subject as a year or a month.
    const bool are_whole_timings = facts->has_non_number && !facts->has_partial_date;
    const char *declared = declared_timing(column, name);
    const char *type = holds_results || text_equal(declared, "") ? NULL
                       : !facts->has_values                      ? declared
                       : declared || are_whole_timings           ? timing_type(facts)
                                                                 : NULL;
    return type ? (Shape){type}
                : text_shape(column->width > facts->longest ? column->width : facts->longest);
}

Shape shape_of_value(const ValueFacts *facts, const Column *column, Shape variable,
                     bool is_measured)
{
    if (!facts->has_values) {
        return variable;
    }
    if (column->type != COLUMN_NUMBERS && facts->has_non_number) {
        return timing_type(facts) ? (Shape){timing_type(facts)} : text_shape(facts->longest);
    }
    if (facts->has_leading_zero && !is_measured) {
        return text_shape(facts->longest);
    }
    Shape shape = number_shape(facts, column);
    shape.length = shape.length < variable.length ? shape.length : variable.length;
    return shape;
}
