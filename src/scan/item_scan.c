#include "scan/item_scan.h"

#include <math.h>

#include "base/iso8601.h"
#include "base/text.h"
#include "base/unicode.h"

bool item_type_clashes(const Item *item, const Column *column)
{
    return type_is_number(item->type)
               ? column->type == COLUMN_TEXT
               : (item->type == TYPE_TEXT || item->type == TYPE_DATE_OR_TIME) &&
                     column->type == COLUMN_NUMBERS;
}

static const ValueSet *terms_of(Arena *arena, const Item *item, const Column *column,
                                TermCache *cache)
{
    const CodeList *codelist = item->codelist;
    if (!codelist || codelist->external || !codelist->terms.count) {
        return NULL;
    }
    ValueSet *set = ARENA_NEW(arena, ValueSet);
    *set = value_set_for(column, type_is_number(codelist->type) || type_is_number(item->type));
    const char *key = text_format(arena, "%p %d %a", (const void *)codelist, set->is_numeric,
                                  set->rounding_error);
    const ValueSet *earlier = map_add(arena, &cache->sets, key, set);
    if (earlier) {
        return earlier;
    }
    FOR_EACH (const Term, term, codelist->terms) {
        value_set_add(arena, set, text_or(term->value, ""), term);
    }
    value_set_seal(set);
    return set;
}

ItemScan item_scan_start(Arena *arena, const ItemRef *ref, const Column *column, TermCache *cache)
{
    const Item *item = ref->item;
    ItemScan scan = {.ref = ref, .column = column, .length = SIZE_MAX};
    if (!column) {
        return scan;
    }
    // A variable of the wrong type has a finding of its own. A value's type may differ from the
    // column's: a text column holds numbers too.
    const bool clashes = ref->dataset && item_type_clashes(item, column);
    scan.terms = terms_of(arena, item, column, cache);
    scan.type = clashes || column->type == COLUMN_OTHER ? TYPE_UNKNOWN : item->type;
    scan.is_time =
        text_equal(item->type_name, "time") || text_equal(item->type_name, "partialTime");
    if (item->length.is_known && item->length.value > 0 && column->type == COLUMN_TEXT &&
        (scan.type == TYPE_TEXT || type_is_number(scan.type))) {
        scan.length = (size_t)item->length.value;
    }
    return scan;
}

static bool fits_its_type(const ItemScan *scan, const Cell *cell)
{
    double number = 0;
    switch (scan->type) {
    case TYPE_INTEGER:
        return cell_to_number(cell, &number) &&
               (number == floor(number) || number_matches(number, round(number), 0));
    case TYPE_FLOAT:
        return cell_to_number(cell, &number);
    case TYPE_DATE_OR_TIME:
        return cell->kind != CELL_TEXT ||
               (scan->is_time ? iso8601_is_time(cell->text) : iso8601_is_valid(cell->text));
    default:
        return true;
    }
}

// The Length of a number counts its digits, not its sign or its point.
static size_t length_of(const ItemScan *scan, const Cell *cell)
{
    if (scan->type == TYPE_TEXT) {
        return utf8_length(cell->text);
    }
    size_t digits = 0;
    for (size_t i = 0; i < cell->size; i++) {
        digits += char_is_digit(cell->text[i]);
    }
    return digits;
}

void item_scan_row(Arena *arena, ItemScan *scan, size_t row, const Cell *cells)
{
    scan->rows++;
    if (!scan->column) {
        return;
    }
    const Cell *cell = &cells[scan->column->index];
    if (cell->kind == CELL_MISSING) {
        if (scan->ref->is_mandatory) {
            tally_add(arena, &scan->missing, row, NULL);
        }
        return;
    }
    scan->filled++;
    if (scan->terms && !value_set_find(scan->terms, cell)) {
        tally_add(arena, &scan->outside_codelist, row, cell);
    }
    if (!fits_its_type(scan, cell)) {
        tally_add(arena, &scan->mistyped, row, cell);
    } else if (cell->size > scan->length && length_of(scan, cell) > scan->length) {
        const size_t length = length_of(scan, cell);
        scan->longest = length > scan->longest ? length : scan->longest;
        tally_add(arena, &scan->too_long, row, cell);
    }
}
