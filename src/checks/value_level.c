// A value against the variable that holds it.
#include <string.h>

#include "checks/support.h"

enum {
    MOST_TERMS_LISTED = 5,
    MOST_TERMS_KEPT = 200, // many pairs of long lists must not take quadratic time
};

// Many variables can share a list. A value fits them all if it fits these.
typedef struct {
    const Item *shortest;
    const Item *least_precise;
    const Item *of_type[TYPE_OTHER + 1];
} Holders;

static void add_holder(Holders *holders, const Item *item)
{
    if (item->length.is_known &&
        (!holders->shortest || item->length.value < holders->shortest->length.value)) {
        holders->shortest = item;
    }
    if (item->digits.is_known &&
        (!holders->least_precise || item->digits.value < holders->least_precise->digits.value)) {
        holders->least_precise = item;
    }
    if (!holders->of_type[item->type]) {
        holders->of_type[item->type] = item;
    }
}

// In 1.0 the list hangs on the variable with the code, but describes the one with the result.
static const Item *result_for(Arena *arena, const ItemRef *code)
{
    const char *name = code->item->name;
    for (size_t i = 0; code->dataset && i < terms_result_variables.values.count; i++) {
        const char *ending = terms_result_variables.values.items[i];
        if (text_ends_with(name, ending)) {
            const char *wanted = text_format(arena, "%.*s%s", (int)(strlen(name) - strlen(ending)),
                                             name, terms_result_variables.notes[i]);
            const ItemRef *result = map_get(&code->dataset->variables_by_name, wanted);
            return result ? result->item : NULL;
        }
    }
    return NULL;
}

static Holders holders_of(const Checker *checker, const ValueList *list)
{
    Holders holders = {0};
    FOR_EACH (const Item, owner, list->owners) {
        if (checker->define->version != DEFINE_1_0) {
            add_holder(&holders, owner);
        } else if (owner->value_list == list) {
            FOR_EACH (const ItemRef, code, owner->uses) {
                const Item *result = result_for(checker->arena, code);
                if (result) {
                    add_holder(&holders, result);
                }
            }
        }
    }
    return holders;
}

static bool can_hold(DataType variable, DataType value)
{
    const bool is_judged = variable != TYPE_UNKNOWN && variable != TYPE_OTHER &&
                           value != TYPE_UNKNOWN && value != TYPE_OTHER;
    return !is_judged || variable == TYPE_TEXT || variable == value ||
           (variable == TYPE_FLOAT && value == TYPE_INTEGER);
}

// A list that hangs on the code which its clauses test is mended by moving it (vlm-variable).
static void blame_if_misplaced(Finding *finding, const ItemRef *value, const Item *holder)
{
    if (terms_ending(&terms_selector_endings, holder->name) && value_tests_item(value, holder)) {
        finding_cause_cell(finding, &holder->base, ATTR_VALUE_LIST_OID);
    }
}

// A change to that attribute of the variable mends all its values.
static void blame_holder(Checker *checker, Finding *finding, const ItemRef *value,
                         const Item *holder, AttributeId id)
{
    finding_relate(checker, finding, at_element(holder->base.element), "%s is defined",
                   named_item(checker, holder));
    finding_cause_cell(finding, &holder->base, id);
    blame_if_misplaced(finding, value, holder);
}

