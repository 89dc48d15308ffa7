// The values and sizes that a finding is about.
#include "base/text.h"
#include "checks/checker.h"

void finding_value(Checker *checker, Finding *finding, const char *value)
{
    Arena *arena = checker->result->arena;
    if (finding && value) {
        LIST_PUSH(arena, finding->extent.values, text_copy(arena, value));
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

void finding_start_extent(Checker *checker, Finding *finding, Place place)
{
    finding_value(checker, finding, place.attribute ? place.attribute->value : NULL);
}
