// Each where clause by itself.
#include "base/suggest.h"
#include "base/unicode.h"
#include "checks/selection.h"
#include "checks/support.h"

enum {
    MOST_TERMS_COMPARED = 300,
};

static void check_form(Checker *checker, const RangeCheck *check)
{
    const Element *element = check->element;
    const size_t count = check->values.count;
    const bool takes_many = check->comparator == COMPARE_IN || check->comparator == COMPARE_NOTIN;
    if (!xml_has(element, ATTR_COMPARATOR)) {
        Finding *finding = report(checker, RULE_WHERE_CHECK, at_element(element),
                                  "a check of %s has no Comparator", named(checker, element));
        finding_help(checker, finding, "add Comparator: EQ, NE, LT, LE, GT, GE, IN or NOTIN");
        finding_cause_value(finding, element, ATTR_COMPARATOR);
    } else if (check->comparator && !element->is_rejected &&
               (takes_many ? count == 0 : count != 1)) {
        Finding *finding = report(checker, RULE_WHERE_CHECK, at_attribute(element, ATTR_COMPARATOR),
                                  "%s uses %s with %zu values", named(checker, element),
                                  xml_value(element, ATTR_COMPARATOR), count);
        finding_size(checker, finding, "values", count);
    }
}

static void advise_on_quotes(Checker *checker, Finding *finding, const Element *element)
{
    if (is_in_quotes(xml_text(element))) {
        finding_help(checker, finding, "remove the quotes: a CheckValue holds one bare value");
        finding_cause(finding, (Cause){{"value in quotes"}});
    }
}

static void report_unlisted(Checker *checker, const Element *element, const Item *item)
{
    const CodeList *codelist = item->codelist;
    Finding *finding =
        report(checker, RULE_WHERE_VALUE, at_element(element),
               "%s tests %s for %s, which is not in its codelist %s", named(checker, element),
               describe_name(checker->arena, item->base.name), quoted(checker, xml_text(element)),
               quoted(checker, codelist->base.name));
    finding_relate(checker, finding, at_element(codelist->base.element), "the codelist is defined");
    finding_cause(finding, (Cause){{"missing term", codelist->base.oid, xml_text(element)}});
    StringList values = {0};
    for (size_t i = 0; finding && i < codelist->terms.count && i < MOST_TERMS_COMPARED; i++) {
        LIST_PUSH(checker->arena, values, text_or(codelist->terms.items[i]->value, ""));
    }
    const char *near = suggest_same_meaning(xml_text(element), values);
    if (near) {
        finding_help(checker, finding, "did you mean %s? Else add the term to the codelist",
                     quoted(checker, near));
    }
    advise_on_quotes(checker, finding, element);
}

static void report_overlong(Checker *checker, const Element *element, const Item *item)
{
    const Cause cause = {{subject_of(item->base.element, NULL).dataset, item->name}};
    Finding *finding =
        report_cause(checker, RULE_WHERE_VALUE, cause, at_element(element),
                     "%s tests %s for %s, which is longer than its Length of %lld",
                     named(checker, element), describe_name(checker->arena, item->base.name),
                     quoted(checker, xml_text(element)), item->length.value);
    finding_relate(checker, finding, at_attribute(item->base.element, ATTR_LENGTH), "%s is defined",
                   named_item(checker, item));
    finding_help(checker, finding, "raise the variable's Length, or correct the value");
    finding_cause_cell(finding, &item->base, ATTR_LENGTH);
    finding_size(checker, finding, "excess",
                 utf8_length(xml_text(element)) - (size_t)item->length.value);
    advise_on_quotes(checker, finding, element);
}

// Whether each of the variable's values has a codelist, and none of these has the term.
static bool is_unlisted_in_values(const Item *item, const char *term)
{
    const ValueList *list = item->value_list;
    if (!list || item->codelist || list->values.count > MOST_TERMS_COMPARED) {
        return false;
    }
    FOR_EACH (const ItemRef, value, list->values) {
        if (!value->item || !is_closed_list(value->item->codelist) ||
            codelist_term(value->item->codelist, term)) {
            return false;
        }
    }
    return list->values.count > 0;
}

static void report_unlisted_in_values(Checker *checker, const Element *element, const Item *item)
{
    Finding *finding =
        report(checker, RULE_WHERE_VALUE, at_element(element),
               "%s tests %s for %s, which is in none of its value-level codelists",
               named(checker, element), describe_name(checker->arena, item->base.name),
               quoted(checker, xml_text(element)));
    finding_relate(checker, finding, at_element(item->value_list->base.element),
                   "its values are listed");
    finding_cause(finding,
                  (Cause){{"missing term", item->value_list->base.oid, xml_text(element)}});
}

