#include "scan/value_set.h"

#include <float.h>
#include <math.h>

#include "base/text.h"

struct SetNumber {
    double number;
    const void *entry;
};

ValueSet value_set_for(const Column *column, bool as_numbers)
{
    return (ValueSet){.is_numeric = as_numbers || (column && column->type == COLUMN_NUMBERS),
                      .rounding_error = column ? column->rounding_error : 0};
}

static const void *add_number(Arena *arena, ValueSet *set, double number, const void *entry)
{
    SetNumber *added = ARENA_NEW(arena, SetNumber);
    *added = (SetNumber){number + 0.0, entry};
    const void *earlier =
        map_add_bytes(arena, &set->by_number, &added->number, sizeof added->number, entry);
    if (!earlier) {
        LIST_PUSH(arena, set->numbers, added);
    }
    return earlier;
}

void *value_set_add(Arena *arena, ValueSet *set, const char *value, const void *entry)
{
    const Cell cell = cell_of_text(arena, value);
    const void *earlier = NULL;
    double number = 0;
    if (cell.kind == CELL_MISSING || (set->is_numeric && text_equal(cell.text, "."))) {
        earlier = set->missing;
        set->missing = earlier ? earlier : entry;
    } else if (set->is_numeric && text_to_double(cell.text, &number)) {
        earlier = add_number(arena, set, number, entry);
    } else {
        earlier = map_add_bytes(arena, &set->by_text, cell.text, cell.size, entry);
    }
    return (void *)(earlier ? earlier : entry);
}

static int compare_numbers(const void *left_slot, const void *right_slot)
{
    const double left = (*(const SetNumber *const *)left_slot)->number;
    const double right = (*(const SetNumber *const *)right_slot)->number;
    return (left > right) - (left < right);
}

void value_set_seal(ValueSet *set)
{
    LIST_SORT(set->numbers, compare_numbers);
}

bool number_matches(double stored, double meant, double rounding_error)
{
    // An IBM float, or a sum such as 1 + 0.1, can be off in the last few bits.
    static const double least_error = 16 * DBL_EPSILON;
    // A column too short for its whole numbers has lost data, which must not be hidden.
    const double error = least_error + (meant == floor(meant) ? 0 : rounding_error);
    return isfinite(meant) && fabs(stored - meant) <= error * fabs(meant);
}

static const void *find_number(const ValueSet *set, double number)
{
    const void *exact = map_get_bytes(&set->by_number, &number, sizeof number);
    if (exact) {
        return exact;
    }
    size_t above = 0;
    for (size_t end = set->numbers.count; above < end;) {
        const size_t middle = above + (end - above) / 2;
        if (set->numbers.items[middle]->number < number) {
            above = middle + 1;
        } else {
            end = middle;
        }
    }
    for (size_t i = above ? above - 1 : 0; i <= above && i < set->numbers.count; i++) {
        if (number_matches(number, set->numbers.items[i]->number, set->rounding_error)) {
            return set->numbers.items[i]->entry;
        }
    }
    return NULL;
}

void *value_set_find(const ValueSet *set, const Cell *cell)
{
    double number = 0;
    if (cell->kind == CELL_MISSING) {
        return (void *)set->missing;
    }
    if (set->is_numeric && cell_to_number(cell, &number)) {
        return (void *)find_number(set, number);
    }
    return cell->kind == CELL_TEXT ? map_get_bytes(&set->by_text, cell->text, cell->size) : NULL;
}
