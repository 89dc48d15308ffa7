// A dataset's rows against its keys.
#include "base/buffer.h"
#include "checks/package.h"

static const char *describe_keys(Arena *arena, const KeyScan *scan, const Cell *values)
{
    Buffer text = {.arena = arena};
    for (size_t i = 0; i < scan->keys.count; i++) {
        buffer_add_separated(&text, ", ", describe_name(arena, scan->keys.items[i]->name));
        if (values) {
            buffer_format(&text, " %s", cell_describe(arena, &values[i]));
        }
    }
    return buffer_text(&text);
}

void check_data_keys(Checker *checker, const Scan *scan, const char *file)
{
    Arena *arena = checker->arena;
    const KeyScan *keys = &scan->keys;
    const Repeats *repeats = &keys->repeats;
    const Disorder *disorder = &keys->disorder;
    const Element *element = scan->dataset->base.element;
    const Place place = at_attribute(element, ATTR_DOMAIN_KEYS);
    if (keys->obstacle) {
        const char *dataset = scan->dataset->base.name;
        checker_skip_part(checker, "data", rule_builtin(RULE_DATA_KEY_DUPLICATE), dataset, "%s",
                          keys->obstacle);
        checker_skip_part(checker, "data", rule_builtin(RULE_DATA_SORT), dataset, "%s",
                          keys->obstacle);
    }
    if (repeats->has_failed) {
        checker_skip_part(checker, "data", rule_builtin(RULE_DATA_KEY_DUPLICATE),
                          scan->dataset->base.name, "the file changed while it was read");
    }
    if (repeats->rows.count) {
        Finding *finding = report(checker, RULE_DATA_KEY_DUPLICATE, place,
                                  "the keys of %s repeat in %s: rows %zu and %zu both have %s",
                                  named(checker, element), tally_rows(arena, &repeats->rows, file),
                                  repeats->original_row, repeats->rows.first_rows[0],
                                  describe_keys(arena, keys, repeats->keys));
        finding_tally(checker, finding, &repeats->rows);
    }
    if (disorder->rows.count) {
        Finding *finding = report(
            checker, RULE_DATA_SORT, place,
            "%s is not sorted by %s at %s: in row %zu, %s %s follows %s", named(checker, element),
            describe_keys(arena, keys, NULL), tally_rows(arena, &disorder->rows, file),
            disorder->rows.first_rows[0], describe_name(arena, disorder->key->name),
            cell_describe(arena, &disorder->lower), cell_describe(arena, &disorder->upper));
        finding_tally(checker, finding, &disorder->rows);
    }
}
