#include "base/text.h"
#include "model/builder.h"

static void read_domain_keys(Arena *arena, Dataset *dataset)
{
    const StringList names =
        text_split(arena, xml_value(dataset->base.element, ATTR_DOMAIN_KEYS), ", \t\r\n");
    FOR_EACH (const char, name, names) {
        ItemRef *variable = map_get(&dataset->variables_by_name, name);
        if (variable) {
            LIST_PUSH(arena, dataset->keys, variable);
        } else {
            LIST_PUSH(arena, dataset->unknown_keys, name);
        }
    }
}

// A key number on a supplemental qualifier goes on with the key of the dataset that it qualifies.
static Dataset *dataset_keyed_by(const ItemRef *ref)
{
    const ItemRef *variable = ref_variable(ref);
    const Dataset *dataset = ref->dataset ? ref->dataset
                             : variable   ? variable->dataset->parent
                                          : NULL;
    return dataset ? dataset->base.element->model : NULL;
}

// Those whose number the schema rejected come last.
static int compare_keys(const void *left_slot, const void *right_slot)
{
    const ItemRef *left = *(const ItemRef *const *)left_slot;
    const ItemRef *right = *(const ItemRef *const *)right_slot;
    if (left->key.is_known != right->key.is_known) {
        return left->key.is_known ? -1 : 1;
    }
    if (left->key.value != right->key.value) {
        return left->key.value < right->key.value ? -1 : 1;
    }
    return left->element->offset < right->element->offset ? -1 : 1;
}

void model_read_keys(Define *define)
{
    if (define->version == DEFINE_1_0) {
        FOR_EACH (Dataset, dataset, define->datasets) {
            read_domain_keys(define->arena, dataset);
        }
        return;
    }
    FOR_EACH (ItemRef, ref, define->item_refs) {
        // Some generators write a blank KeySequence on every variable that is no key.
        const bool is_key = !text_is_blank(xml_raw_value(ref->element, ATTR_KEY_SEQUENCE));
        Dataset *dataset = is_key ? dataset_keyed_by(ref) : NULL;
        if (dataset) {
            LIST_PUSH(define->arena, dataset->keys, ref);
        }
    }
    FOR_EACH (Dataset, dataset, define->datasets) {
        LIST_SORT(dataset->keys, compare_keys);
    }
}
