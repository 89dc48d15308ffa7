#include "checks/selection.h"

#include <string.h>

#include "base/text.h"
#include "model/placeholders.h"

static bool has(StringList sorted, const char *value)
{
    return sorted.count && bsearch((const void *)&value, (const void *)sorted.items, sorted.count,
                                   sizeof value, list_compare_strings);
}

// Without blanks, a plus sign, or zeros that add nothing.
static const char *plain_number(Arena *arena, const char *text)
{
    double number = 0;
    if (!text_to_double(text, &number) || strpbrk(text, "eE")) {
        return text;
    }
    const char *digits = text + strspn(text, " \t\r\n+-0");
    size_t size = strspn(digits, "0123456789.");
    while (memchr(digits, '.', size) && strchr("0.", digits[size - 1])) {
        size--;
    }
    return size ? text_format(arena, "%s%.*s", number < 0 ? "-" : "", (int)size, digits) : "0";
}

static StringList values_of(Arena *arena, const RangeCheck *check)
{
    StringList values = {0};
    FOR_EACH (const Element, element, check->values) {
        LIST_PUSH(arena, values,
                  type_is_number(check->item->type) ? plain_number(arena, xml_text(element))
                                                    : xml_text(element));
    }
    LIST_SORT(values, list_compare_strings);
    return values;
}

// `direction` is 1 for a lower bound and -1 for an upper one.
static bool passes(Bound bound, double direction, double value)
{
    return !bound.is_set || (value - bound.value) * direction > 0 ||
           (value == bound.value && !bound.is_strict);
}

static bool implies(Bound tight, Bound loose, double direction)
{
    return !loose.is_set || (tight.is_set && (passes(loose, direction, tight.value) ||
                                              (tight.value == loose.value && tight.is_strict)));
}

static bool add_bound(Demand *demand, const RangeCheck *check)
{
    const Comparator comparator = check->comparator;
    Bound bound = {.is_set = true,
                   .is_strict = comparator == COMPARE_LT || comparator == COMPARE_GT};
    if (!type_is_number(check->item->type) ||
        !text_to_double(xml_text(check->values.items[0]), &bound.value)) {
        return false;
    }
    const bool is_lower = comparator == COMPARE_GT || comparator == COMPARE_GE;
    Bound *side = is_lower ? &demand->lower : &demand->upper;
    *side = implies(bound, *side, is_lower ? 1 : -1) ? bound : *side;
    return true;
}

// False if the check is not understood.
static bool add_check(Arena *arena, Demand *demand, const RangeCheck *check)
{
    const Comparator comparator = check->comparator;
    const bool takes_many = comparator == COMPARE_IN || comparator == COMPARE_NOTIN;
    if (!comparator || !check->values.count || (check->values.count > 1 && !takes_many)) {
        return false;
    }
    FOR_EACH (const Element, value, check->values) {
        size_t size = 0;
        if (find_placeholder(xml_text(value), &size)) {
            return false;
        }
    }
    const bool allows = comparator == COMPARE_EQ || comparator == COMPARE_IN;
    if (!allows && comparator != COMPARE_NE && comparator != COMPARE_NOTIN) {
        return add_bound(demand, check);
    }
    const StringList values = values_of(arena, check);
    StringList common = {0};
    FOR_EACH (const char, value, values) {
        if (!allows) {
            LIST_PUSH(arena, demand->excluded, value);
        } else if (!demand->is_listed || has(demand->allowed, value)) {
            LIST_PUSH(arena, common, value);
        }
    }
    demand->allowed = allows ? common : demand->allowed;
    demand->is_listed = demand->is_listed || allows;
    return true;
}

static bool meets_unlisted_part(const Demand *demand, const char *value)
{
    double number = 0;
    const bool is_bounded = demand->lower.is_set || demand->upper.is_set;
    return !has(demand->excluded, value) &&
           (!is_bounded || (text_to_double(value, &number) && passes(demand->lower, 1, number) &&
                            passes(demand->upper, -1, number)));
}

static void settle(Arena *arena, Demand *demand)
{
    LIST_SORT(demand->excluded, list_compare_strings);
    if (!demand->excluded.count && !demand->lower.is_set && !demand->upper.is_set) {
        return;
    }
    StringList left = {0};
    FOR_EACH (const char, value, demand->allowed) {
        if (meets_unlisted_part(demand, value)) {
            LIST_PUSH(arena, left, value);
        }
    }
    demand->allowed = left;
}

static int compare_checks(const void *left_slot, const void *right_slot)
{
    const uint32_t left = (*(const RangeCheck *const *)left_slot)->item->base.element->offset;
    const uint32_t right = (*(const RangeCheck *const *)right_slot)->item->base.element->offset;
    return (left > right) - (left < right);
}

const Selection *selection_of(Arena *arena, const WhereClause *clause)
{
    LIST(const RangeCheck) checks = {0};
    FOR_EACH (const RangeCheck, check, clause->checks) {
        if (check->item) {
            LIST_PUSH(arena, checks, check);
        }
    }
    LIST_SORT(checks, compare_checks);
    Selection *selection = ARENA_NEW(arena, Selection);
    selection->is_exact = checks.count && checks.count == clause->checks.count;
    Demand *demand = NULL;
    FOR_EACH (const RangeCheck, check, checks) {
        if (!demand || demand->item != check->item) {
            demand = ARENA_NEW(arena, Demand);
            demand->item = check->item;
            LIST_PUSH(arena, selection->demands, demand);
        }
        selection->is_exact = add_check(arena, demand, check) && selection->is_exact;
    }
    FOR_EACH (Demand, each, selection->demands) {
        settle(arena, each);
    }
    return selection;
}

const Demand *selection_contradiction(const Selection *selection)
{
    FOR_EACH (const Demand, demand, selection->demands) {
        const bool bounds_cross = demand->lower.is_set && demand->upper.is_set &&
                                  !(passes(demand->lower, 1, demand->upper.value) &&
                                    passes(demand->upper, -1, demand->lower.value));
        if (bounds_cross || (demand->is_listed && !demand->allowed.count)) {
            return demand;
        }
    }
    return NULL;
}

static bool demand_includes(const Demand *outer, const Demand *inner)
{
    FOR_EACH (const char, value, inner->allowed) {
        if (outer->is_listed ? !has(outer->allowed, value) : !meets_unlisted_part(outer, value)) {
            return false;
        }
    }
    if (inner->is_listed || outer->is_listed) {
        return inner->is_listed;
    }
    FOR_EACH (const char, value, outer->excluded) {
        if (meets_unlisted_part(inner, value)) {
            return false;
        }
    }
    return implies(inner->lower, outer->lower, 1) && implies(inner->upper, outer->upper, -1);
}

bool selection_includes(const Selection *outer, const Selection *inner)
{
    size_t next = 0;
    FOR_EACH (const Demand, demand, outer->demands) {
        while (next < inner->demands.count && inner->demands.items[next]->item != demand->item) {
            next++;
        }
        if (next == inner->demands.count || !demand_includes(demand, inner->demands.items[next])) {
            return false;
        }
    }
    return outer->is_exact;
}
