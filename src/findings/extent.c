#include "findings/extent.h"

#include "base/text.h"

static ExtentSize *size_named(const Extent *extent, const char *name)
{
    FOR_EACH (ExtentSize, size, extent->sizes) {
        if (text_equal(size->name, name)) {
            return size;
        }
    }
    return NULL;
}

Extent extent_tidy(Arena *arena, Extent extent)
{
    Extent tidy = {0};
    LIST_SORT(extent.values, list_compare_strings);
    for (size_t i = 0; i < extent.values.count; i++) {
        if (!i || !text_equal(extent.values.items[i], extent.values.items[i - 1])) {
            LIST_PUSH(arena, tidy.values, extent.values.items[i]);
        }
    }
    FOR_EACH (const ExtentSize, size, extent.sizes) {
        ExtentSize *kept = size_named(&tidy, size->name);
        if (!kept) {
            kept = ARENA_NEW(arena, ExtentSize);
            LIST_PUSH(arena, tidy.sizes, kept);
        }
        *kept = (ExtentSize){size->name, size->amount > kept->amount ? size->amount : kept->amount};
    }
    return tidy;
}

bool extent_covers(const Extent *known, const Extent *found)
{
    FOR_EACH (const char, value, found->values) {
        if (known->values.count &&
            !bsearch((const void *)&value, (const void *)known->values.items, known->values.count,
                     sizeof value, list_compare_strings)) {
            return false;
        }
    }
    FOR_EACH (const ExtentSize, size, found->sizes) {
        const ExtentSize *bound = size_named(known, size->name);
        if (bound && size->amount > bound->amount) {
            return false;
        }
    }
    return true;
}