static void check_fit(Checker *checker, const ItemRef *value, const Holders *holders)
{
    const bool is_first_version = checker->define->version == DEFINE_1_0;
    const Item *item = value->item;
    const Item *holder = holders->shortest;
    if (holder && item->length.is_known && item->length.value > holder->length.value) {
        Finding *finding =
            report(checker, is_first_version ? RULE_VLM_RESULT : RULE_VLM_LENGTH,
                   at_item_of(value, ATTR_LENGTH), "%s is %lld long, but %s holds only %lld",
                   named_ref(checker, value), item->length.value, named_item(checker, holder),
                   holder->length.value);
        blame_holder(checker, finding, value, holder, ATTR_LENGTH);
        finding_size(checker, finding, "excess",
                     (uint64_t)item->length.value - (uint64_t)holder->length.value);
        finding_help(checker, finding, "raise the variable's Length to %lld, or lower this one",
                     item->length.value);
    }
    holder = holders->least_precise;
    if (holder && item->digits.is_known && item->digits.value > holder->digits.value) {
        Finding *finding =
            report(checker, RULE_VLM_DIGITS, at_item_of(value, ATTR_SIGNIFICANT_DIGITS),
                   "%s has SignificantDigits %lld, but %s only %lld", named_ref(checker, value),
                   item->digits.value, named_item(checker, holder), holder->digits.value);
        blame_holder(checker, finding, value, holder, ATTR_SIGNIFICANT_DIGITS);
        finding_size(checker, finding, "excess",
                     (uint64_t)item->digits.value - (uint64_t)holder->digits.value);
        finding_help(checker, finding,
                     "raise the variable's SignificantDigits to %lld, or lower this one",
                     item->digits.value);
    }
    for (DataType type = TYPE_UNKNOWN; type <= TYPE_OTHER; type++) {
        holder = holders->of_type[type];
        if (holder && !can_hold(type, item->type)) {
            Finding *finding =
                report(checker, is_first_version ? RULE_VLM_RESULT : RULE_VLM_TYPE,
                       at_item_of(value, ATTR_DATA_TYPE),
                       "%s is %s, which the %s variable %s cannot hold", named_ref(checker, value),
                       item->type_name, holder->type_name, named_item(checker, holder));
            blame_holder(checker, finding, value, holder, ATTR_DATA_TYPE);
            finding_value(checker, finding, holder->type_name);
            finding_help(checker, finding, "make this value %s, or the variable %s",
                         holder->type_name,
                         type == TYPE_INTEGER && item->type == TYPE_FLOAT ? "float" : "text");
            break;
        }
    }
}

// A type that is blank, a placeholder or not allowed has its own finding.
static bool is_judged(const Checker *checker, const Item *item, const Origin *origin)
{
    return judged_value(origin->element, ATTR_TYPE) &&
           origin_type_is_allowed(checker->define, item, origin);
}

static void check_origin(Checker *checker, const ItemRef *value, const Item *variable,
                         const Map *variable_types)
{
    FOR_EACH (const Origin, origin, value->item->origins) {
        if (variable_types->count && is_judged(checker, value->item, origin) &&
            !map_get(variable_types, text_upper(checker->arena, origin->type))) {
            Place place = at_attribute(origin->element, ATTR_TYPE);
            place.use = value;
            const Cause cause = {
                {subject_of(place.element, value).dataset, variable->name, origin->type}};
            Finding *finding = report_cause(
                checker, RULE_VLM_ORIGIN, cause, place,
                "%s has the origin %s, but its variable has %s", named_ref(checker, value),
                quoted(checker, origin->type), quoted(checker, variable->origins.items[0]->type));
            finding_relate(checker, finding, at_element(variable->origins.items[0]->element),
                           "the variable's origin is");
            finding_cause_cell(finding, &variable->base, ATTR_ORIGIN);
            blame_if_misplaced(finding, value, variable);
            finding_value(checker, finding, variable->origins.items[0]->type);
            return;
        }
    }
}

// The terms of `inner` that `outer` lacks. Many values can have the same pair.
static StringList terms_lacking(const Checker *checker, const CodeList *inner,
                                const CodeList *outer, Map *by_pair)
{
    const CodeList *pair[] = {inner, outer};
    StringList *lacking = map_get_bytes(by_pair, (const void *)pair, sizeof pair);
    if (!lacking) {
        lacking = ARENA_NEW(checker->arena, StringList);
        for (size_t i = 0; i < inner->terms.count && lacking->count < MOST_TERMS_KEPT; i++) {
            const char *term = judged_value(inner->terms.items[i]->element, ATTR_CODED_VALUE);
            if (term && !codelist_term(outer, term)) {
                LIST_PUSH(checker->arena, *lacking, term);
            }
        }
        map_add_bytes(checker->arena, by_pair,
                      text_copy_bytes(checker->arena, (const char *)pair, sizeof pair), sizeof pair,
                      lacking);
    }
    return *lacking;
}

