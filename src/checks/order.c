// OrderNumber and Rank, in datasets, value lists and codelists alike.
#include "checks/support.h"

static bool is_entry(const Element *element)
{
    return element->tag == TAG_ITEM_REF || element->tag == TAG_CODE_LIST_ITEM ||
           element->tag == TAG_ENUMERATED_ITEM;
}

static const char *entry_name(const Checker *checker, const Element *entry)
{
    return entry->tag == TAG_ITEM_REF ? ref_name(checker->arena, entry->model)
                                      : quoted(checker, xml_raw_value(entry, ATTR_CODED_VALUE));
}

static void check_partial(Checker *checker, const Element *list, AttributeId id)
{
    size_t entries = 0;
    size_t lacking = 0;
    const Element *first_lacking = NULL;
    for (const Element *entry = list->first_child; entry; entry = entry->next) {
        entries += is_entry(entry);
        if (is_entry(entry) && !xml_has(entry, id) && lacking++ == 0) {
            first_lacking = entry;
        }
    }
    if (lacking && lacking < entries) {
        Finding *finding = report(
            checker, RULE_ORDER_PARTIAL, at_attribute(first_lacking, id),
            "in %s, %s%s no %s, though the other%s", named(checker, list),
            entry_name(checker, first_lacking),
            lacking > 1 ? text_format(checker->arena, " and %zu more have", lacking - 1) : " has",
            attribute_word(checker, id),
            entries - lacking > 1 ? text_format(checker->arena, " %zu do", entries - lacking)
                                  : " does");
        finding_help(checker, finding, "give %s to all of them, or to none",
                     attribute_word(checker, id));
        finding_distinguish(finding, attribute_name(id));
        finding_size(checker, finding, "entries", lacking);
    }
}

// Whether any number repeats.
static bool check_duplicates(Checker *checker, const Element *list, Map *seen)
{
    bool has_duplicate = false;
    map_clear(seen);
    for (const Element *entry = list->first_child; entry; entry = entry->next) {
        long long number = 0;
        if (!is_entry(entry) || !text_to_integer(xml_value(entry, ATTR_ORDER_NUMBER), &number)) {
            continue;
        }
        long long *key = ARENA_NEW(checker->arena, long long);
        *key = number;
        const Element *first = map_add_bytes(checker->arena, seen, key, sizeof *key, entry);
        if (first) {
            has_duplicate = true;
            Finding *finding =
                report(checker, RULE_ORDER_DUPLICATE, at_attribute(entry, ATTR_ORDER_NUMBER),
                       "in %s, %s has OrderNumber %lld, as %s does", named(checker, list),
                       entry_name(checker, entry), number, entry_name(checker, first));
            finding_relate(checker, finding, at_attribute(first, ATTR_ORDER_NUMBER),
                           "%s has that number", entry_name(checker, first));
            finding_cause_cell(finding, element_definition(list), ATTR_ORDER_NUMBER);
        }
    }
    return has_duplicate;
}

static void check_gap(Checker *checker, const Dataset *dataset, const Map *numbers)
{
    const size_t count = dataset->variables.count;
    for (long long number = 1; numbers->count == count && (size_t)number <= count; number++) {
        if (!map_get_bytes(numbers, &number, sizeof number)) {
            Finding *finding =
                report(checker, RULE_ORDER_GAP, at_element(dataset->base.element),
                       "%s has %zu variable%s, but none with OrderNumber %lld",
                       named(checker, dataset->base.element), count, text_plural(count), number);
            finding_help(checker, finding,
                         "see whether a variable was lost; else number them from 1 to %zu", count);
            finding_value(checker, finding, text_format(checker->arena, "%lld", number));
            return;
        }
    }
}

void check_order(Checker *checker)
{
    Map numbers = {0};
    FOR_EACH (const Definition, list, checker->define->definitions) {
        if (list->kind != KIND_DATASET && list->kind != KIND_VALUE_LIST &&
            list->kind != KIND_CODELIST) {
            continue;
        }
        check_partial(checker, list->element, ATTR_ORDER_NUMBER);
        if (list->kind == KIND_CODELIST) {
            check_partial(checker, list->element,
                          checker->define->version == DEFINE_1_0 ? ATTR_DEF_RANK : ATTR_RANK);
        }
        if (!check_duplicates(checker, list->element, &numbers) && list->kind == KIND_DATASET) {
            check_gap(checker, (const Dataset *)list, &numbers);
        }
    }
}
