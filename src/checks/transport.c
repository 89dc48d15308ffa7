// What does not fit a SAS transport file of version 5.
#include <string.h>

#include "checks/support.h"

enum {
    LONGEST_NAME = 8,
    LONGEST_LABEL = 40,
    LONGEST_TEXT = 200,
};

static void check_text_size(Checker *checker, Place place, const char *what, const char *text,
                            size_t limit)
{
    const size_t size = text && strlen(text) > limit ? strlen(text_trim(checker->arena, text)) : 0;
    if (size > limit) {
        Finding *finding = report(
            checker, RULE_TRANSPORT_LIMIT, place,
            "the %s of %s is %zu bytes long, but an XPT v5 file holds %zu", what,
            describe_subject(checker->arena, subject_of(place.element, place.use)), size, limit);
        finding_help(checker, finding, "shorten %s to %zu bytes",
                     quoted(checker, text_trim(checker->arena, text)), limit);
    }
}

static void check_name_and_label(Checker *checker, const Element *element, const ItemRef *use,
                                 const char *label)
{
    const Element *description = xml_child(element, TAG_DESCRIPTION);
    Place name_place = at_attribute(element, ATTR_NAME);
    Place label_place = description ? at_element(description) : at_attribute(element, ATTR_LABEL);
    name_place.use = label_place.use = use;
    check_text_size(checker, name_place, "name", xml_value(element, ATTR_NAME), LONGEST_NAME);
    check_text_size(checker, label_place, "label", label, LONGEST_LABEL);
}

static bool is_in_transport_file(const Checker *checker, const Dataset *dataset)
{
    return text_ends_with_any_case(leaf_path(checker->arena, dataset->leaf), ".xpt");
}

void check_transport(Checker *checker)
{
    Map seen = {0};
    FOR_EACH (const Dataset, dataset, checker->define->datasets) {
        if (!is_in_transport_file(checker, dataset)) {
            continue;
        }
        check_name_and_label(checker, dataset->base.element, NULL, dataset->label);
        FOR_EACH (const ItemRef, variable, dataset->variables) {
            const Item *item = variable->item;
            if (!item || (item->uses.count > 1 && !is_first_visit(checker, &seen, item))) {
                continue;
            }
            check_name_and_label(checker, item->base.element, variable, item->label);
            if (item->type == TYPE_TEXT && item->length.value > LONGEST_TEXT) {
                Finding *finding =
                    report(checker, RULE_TRANSPORT_LIMIT, at_item_of(variable, ATTR_LENGTH),
                           "variable %s is %lld long, but an XPT v5 file holds %d",
                           named_ref(checker, variable), item->length.value, LONGEST_TEXT);
                finding_help(
                    checker, finding,
                    "lower the Length to %d, and carry longer text on in further variables",
                    LONGEST_TEXT);
            }
        }
    }
}
