// A dataset's values against what the define says of its variables and their value lists.
#include "base/suggest.h"
#include "checks/package.h"

enum {
    MOST_TERMS_COMPARED = 2000,
};

// A variable or a value, and where its data was found.
typedef struct {
    Checker *checker;
    const ItemScan *scan;
    const ItemRef *use; // what findings are about
    const char *name;
    const char *file;
} Observed;

static Place place_in(const Observed *observed, const Element *element, AttributeId attribute)
{
    Place place = at_attribute(element, attribute);
    place.use = observed->use;
    return place;
}

static const char *rows_of(const Observed *observed, const Tally *tally)
{
    return tally_rows(observed->checker->arena, tally, observed->file);
}

static const char *near_term(Arena *arena, const CodeList *codelist, const Cell *cell)
{
    if (cell->kind != CELL_TEXT || codelist->terms.count > MOST_TERMS_COMPARED) {
        return NULL;
    }
    StringList values = {0};
    FOR_EACH (const Term, term, codelist->terms) {
        LIST_PUSH(arena, values, text_or(term->value, ""));
    }
    return suggest_word(cell->text, values);
}

static void check_codelist(const Observed *observed)
{
    Checker *checker = observed->checker;
    const Tally *outside = &observed->scan->outside_codelist;
    const Item *item = observed->scan->ref->item;
    if (!outside->count) {
        return;
    }
    const Element *link = xml_child(item->base.element, TAG_CODE_LIST_REF);
    Finding *finding =
        report(checker, RULE_DATA_CODELIST, place_in(observed, link, ATTR_CODE_LIST_OID),
               "%s is %s in %s, which codelist %s lacks", observed->name,
               tally_values(checker->arena, outside), rows_of(observed, outside),
               quoted(checker, item->codelist->base.name));
    finding_relate(checker, finding, at_element(item->codelist->base.element),
                   "the codelist is defined");
    const char *near = finding ? near_term(checker->arena, item->codelist, outside->values) : NULL;
    if (near) {
        finding_help(checker, finding,
                     "the codelist has %s: use one spelling in both, or add the term",
                     quoted(checker, near));
    }
}

static void check_fit(const Observed *observed)
{
    Checker *checker = observed->checker;
    const ItemScan *scan = observed->scan;
    const Item *item = scan->ref->item;
    if (scan->too_long.count) {
        Finding *finding = report(
            checker, RULE_DATA_LENGTH, place_in(observed, item->base.element, ATTR_LENGTH),
            "%s has Length %zu, but is longer in %s: %s", observed->name, scan->length,
            rows_of(observed, &scan->too_long), tally_values(checker->arena, &scan->too_long));
        const size_t width = scan->ref->dataset ? scan->column->width : 0;
        finding_help(checker, finding, "raise Length to %zu",
                     width > scan->longest ? width : scan->longest);
    }
    if (scan->mistyped.count) {
        Finding *finding = report(
            checker, RULE_DATA_VALUE_TYPE, place_in(observed, item->base.element, ATTR_DATA_TYPE),
            "%s is %s, but holds %s in %s", observed->name, item->type_name,
            tally_values(checker->arena, &scan->mistyped), rows_of(observed, &scan->mistyped));
        double number = 0;
        finding_help(checker, finding,
                     item->type == TYPE_DATE_OR_TIME
                         ? "write it in ISO 8601, as in 2025-03-28T14:30, or make DataType text"
                     : cell_to_number(scan->mistyped.values, &number)
                         ? "make DataType float, or correct the data"
                         : "make DataType text, or correct the data");
    }
}