static const char *first_terms(const Checker *checker, StringList terms)
{
    StringList shown = {0};
    for (size_t i = 0; i < terms.count && i <= MOST_TERMS_LISTED; i++) {
        LIST_PUSH(checker->arena, shown,
                  i < MOST_TERMS_LISTED ? quoted(checker, terms.items[i]) : "others");
    }
    return text_enumerate(checker->arena, shown, "and", shown.count);
}

static void check_codelist(Checker *checker, const ItemRef *value, const Item *variable,
                           Map *by_pair)
{
    const CodeList *inner = value->item->codelist;
    const CodeList *outer = variable->codelist;
    const StringList lacking = inner && outer && outer->terms.count && !outer->is_unfinished
                                   ? terms_lacking(checker, inner, outer, by_pair)
                                   : (StringList){0};
    if (lacking.count) {
        Place place = at_attribute(xml_child(value->item->base.element, TAG_CODE_LIST_REF),
                                   ATTR_CODE_LIST_OID);
        place.use = value;
        Finding *finding =
            report_cause(checker, RULE_VLM_CODELIST, (Cause){{inner->base.name, outer->base.name}},
                         place, "the codelist of %s has %s, which its variable's codelist %s lacks",
                         named_ref(checker, value), first_terms(checker, lacking),
                         quoted(checker, outer->base.name));
        finding_relate(checker, finding, at_element(outer->base.element),
                       "the variable's codelist is defined");
        blame_if_misplaced(finding, value, variable);
        for (size_t i = 0; finding && i < lacking.count; i++) {
            finding_value(checker, finding, lacking.items[i]);
        }
    }
}

static Map origin_types_of(const Checker *checker, const Item *item)
{
    Arena *arena = checker->arena;
    Map types = {0};
    FOR_EACH (const Origin, origin, item->origins) {
        if (!is_judged(checker, item, origin)) {
            return (Map){0};
        }
        map_add(arena, &types, text_upper(arena, origin->type), origin);
    }
    return types;
}

static void check_list(Checker *checker, const ValueList *list, Map *codelist_pairs)
{
    const Holders holders = holders_of(checker, list);
    const Item *variable = list->owners.count ? list->owners.items[0] : NULL;
    const bool compares =
        variable && variable->value_list == list && checker->define->version != DEFINE_1_0;
    const Map origin_types = compares ? origin_types_of(checker, variable) : (Map){0};
    FOR_EACH (const ItemRef, value, list->values) {
        if (checker_wants(checker, RULE_VLM_WHERE_MISSING) &&
            !xml_child(value->element, TAG_WHERE_CLAUSE_REF)) {
            report(checker, RULE_VLM_WHERE_MISSING, at_element(value->element),
                   "%s has no where clause", named(checker, value->element));
        }
        if (value->item) {
            check_fit(checker, value, &holders);
        }
        if (value->item && compares) {
            check_origin(checker, value, variable, &origin_types);
            check_codelist(checker, value, variable, codelist_pairs);
        }
    }
}

static void check_qualifier_values(Checker *checker, const Dataset *dataset)
{
    const ItemRef *value = map_get(&dataset->variables_by_name, "QVAL");
    if (!value || dataset->has_no_data ||
        xml_child(value->item->base.element, TAG_VALUE_LIST_REF)) {
        return;
    }
    Finding *finding = report(checker, RULE_VLM_QVAL, at_item_of(value, ATTR_UNKNOWN),
                              "%s has no value list", named_ref(checker, value));
    finding_cause_cell(finding, &value->item->base, ATTR_VALUE_LIST_OID);
    const ItemRef *name = map_get(&dataset->variables_by_name, "QNAM");
    if (name && name->item->value_list) {
        finding_help(checker, finding,
                     "move the value list from QNAM, where Define-XML 1.0 had it, to QVAL");
        finding_cause(finding, (Cause){{"value list on QNAM"}});
    }
}

void check_value_level(Checker *checker)
{
    Map codelist_pairs = {0};
    FOR_EACH (const ValueList, list, checker->define->value_lists) {
        check_list(checker, list, &codelist_pairs);
    }
    FOR_EACH (const Dataset, dataset, checker->define->datasets) {
        check_qualifier_values(checker, dataset);
    }
}
