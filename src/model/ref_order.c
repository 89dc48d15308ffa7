#include "model/ref_order.h"

static int compare_refs(const void *left_slot, const void *right_slot)
{
    const ItemRef *left = *(const ItemRef *const *)left_slot;
    const ItemRef *right = *(const ItemRef *const *)right_slot;
    if (left->order.is_known != right->order.is_known) {
        return left->order.is_known ? -1 : 1;
    }
    if (left->order.value != right->order.value) {
        return left->order.value < right->order.value ? -1 : 1;
    }
    return left->element->offset < right->element->offset ? -1 : 1;
}

ItemRefList refs_in_order(Arena *arena, ItemRefList refs)
{
    ItemRefList sorted = {0};
    FOR_EACH (ItemRef, ref, refs) {
        LIST_PUSH(arena, sorted, ref);
    }
    LIST_SORT(sorted, compare_refs);
    return sorted;
}
