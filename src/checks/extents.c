// The values and sizes that a finding is about.
#include <inttypes.h>
#include <string.h>

#include "base/sha256.h"
#include "checks/package.h"

enum {
    LONGEST_VALUE = 200,
};

void finding_value(Checker *checker, Finding *finding, const char *value)
{
    Arena *arena = checker->result->arena;
    if (finding && value) {
        const char *start = text_clip(checker->arena, value, LONGEST_VALUE);
        const Bytes whole = {value, strlen(value)};
        LIST_PUSH(arena, finding->extent.values,
                  start == value
                      ? checker_keep(checker, value)
                      : text_format(arena, "%s %.16s", start, sha256_of_bytes(whole).hex));
    }
}

void finding_size(Checker *checker, Finding *finding, const char *name, uint64_t amount)
{
    Arena *arena = checker->result->arena;
    if (finding) {
        ExtentSize *size = ARENA_NEW(arena, ExtentSize);
        *size = (ExtentSize){name, amount};
        LIST_PUSH(arena, finding->extent.sizes, size);
    }
}

// These can change whenever the define is generated, though it says the same.
static bool is_passing(const Attribute *attribute)
{
    const char *name = attribute->name->local;
    return text_ends_with(name, "ID") || text_ends_with(name, "DateTime");
}

void finding_value_at(Checker *checker, Finding *finding, Place place)
{
    if (place.attribute && !is_passing(place.attribute)) {
        finding_value(checker, finding, place.attribute->value);
    } else if (!place.attribute && place.element && !text_is_blank(place.element->text)) {
        const StringList words = text_split(checker->arena, place.element->text, " \t\r\n");
        finding_value(checker, finding, text_join(checker->arena, words, " "));
    }
}

void finding_tally(Checker *checker, Finding *finding, const Tally *tally)
{
    finding_size(checker, finding, "rows", tally->count);
    if (tally->values.count > TALLY_VALUES) {
        finding_value(
            checker, finding,
            text_format(checker->arena, "many values, whose digest is %016" PRIx64, tally->digest));
        return;
    }
    FOR_EACH (const Cell, cell, tally->values) {
        finding_value(checker, finding, text_or(cell->text, cell_describe(checker->arena, cell)));
    }
}
