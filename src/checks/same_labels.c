// text-same-label: a label that was copied with its row, and never changed.
#include "checks/domains.h"
#include "checks/support.h"

static void check_variables(Checker *checker, const Dataset *dataset, Map *seen)
{
    map_clear(seen);
    FOR_EACH (const ItemRef, variable, dataset->variables) {
        const Item *item = variable->item;
        const ItemRef *first = item && item->name && item->label
                                   ? map_add(checker->arena, seen, item->label, variable)
                                   : NULL;
        if (!first || !is_judged_text(item->label) ||
            text_equal_any_case(first->item->name, item->name)) {
            continue;
        }
        Finding *finding = report(checker, RULE_TEXT_SAME_LABEL, at_item_of(variable, ATTR_LABEL),
                                  "%s has the label %s, as %s has", named_ref(checker, variable),
                                  quoted(checker, item->label), ref_name(checker->arena, first));
        finding_relate(checker, finding, at_element(first->item->base.element), "%s is defined",
                       ref_name(checker->arena, first));
        finding_cause(finding, (Cause){{"same label", item->name, item->label}});
        finding_value(checker, finding, item->label);
    }
}

// The parts of a split domain may all have its label.
static void check_dataset(Checker *checker, const Dataset *dataset, Map *seen)
{
    Arena *arena = checker->arena;
    const Dataset *first = dataset->name && is_judged_text(dataset->label)
                               ? map_add(arena, seen, dataset->label, dataset)
                               : NULL;
    if (!first || text_equal_any_case(first->name, dataset->name) ||
        (is_supplemental(first) == is_supplemental(dataset) &&
         text_equal(domain_code(arena, first), domain_code(arena, dataset)))) {
        return;
    }
    const Element *element = dataset->base.element;
    Finding *finding = report(checker, RULE_TEXT_SAME_LABEL, at_attribute(element, ATTR_LABEL),
                              "%s has the label %s, as %s has", named(checker, element),
                              quoted(checker, dataset->label), describe_name(arena, first->name));
    finding_relate(checker, finding, at_element(first->base.element), "%s is defined",
                   describe_name(arena, first->name));
    finding_cause(finding, (Cause){{"same label of datasets", dataset->label}});
    finding_value(checker, finding, dataset->label);
}

void check_same_labels(Checker *checker)
{
    Map of_datasets = {0};
    Map of_variables = {0};
    FOR_EACH (const Dataset, dataset, checker->define->datasets) {
        check_dataset(checker, dataset, &of_datasets);
        check_variables(checker, dataset, &of_variables);
    }
}
