#include <string.h>

#include "checks/support.h"

static void check_sizes(Checker *checker, const Item *item)
{
    const Element *element = item->base.element;
    const bool needs_length = type_is_basic(item->type);
    if (needs_length && !xml_has(element, ATTR_LENGTH)) {
        report(checker, RULE_ITEM_LENGTH_MISSING, at_element(element),
               "%s is %s, but has no Length", named_item(checker, item), item->type_name);
    } else if (item->type == TYPE_DATE_OR_TIME && xml_has(element, ATTR_LENGTH)) {
        Finding *finding =
            report(checker, RULE_ITEM_LENGTH_UNEXPECTED, at_attribute(element, ATTR_LENGTH),
                   "%s is %s, but has a Length", named_item(checker, item), item->type_name);
        finding_cause(finding, (Cause){{"Length of a date"}});
    }
    if (item->type == TYPE_FLOAT && !xml_has(element, ATTR_SIGNIFICANT_DIGITS)) {
        report(checker, RULE_ITEM_DIGITS_MISSING, at_element(element),
               "%s is float, but has no SignificantDigits", named_item(checker, item));
    } else if (item->digits.is_known && item->type != TYPE_FLOAT && item->type != TYPE_UNKNOWN &&
               item->type != TYPE_OTHER) {
        Finding *finding = report(
            checker, RULE_ITEM_DIGITS_UNEXPECTED, at_attribute(element, ATTR_SIGNIFICANT_DIGITS),
            "%s is %s, but has SignificantDigits", named_item(checker, item), item->type_name);
        finding_cause(finding, (Cause){{"SignificantDigits of no float"}});
    } else if (item->type == TYPE_FLOAT && item->digits.is_known && item->length.is_known &&
               item->digits.value > item->length.value) {
        Finding *finding =
            report(checker, RULE_ITEM_DIGITS_LENGTH, at_attribute(element, ATTR_SIGNIFICANT_DIGITS),
                   "%s has %lld digits after the point, but a Length of only %lld",
                   named_item(checker, item), item->digits.value, item->length.value);
        finding_size(checker, finding, "excess",
                     (uint64_t)item->digits.value - (uint64_t)item->length.value);
    }
}

static void check_type(Checker *checker, const Item *item)
{
    const DefineVersion version = checker->define->version;
    const Terms *allowed = version == DEFINE_1_0 ? &terms_item_types_1_0 : &terms_item_types_2;
    const bool is_common = item->type == TYPE_UNKNOWN || type_is_basic(item->type);
    if (!is_common && !terms_contain(allowed, item->type_name)) {
        Finding *finding = report(
            checker, RULE_ITEM_TYPE, at_attribute(item->base.element, ATTR_DATA_TYPE),
            "%s has the type %s, which Define-XML %s does not allow", named_item(checker, item),
            quoted(checker, item->type_name), version_name(version));
        finding_help(checker, finding, "write %s",
                     text_enumerate(checker->arena, allowed->values, "or", allowed->values.count));
        finding_cause_value(finding, item->base.element, ATTR_DATA_TYPE);
    }
}

// In ADaM a name such as TRTDUR is a number of days, not SDTM's --DUR.
static void check_date_type(Checker *checker, const Item *item)
{
    const bool is_adam = item_main_use(item)->dataset->family == FAMILY_ADAM;
    const bool is_duration = text_ends_with(item->name, "DUR") &&
                             strlen(item->name) == strlen("--DUR") &&
                             (!is_adam || item->type == TYPE_TEXT);
    const bool is_plain = type_is_basic(item->type);
    if (is_plain && (is_duration || text_ends_with(item->name, "DTC"))) {
        Finding *finding =
            report(checker, RULE_ITEM_DATE_TYPE, at_attribute(item->base.element, ATTR_DATA_TYPE),
                   "%s holds ISO 8601 %s, but is %s", named_item(checker, item),
                   is_duration ? "durations" : "dates", item->type_name);
        finding_help(checker, finding, "make it %s, without a Length",
                     is_duration ? "durationDatetime"
                                 : "date, datetime, partialDate or partialDatetime");
        finding_cause(finding, (Cause){{"ISO 8601", is_duration ? "DUR" : "DTC", item->type_name}});
    }
}

