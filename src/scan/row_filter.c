#include "scan/row_filter.h"

struct Test {
    const Column *column;
    Comparator comparator;
    ElementList values; // empty if the set did not come from the define
    ValueSet set;
    Cell bound; // for the comparators of order
};

// The conditions that are filed under one value.
typedef struct {
    size_t mentions; // by any test, filed here or not
    ConditionList conditions;
} Drawer;

struct Shelf {
    const Column *column;
    ValueSet drawers;
    bool is_used;
};

void condition_add_check(Arena *arena, Condition *condition, const Column *column,
                         const RangeCheck *check)
{
    const bool as_numbers = type_is_number(check->item->type);
    Test *test = ARENA_NEW(arena, Test);
    *test = (Test){column, check->comparator, check->values, value_set_for(column, as_numbers),
                   cell_of_text(arena, xml_text(check->values.items[0]))};
    FOR_EACH (const Element, value, check->values) {
        value_set_add(arena, &test->set, xml_text(value), value);
    }
    value_set_seal(&test->set);
    double number = 0;
    if (test->set.is_numeric && cell_to_number(&test->bound, &number)) {
        test->bound = cell_of_number(number);
    }
    LIST_PUSH(arena, condition->tests, test);
}

void condition_add_set(Arena *arena, Condition *condition, const Column *column,
                       const ValueSet *set)
{
    Test *test = ARENA_NEW(arena, Test);
    *test = (Test){.column = column, .comparator = COMPARE_IN, .set = *set};
    LIST_PUSH(arena, condition->tests, test);
}

// A missing value is neither below nor above anything.
static bool passes_bound(const Test *test, const Cell *cell)
{
    double number = 0;
    int order = 0;
    if (cell->kind == CELL_MISSING) {
        return false;
    }
    if (test->bound.kind != CELL_NUMBER) {
        order = cell_compare(cell, &test->bound);
    } else if (!cell_to_number(cell, &number)) {
        return false;
    } else if (!number_matches(number, test->bound.number, test->set.rounding_error)) {
        order = number < test->bound.number ? -1 : 1;
    }
    const Comparator comparator = test->comparator;
    return order < 0   ? comparator == COMPARE_LT || comparator == COMPARE_LE
           : order > 0 ? comparator == COMPARE_GT || comparator == COMPARE_GE
                       : comparator == COMPARE_LE || comparator == COMPARE_GE;
}

static bool passes(const Test *test, const Cell *cells)
{
    static const Cell missing = {0};
    const Cell *cell = test->column ? &cells[test->column->index] : &missing;
    switch (test->comparator) {
    case COMPARE_EQ:
    case COMPARE_IN:
        return value_set_find(&test->set, cell) != NULL;
    case COMPARE_NE:
    case COMPARE_NOTIN:
        return value_set_find(&test->set, cell) == NULL;
    default:
        return passes_bound(test, cell);
    }
}

void row_filter_add(RowFilter *filter, Condition *condition)
{
    LIST_PUSH(filter->arena, filter->conditions, condition);
}

// NULL for a test that nothing can be filed under.
static Shelf *shelf_for(RowFilter *filter, const Test *test)
{
    if (!test->column || !test->values.count ||
        (test->comparator != COMPARE_EQ && test->comparator != COMPARE_IN)) {
        return NULL;
    }
    const size_t *index = &test->column->index;
    Shelf *shelf = map_get_bytes(&filter->shelves_by_column, index, sizeof *index);
    if (!shelf) {
        shelf = ARENA_NEW(filter->arena, Shelf);
        *shelf = (Shelf){test->column, value_set_for(test->column, test->set.is_numeric)};
        map_add_bytes(filter->arena, &filter->shelves_by_column, index, sizeof *index, shelf);
    }
    return shelf->drawers.is_numeric == test->set.is_numeric ? shelf : NULL;
}

static Drawer *drawer_for(Arena *arena, Shelf *shelf, const Element *value)
{
    return value_set_add(arena, &shelf->drawers, xml_text(value), ARENA_NEW(arena, Drawer));
}

// Adds `more` to the mentions of each of the test's values, and returns the highest. SIZE_MAX for
// a test that nothing can be filed under.
static size_t count_mentions(RowFilter *filter, const Test *test, size_t more)
{
    Shelf *shelf = shelf_for(filter, test);
    size_t highest = shelf ? 0 : SIZE_MAX;
    for (size_t i = 0; shelf && i < test->values.count; i++) {
        Drawer *drawer = drawer_for(filter->arena, shelf, test->values.items[i]);
        drawer->mentions += more;
        highest = drawer->mentions > highest ? drawer->mentions : highest;
    }
    return highest;
}

static void file_condition(RowFilter *filter, Condition *condition)
{
    const Test *best = NULL;
    size_t fewest = SIZE_MAX;
    FOR_EACH (const Test, test, condition->tests) {
        const size_t mentions = count_mentions(filter, test, 0);
        best = mentions < fewest ? test : best;
        fewest = mentions < fewest ? mentions : fewest;
    }
    Shelf *shelf = best ? shelf_for(filter, best) : NULL;
    if (!shelf) {
        LIST_PUSH(filter->arena, filter->unfiled, condition);
        return;
    }
    if (!shelf->is_used) {
        shelf->is_used = true;
        LIST_PUSH(filter->arena, filter->shelves, shelf);
    }
    FOR_EACH (const Element, value, best->values) {
        Drawer *drawer = drawer_for(filter->arena, shelf, value);
        LIST_PUSH(filter->arena, drawer->conditions, condition);
    }
}

void row_filter_seal(RowFilter *filter)
{
    FOR_EACH (const Condition, condition, filter->conditions) {
        FOR_EACH (const Test, test, condition->tests) {
            count_mentions(filter, test, 1);
        }
    }
    FOR_EACH (Condition, condition, filter->conditions) {
        file_condition(filter, condition);
    }
    FOR_EACH (Shelf, shelf, filter->shelves) {
        value_set_seal(&shelf->drawers);
    }
}

static void match_among(ConditionList conditions, const Cell *cells,
                        void (*meets)(void *context, void *owner), void *context)
{
    FOR_EACH (const Condition, condition, conditions) {
        size_t passed = 0;
        while (passed < condition->tests.count && passes(condition->tests.items[passed], cells)) {
            passed++;
        }
        if (passed == condition->tests.count) {
            meets(context, condition->owner);
        }
    }
}

void row_filter_match(const RowFilter *filter, const Cell *cells,
                      void (*meets)(void *context, void *owner), void *context)
{
    match_among(filter->unfiled, cells, meets, context);
    FOR_EACH (const Shelf, shelf, filter->shelves) {
        const Drawer *drawer = value_set_find(&shelf->drawers, &cells[shelf->column->index]);
        if (drawer) {
            match_among(drawer->conditions, cells, meets, context);
        }
    }
}