static void check_value(Checker *checker, const RangeCheck *check, const Element *element)
{
    const Item *item = check->item;
    const char *value = xml_text(element);
    const bool is_bound = check->comparator >= COMPARE_LT && check->comparator <= COMPARE_GE;
    size_t size = 0;
    // A blank stands for a missing value, which every variable can have.
    if (text_is_blank(value) || find_placeholder(value, &size)) {
        return;
    }
    if (!fits_type(value, is_bound && item->type == TYPE_INTEGER ? TYPE_FLOAT : item->type)) {
        Finding *finding =
            report(checker, RULE_WHERE_VALUE, at_element(element),
                   "%s tests the %s variable %s for %s", named(checker, element), item->type_name,
                   describe_name(checker->arena, item->base.name), quoted(checker, value));
        finding_cause(finding, (Cause){{"value of another type", item->base.oid, value}});
        advise_on_quotes(checker, finding, element);
    } else if (!is_bound && item->codelist && item->codelist->terms.count) {
        if (!item->codelist->is_unfinished && !codelist_term(item->codelist, value)) {
            report_unlisted(checker, element, item);
        }
    } else if (!is_bound && item->type == TYPE_TEXT && item->length.is_known &&
               (long long)utf8_length(value) > item->length.value) {
        report_overlong(checker, element, item);
    } else if (is_in_quotes(value)) {
        Finding *finding = report(checker, RULE_WHERE_VALUE, at_element(element),
                                  "%s tests %s for a value in quotes: %s", named(checker, element),
                                  describe_name(checker->arena, item->base.name),
                                  describe_name(checker->arena, value));
        advise_on_quotes(checker, finding, element);
    } else if (!is_bound && is_unlisted_in_values(item, value)) {
        report_unlisted_in_values(checker, element, item);
    }
}

// A list that several datasets share can only name the variable of one of them.
static bool is_shared(const ValueList *list)
{
    return list->owners.count > 1 || (list->owners.count && list->owners.items[0]->uses.count > 1);
}

static void check_foreign(Checker *checker, const WhereClause *clause, const ItemRef *value)
{
    const Dataset *dataset = ref_variable(value)->dataset;
    FOR_EACH (const RangeCheck, check, clause->checks) {
        const Item *item = check->item;
        if (!item || !item->name || !is_variable(item) || item_main_use(item)->dataset == dataset ||
            dataset_variable_for(dataset, item)) {
            continue;
        }
        const ItemRef *namesake = map_get(&dataset->variables_by_name, item->name);
        if (namesake && (clause->uses.count > 1 || is_shared(value->list))) {
            continue;
        }
        Finding *finding =
            report(checker, RULE_WHERE_FOREIGN, at_attribute(check->element, ATTR_DEF_ITEM_OID),
                   "%s tests %s, of another dataset, and has no comment on the join",
                   named(checker, check->element), named_item(checker, item));
        finding_value(checker, finding, named_item(checker, item));
        if (namesake) {
            finding_cause(finding,
                          (Cause){{"foreign variable", item->base.oid, dataset->base.name}});
            finding_help(checker, finding, "did you mean %s, which is %s?",
                         named_ref(checker, namesake), quoted(checker, namesake->item->base.oid));
        }
        return;
    }
}

static void check_clause(Checker *checker, const WhereClause *clause)
{
    const Element *element = clause->base.element;
    FOR_EACH (const RangeCheck, check, clause->checks) {
        check_form(checker, check);
        // A clause that nothing uses selects nothing for anyone: removing it is the one mend.
        for (size_t i = 0; clause->base.is_used && check->item && i < check->values.count; i++) {
            check_value(checker, check, check->values.items[i]);
        }
    }
    const ItemRef *value = clause->uses.count ? clause->uses.items[0] : NULL;
    if (value && value->list && value->list->variable && !xml_has(element, ATTR_COMMENT_OID)) {
        check_foreign(checker, clause, value);
    }
    const Demand *demand = clause->checks.count > 1
                               ? selection_contradiction(selection_of(checker->arena, clause))
                               : NULL;
    if (demand) {
        report(checker, RULE_WHERE_IMPOSSIBLE, at_element(element),
               "no row can meet %s: its checks of %s contradict each other (%s)",
               named(checker, element), describe_name(checker->arena, demand->item->base.name),
               describe_where(checker->arena, clause));
    }
}

void check_where_clauses(Checker *checker)
{
    FOR_EACH (const WhereClause, clause, checker->define->where_clauses) {
        check_clause(checker, clause);
    }
    FOR_EACH (const ItemRef, ref, checker->define->item_refs) {
        const Element *misplaced =
            ref->dataset ? xml_child(ref->element, TAG_WHERE_CLAUSE_REF) : NULL;
        if (misplaced) {
            report(checker, RULE_WHERE_MISPLACED, at_element(misplaced),
                   "variable %s has a where clause, which only a value can have",
                   named_ref(checker, ref));
        }
    }
}