static void check_variable_item(Checker *checker, const Item *item)
{
    const Element *element = item->base.element;
    const Element *description = xml_child(element, TAG_DESCRIPTION);
    if (text_is_blank(item->label) && !(description && description->is_rejected) &&
        (item->label || checker->define->is_submission)) {
        report(checker, RULE_ITEM_LABEL,
               description ? at_element(description) : at_attribute(element, ATTR_LABEL),
               "variable %s has no label", named_item(checker, item));
    }
    const Place place = at_attribute(element, ATTR_SAS_FIELD_NAME);
    const char *sas_name = judged_value(element, ATTR_SAS_FIELD_NAME);
    if (checker->define->is_submission && !place.attribute) {
        Finding *finding = report(checker, RULE_ITEM_NAME, place, "variable %s has no SASFieldName",
                                  named_item(checker, item));
        finding_cause_value(finding, element, ATTR_SAS_FIELD_NAME);
    } else if (checker->define->is_submission && sas_name && !text_equal(sas_name, item->name) &&
               judged_value(element, ATTR_NAME)) {
        Finding *finding =
            report(checker, RULE_ITEM_NAME, place, "variable %s has the SASFieldName %s",
                   named_item(checker, item), quoted(checker, sas_name));
        finding_cause(finding, (Cause){{"SASFieldName", item->name, sas_name}});
    }
    check_date_type(checker, item);
}

// SAS does not tell names apart by letter case.
static void check_duplicate_names(Checker *checker, const Dataset *dataset, Map *seen)
{
    map_clear(seen);
    FOR_EACH (const ItemRef, variable, dataset->variables) {
        const char *name = variable->item ? variable->item->name : NULL;
        const ItemRef *first =
            name ? map_add(checker->arena, seen, text_upper(checker->arena, name), variable) : NULL;
        if (first && first->item != variable->item) {
            Finding *finding = report(
                checker, RULE_ITEM_DUPLICATE_NAME, at_attribute(variable->element, ATTR_ITEM_OID),
                "%s has two variables named %s", named(checker, dataset->base.element),
                describe_name(checker->arena, name));
            finding_relate(checker, finding, at_element(first->element), "the first is listed");
            finding_cause_if_unfilled(finding, variable->item->base.element, ATTR_NAME);
        }
    }
}

// ODM 1.2 lets a Role be several, separated by spaces.
static bool is_role_listed(Arena *arena, const CodeList *roles, const char *role)
{
    if (codelist_term(roles, role)) {
        return true;
    }
    const StringList words = text_split(arena, role, " ");
    FOR_EACH (const char, word, words) {
        if (!codelist_term(roles, word)) {
            return false;
        }
    }
    return true;
}

static void check_role(Checker *checker, const ItemRef *ref)
{
    const CodeList *roles = ref->role_codelist;
    const char *role = roles && roles->terms.count && !roles->is_unfinished
                           ? judged_value(ref->element, ATTR_ROLE)
                           : NULL;
    if (!role || is_role_listed(checker->arena, roles, role)) {
        return;
    }
    const Place place = at_attribute(ref->element, ATTR_ROLE);
    Finding *finding =
        report_cause(checker, RULE_ITEM_ROLE, (Cause){{roles->base.name, role}}, place,
                     "%s has the Role %s, which is not in the codelist %s", named_ref(checker, ref),
                     quoted(checker, role), quoted(checker, roles->base.name));
    finding_relate(checker, finding, at_element(roles->base.element), "the codelist is defined");
    const Term *near = codelist_term(roles, text_upper(checker->arena, role));
    if (near) {
        finding_help(checker, finding, "only the letter case is off: write %s",
                     quoted(checker, near->value));
    }
}

void check_items(Checker *checker)
{
    const Define *define = checker->define;
    FOR_EACH (const Item, item, define->items) {
        if (item->base.earlier) {
            continue;
        }
        check_sizes(checker, item);
        check_type(checker, item);
        if (is_variable(item)) {
            check_variable_item(checker, item);
        }
    }
    Map seen = {0};
    FOR_EACH (const Dataset, dataset, define->datasets) {
        check_duplicate_names(checker, dataset, &seen);
    }
    FOR_EACH (const ItemRef, ref, define->item_refs) {
        check_role(checker, ref);
    }
}
