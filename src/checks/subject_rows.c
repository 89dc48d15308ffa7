// dataset-repeating and key-subject: Repeating, IsReferenceData, the structure and the keys all say
// how many rows a subject has, and must agree.
#include <string.h>

#include "checks/domains.h"
#include "checks/support.h"

enum {
    MOST_KEYS_LISTED = 5,
};

typedef struct {
    bool is_known; // it has keys, and all of them have names
    bool has_subject;
    bool has_qualifier; // a supplemental one
    StringList further; // those that tell a subject's rows apart
} Keys;

static Keys keys_of(Arena *arena, const Dataset *dataset)
{
    Keys keys = {.is_known = dataset->keys.count && !dataset->unknown_keys.count};
    FOR_EACH (const ItemRef, key, dataset->keys) {
        if (!key->item || !judged_value(key->item->base.element, ATTR_NAME)) {
            return (Keys){0};
        }
        const char *name = key->item->name;
        if (!key->dataset) {
            keys.has_qualifier = true;
        } else if (terms_spelling(&terms_subject_variables, name)) {
            keys.has_subject = true;
        } else if (!terms_spelling(&terms_keys_above_subject, name)) {
            LIST_PUSH(arena, keys.further, name);
        }
    }
    return keys;
}

static bool says_one_per_subject(Arena *arena, const char *structure)
{
    const StringList words = text_split(arena, structure, " .\t\r\n");
    return terms_spelling(&terms_subject_level_structures, text_join(arena, words, " ")) != NULL;
}

static bool is_subject_level(const Dataset *dataset)
{
    return text_equal_any_case(dataset->name, dataset->family == FAMILY_ADAM ? "ADSL" : "DM");
}

static void report_further_keys(Checker *checker, const Dataset *dataset, AttributeId id,
                                StringList further)
{
    const Element *element = dataset->base.element;
    Finding *finding = report(
        checker, RULE_DATASET_REPEATING, at_attribute(element, id),
        "%s has %s, but its keys go beyond the subject: %s", named(checker, element),
        id == ATTR_REPEATING ? in_own_words(checker, "Repeating=\"No\"") : "one record per subject",
        text_enumerate(checker->arena, further, "and", MOST_KEYS_LISTED));
    if (is_subject_level(dataset)) {
        finding_help(checker, finding, "keep only the study and the subject as keys");
    } else if (id == ATTR_REPEATING) {
        finding_help(checker, finding,
                     "write Repeating=\"Yes\" if a subject can have several rows");
        finding_cause(finding, (Cause){{"does not repeat"}});
    } else {
        finding_help(checker, finding,
                     "say in def:Structure what tells a subject's rows apart, with "
                     "Repeating=\"Yes\"; or drop those keys");
    }
    if (id == ATTR_REPEATING) {
        finding_lower(checker, RULE_DATASET_REPEATING, finding, DL_NOTE);
    }
    FOR_EACH (const char, name, further) {
        finding_value(checker, finding, name);
    }
}

// Reference data that repeats is dataset-reference-data.
static void check_reference_data(Checker *checker, const Dataset *dataset, const Keys *keys)
{
    const Element *element = dataset->base.element;
    if (!text_equal(xml_value(element, ATTR_REPEATING), "No") ||
        terms_spelling(&terms_datasets_without_domain, dataset->name)) {
        return;
    }
    Finding *finding =
        report(checker, RULE_DATASET_REPEATING, at_attribute(element, ATTR_IS_REFERENCE_DATA),
               "%s is reference data, but has USUBJID", named(checker, element));
    finding_help(
        checker, finding, "write IsReferenceData=\"No\"%s%s",
        keys->further.count ? in_own_words(checker, " and Repeating=\"Yes\"") : "",
        text_equal_any_case(dataset->class_name, "TRIAL DESIGN") ? ", and correct its class" : "");
    finding_cause(finding, (Cause){{"reference data with subjects"}});
}

static void check_repeating(Checker *checker, const Dataset *dataset, const Keys *keys)
{
    const Element *element = dataset->base.element;
    const char *repeating = xml_value(element, ATTR_REPEATING);
    const bool has_more_keys = keys->is_known && keys->has_subject && keys->further.count;
    if (text_equal(xml_value(element, ATTR_IS_REFERENCE_DATA), "Yes")) {
        check_reference_data(checker, dataset, keys);
    } else if (is_subject_level(dataset) && text_equal(repeating, "Yes")) {
        Finding *finding =
            report(checker, RULE_DATASET_REPEATING, at_attribute(element, ATTR_REPEATING),
                   "%s has one row per subject, but Repeating=\"Yes\"", named(checker, element));
        finding_help(checker, finding, "write Repeating=\"No\"");
    } else if (has_more_keys &&
               says_one_per_subject(checker->arena, xml_value(element, ATTR_STRUCTURE))) {
        report_further_keys(checker, dataset, ATTR_STRUCTURE, keys->further);
    } else if (has_more_keys && text_equal(repeating, "No")) {
        report_further_keys(checker, dataset, ATTR_REPEATING, keys->further);
    }
}

static void check_subject_key(Checker *checker, const Dataset *dataset, const Keys *keys)
{
    const Element *element = dataset->base.element;
    const char *only =
        keys->further.count == 1 && !keys->has_qualifier ? keys->further.items[0] : "";
    if (!keys->is_known || terms_spelling(&terms_datasets_keyed_freely, dataset->name)) {
        return;
    }
    const ItemRef *device = dataset_variable_named(dataset, "SPDEVID");
    if (!keys->has_subject && !(device && device->key.is_known)) {
        Finding *finding = report(checker, RULE_KEY_SUBJECT, at_element(element),
                                  "%s has USUBJID, but none of its keys names the subject",
                                  named(checker, element));
        finding_help(checker, finding, "make USUBJID a key, after STUDYID");
    } else if (is_tabulation(dataset) && strlen(only) == strlen("--SEQ") &&
               text_ends_with(only, "SEQ")) {
        Finding *finding = report(checker, RULE_KEY_SUBJECT, at_element(element),
                                  "only %s tells a subject's rows of %s apart",
                                  describe_name(checker->arena, only), named(checker, element));
        finding_distinguish(finding, "sequence");
        finding_lower(checker, RULE_KEY_SUBJECT, finding, DL_NOTE);
        finding_help(checker, finding,
                     "use natural keys, such as the topic and its timing: a sequence number does "
                     "not say what a row is");
    }
}

void check_subject_rows(Checker *checker)
{
    FOR_EACH (const Dataset, dataset, checker->define->datasets) {
        if (dataset_variable_named(dataset, "USUBJID")) {
            const Keys keys = keys_of(checker->arena, dataset);
            check_repeating(checker, dataset, &keys);
            check_subject_key(checker, dataset, &keys);
        }
    }
}
