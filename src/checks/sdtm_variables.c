// sdtm-variable: what the model of SDTM and SEND says of every domain, whatever the guide.
#include <string.h>

#include "checks/domains.h"
#include "checks/support.h"

static void check_prefix(Checker *checker, const ItemRef *variable, const char *prefix)
{
    const char *name = variable->item->name;
    const char *stem = name + PREFIX_SIZE;
    const char own[] = {name[0], name[1], '\0'};
    if (text_equal_any_case(own, prefix) || !terms_contain(&terms_sdtm_stems, stem) ||
        text_equal(terms_note(&terms_sdtm_borrowed_prefixes, prefix), own)) {
        return;
    }
    Finding *finding = report(checker, RULE_SDTM_VARIABLE, at_element(variable->element),
                              "%s has the prefix of another domain", named_ref(checker, variable));
    const char *meant = text_format(checker->arena, "%s%s", prefix, stem);
    if (dataset_variable_named(variable->dataset, meant)) {
        finding_help(checker, finding, "remove it, or move it to the supplemental qualifiers");
    } else {
        finding_help(checker, finding, "did you mean %s?", meant);
    }
    finding_cause(finding, (Cause){{"foreign prefix", variable->dataset->base.oid, own}});
}

static void check_number(Checker *checker, const Item *item, const char *prefix)
{
    if ((item->type == TYPE_TEXT || item->type == TYPE_DATE_OR_TIME) &&
        ((text_starts_with(item->name, prefix) &&
          terms_contain(&terms_sdtm_numeric_stems, item->name + PREFIX_SIZE)) ||
         terms_contain(&terms_sdtm_numeric_variables, item->name))) {
        Finding *finding =
            report(checker, RULE_SDTM_VARIABLE, at_attribute(item->base.element, ATTR_DATA_TYPE),
                   "%s is %s, but must be a number", named_item(checker, item), item->type_name);
        finding_help(checker, finding, "make it integer or float, in the define and in the data");
        finding_cause(finding, (Cause){{"no number", item->name}});
    }
}

// With any prefix: a wrong one has its own finding.
static bool has_stem(const Dataset *dataset, const char *stem)
{
    FOR_EACH (const ItemRef, variable, dataset->variables) {
        const char *name = variable->item ? text_or(variable->item->name, "") : "";
        if (strlen(name) > PREFIX_SIZE && text_equal_any_case(name + PREFIX_SIZE, stem)) {
            return true;
        }
    }
    return false;
}

static void check_topic(Checker *checker, const Dataset *dataset, const char *prefix)
{
    const char *class_name = terms_spelling(&terms_sdtm_topics, dataset->class_name);
    const char *stem = terms_note(&terms_sdtm_topics, class_name);
    if (!stem || dataset->is_unfinished || has_stem(dataset, stem)) {
        return;
    }
    const Element *element = dataset->base.element;
    Finding *finding = report(checker, RULE_SDTM_VARIABLE, at_element(element),
                              "%s is of class %s, but lacks its topic variable %s%s",
                              named(checker, element), class_name, prefix, stem);
    finding_help(checker, finding, "add the variable, or correct the class");
}

void check_sdtm_variables(Checker *checker)
{
    FOR_EACH (const Dataset, dataset, checker->define->datasets) {
        const char *prefix = variable_prefix(checker->arena, dataset);
        if (!prefix) {
            continue;
        }
        FOR_EACH (const ItemRef, variable, dataset->variables) {
            const Item *item = variable->item;
            if (!item || !item->name || strlen(item->name) <= PREFIX_SIZE) {
                continue;
            }
            check_prefix(checker, variable, prefix);
            if (item_main_use(item) == variable) {
                check_number(checker, item, prefix);
            }
        }
        check_topic(checker, dataset, prefix);
    }
}