static void check_presence(const Observed *observed)
{
    Checker *checker = observed->checker;
    const ItemScan *scan = observed->scan;
    const ItemRef *ref = scan->ref;
    if (ref->has_no_data && scan->filled) {
        Finding *finding = report(
            checker, RULE_DATA_HAS_NO_DATA, place_in(observed, ref->element, ATTR_HAS_NO_DATA),
            "%s is marked def:HasNoData, but has a value in %zu row%s of %s", observed->name,
            scan->filled, text_plural(scan->filled), observed->file);
        finding_help(checker, finding, "remove def:HasNoData");
    } else if (xml_has(ref->element, ATTR_HAS_NO_DATA)) {
        return;
    } else if (scan->missing.count) {
        report(checker, RULE_DATA_MANDATORY, place_in(observed, ref->element, ATTR_MANDATORY),
               "%s is mandatory, but missing in %s", observed->name,
               rows_of(observed, &scan->missing));
    } else if (ref->dataset && scan->column && scan->rows && !scan->filled) {
        Finding *finding =
            report(checker, RULE_DATA_HAS_NO_DATA, at_element(ref->element),
                   "%s is missing in every row of %s, but is not marked def:HasNoData",
                   observed->name, observed->file);
        finding_help(checker, finding, "set def:HasNoData=\"Yes\", with a comment that says why");
    }
}

static void check_item(const Observed *observed)
{
    check_codelist(observed);
    check_fit(observed);
    check_presence(observed);
}

// A list that several variables share knows only the first, so another's value is named by hand.
static Observed observe_value(const Observed *variable, const ValueScan *value)
{
    Checker *checker = variable->checker;
    const ItemRef *ref = value->item.ref;
    if (ref_variable(ref) == variable->use) {
        return (Observed){checker, &value->item, ref, named_ref(checker, ref), variable->file};
    }
    const char *name = text_format(checker->arena, "%s where %s", variable->name,
                                   describe_where(checker->arena, ref->where_clauses.items[0]));
    return (Observed){checker, &value->item, variable->use, name, variable->file};
}

static void check_value_list(const Observed *observed, const VariableScan *variable)
{
    Checker *checker = observed->checker;
    const ItemRef *ref = observed->use;
    const bool expects_rows = !ref->has_no_data && !ref->dataset->has_no_data;
    FOR_EACH (const ValueScan, value, variable->values) {
        const Observed inner = observe_value(observed, value);
        const ItemRef *value_ref = value->item.ref;
        check_item(&inner);
        if (value->is_decided && !value->item.rows && !value_ref->has_no_data && expects_rows) {
            Finding *finding = report(checker, RULE_DATA_WHERE_UNMATCHED,
                                      place_in(&inner, value_ref->element, ATTR_UNKNOWN),
                                      "%s describes no row of %s", inner.name, inner.file);
            finding_relate(checker, finding,
                           at_element(value_ref->where_clauses.items[0]->base.element),
                           "the where clause is defined");
            finding_help(
                checker, finding,
                checker->define->version == DEFINE_2_1
                    ? "correct the where clause, remove the value, or mark it def:HasNoData"
                    : "correct the where clause, or remove the value");
        }
    }
    if (variable->obstacle) {
        checker_skip_part(checker, "data", NULL, ref->dataset->base.name,
                          "in the value list of %s, %s", ref_name(checker->arena, ref),
                          variable->obstacle);
    } else if (variable->uncovered.count) {
        const Element *link = xml_child(ref->item->base.element, TAG_VALUE_LIST_REF);
        report(checker, RULE_DATA_WHERE_UNCOVERED, place_in(observed, link, ATTR_VALUE_LIST_OID),
               "the value list of %s does not describe %s, where %s is %s", observed->name,
               rows_of(observed, &variable->uncovered),
               describe_name(checker->arena, variable->selector->name),
               tally_values(checker->arena, &variable->uncovered));
    }
}

void check_data_values(Checker *checker, const Scan *scan, const char *file)
{
    FOR_EACH (const VariableScan, variable, scan->variables) {
        const ItemRef *ref = variable->item.ref;
        const Observed observed = {checker, &variable->item, ref, named_ref(checker, ref), file};
        if (variable->item.column) {
            check_item(&observed);
            check_value_list(&observed, variable);
        }
    }
}
