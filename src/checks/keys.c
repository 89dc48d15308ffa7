#include "base/suggest.h"
#include "checks/support.h"

enum {
    MOST_KEYS_LISTED = 20,
    MOST_NAMES_COMPARED = 500,
};

static void check_unknown_keys(Checker *checker, const Dataset *dataset)
{
    const Element *element = dataset->base.element;
    StringList names = {0};
    StringList lost_oids = {0};
    FOR_EACH (const ItemRef, variable, dataset->variables) {
        const bool has_name =
            variable->item && judged_value(variable->item->base.element, ATTR_NAME);
        StringList *list = has_name ? &names : &lost_oids;
        if (list->count < MOST_NAMES_COMPARED) {
            LIST_PUSH(checker->arena, *list,
                      has_name ? variable->item->name
                               : text_or(xml_raw_value(variable->element, ATTR_ITEM_OID), ""));
        }
    }
    FOR_EACH (const char, key, dataset->unknown_keys) {
        bool is_lost_item = false;
        FOR_EACH (const char, oid, lost_oids) {
            is_lost_item = is_lost_item || text_ends_with(oid, key);
        }
        Finding *finding = is_lost_item ? NULL
                                        : report(checker, RULE_KEY_UNKNOWN_VARIABLE,
                                                 at_attribute(element, ATTR_DOMAIN_KEYS),
                                                 "%s has the key %s, but no such variable",
                                                 named(checker, element), quoted(checker, key));
        const char *near = finding ? suggest_same_meaning(key, names) : NULL;
        finding_distinguish(finding, key);
        finding_cause(finding, (Cause){{"unknown key", key}});
        if (near) {
            finding_help(checker, finding,
                         "did you mean %s? Else add the variable, or take it out of def:DomainKeys",
                         describe_name(checker->arena, near));
        }
    }
}

static bool check_duplicates(Checker *checker, const Dataset *dataset)
{
    bool has_duplicate = false;
    const ItemRef *first = NULL;
    FOR_EACH (const ItemRef, key, dataset->keys) {
        if (!first || !key->key.is_known || key->key.value != first->key.value) {
            first = key;
            continue;
        }
        has_duplicate = true;
        Finding *finding =
            report(checker, RULE_KEY_DUPLICATE, at_attribute(key->element, ATTR_KEY_SEQUENCE),
                   "%s and %s are both key %lld", named_ref(checker, key),
                   named_ref(checker, first), key->key.value);
        finding_relate(checker, finding, at_attribute(first->element, ATTR_KEY_SEQUENCE),
                       "%s has that number", ref_name(checker->arena, first));
        finding_cause_cell(finding, &dataset->base, ATTR_KEY_SEQUENCE);
        finding_value(checker, finding, first->item ? first->item->name : NULL);
    }
    return has_duplicate;
}

static void check_sequence(Checker *checker, const Dataset *dataset)
{
    Arena *arena = checker->arena;
    const ItemRef *stray = NULL;
    long long expected = 0;
    FOR_EACH (const ItemRef, key, dataset->keys) {
        if (!key->key.is_known) {
            return;
        }
        stray = stray || key->key.value == ++expected ? stray : key;
    }
    if (!stray) {
        return;
    }
    StringList keys = {0};
    FOR_EACH (const ItemRef, key, dataset->keys) {
        LIST_PUSH(arena, keys, text_format(arena, "%lld %s", key->key.value, ref_name(arena, key)));
    }
    const char *gap = stray->key.value < 1 ? "they must start at 1"
                                           : text_format(arena, "%lld is missing", expected);
    Finding *finding = report(checker, RULE_KEY_SEQUENCE, at_element(dataset->base.element),
                              "the keys of %s are %s: %s", named(checker, dataset->base.element),
                              text_enumerate(arena, keys, "and", MOST_KEYS_LISTED), gap);
    finding_relate(checker, finding, at_attribute(stray->element, ATTR_KEY_SEQUENCE),
                   "%s has KeySequence %lld", ref_name(arena, stray), stray->key.value);
    finding_help(checker, finding, "add the lost key, or number the keys from 1 to %zu",
                 keys.count);
    FOR_EACH (const ItemRef, key, dataset->keys) {
        finding_value(checker, finding,
                      text_format(arena, "%lld %s", key->key.value,
                                  key->item ? text_or(key->item->name, "") : ""));
    }
}

void check_keys(Checker *checker)
{
    const Define *define = checker->define;
    FOR_EACH (const Dataset, dataset, define->datasets) {
        if (define->is_submission && !dataset->keys.count && !dataset->unknown_keys.count) {
            Finding *finding = report(checker, RULE_KEY_MISSING, at_element(dataset->base.element),
                                      "%s has no key", named(checker, dataset->base.element));
            finding_help(checker, finding,
                         define->version == DEFINE_1_0
                             ? "list the variables that identify a row in def:DomainKeys"
                             : "give the variables that identify a row KeySequence 1, 2, …");
        }
        if (dataset->unknown_keys.count) {
            check_unknown_keys(checker, dataset);
        } else if (define->version != DEFINE_1_0 && !check_duplicates(checker, dataset)) {
            check_sequence(checker, dataset);
        }
    }
}
