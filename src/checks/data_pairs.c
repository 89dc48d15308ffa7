// Columns that repeat what the define says of a code: its decode, or a qualifier's label and
// origin.
#include <string.h>

#include "checks/data_census.h"

enum {
    LONGEST_LABEL = 40,
};

typedef LIST(const ItemRef) ValueRefs;

void prepare_data_pairs(Checker *checker, Scan *scan)
{
    const Terms *pairs = &terms_decoded_variables;
    for (size_t i = 0; i < pairs->values.count; i++) {
        const ItemRef *code = map_get(&scan->dataset->variables_by_name, pairs->values.items[i]);
        if (code && code->item->codelist) {
            census_ask(checker, scan, RULE_DATA_DECODE, pairs->values.items[i], pairs->notes[i]);
        }
    }
    census_ask(checker, scan, RULE_DATA_QUALIFIER, "QNAM", "QLABEL");
    census_ask(checker, scan, RULE_DATA_QUALIFIER, "QNAM", "QORIG");
}

static const char *without_layout(Arena *arena, const char *text)
{
    return text_join(arena, text_split(arena, text, " \t\r\n"), " ");
}

// data-codelist has reported it.
static bool is_unlisted(const ItemRef *ref, const char *text)
{
    const CodeList *codelist = ref->item->codelist;
    return codelist && codelist->terms.count && !codelist->external &&
           !codelist_term(codelist, text);
}

static void check_decodes(Checker *checker, const Scan *scan, const char *file,
                          const Census *census)
{
    Arena *arena = checker->arena;
    const ItemRef *code = map_get(&scan->dataset->variables_by_name, census->name);
    const ItemRef *text = map_get(&scan->dataset->variables_by_name, census->partner_name);
    Tally others = {0};
    const CensusEntry *first = NULL;
    FOR_EACH (const CensusEntry, entry, census->entries) {
        const Term *term = cell_is_legible(&entry->value) && cell_is_legible(&entry->partner)
                               ? codelist_term(code->item->codelist, entry->value.text)
                               : NULL;
        // A decode that only repeats its code claims nothing.
        if (term && is_judged_text(term->decode) && !text_equal(term->decode, term->value) &&
            !is_unlisted(text, entry->partner.text) &&
            !text_equal_any_case(without_layout(arena, term->decode),
                                 without_layout(arena, entry->partner.text))) {
            first = first ? first : entry;
            tally_include(arena, &others, &entry->rows, &entry->value);
        }
    }
    if (!first) {
        return;
    }
    const Term *term = codelist_term(code->item->codelist, first->value.text);
    Finding *finding =
        report(checker, RULE_DATA_DECODE, at_element(text->element),
               "%s is not the decode of %s %s in %s: it is %s, not %s", named_ref(checker, text),
               census->name, tally_values(arena, &others), tally_rows(arena, &others, file),
               quoted(checker, first->partner.text), quoted(checker, term->decode));
    finding_relate(checker, finding, at_element(term->element), "that decode is given");
    finding_tally(checker, finding, &others);
    if (others.values.count == 1) {
        finding_cause(finding, (Cause){{"other decode", code->item->codelist->base.oid, term->value,
                                        first->partner.text}});
    }
}

static void file_value(Arena *arena, Map *values, const char *name, const ItemRef *value)
{
    ValueRefs *fresh = ARENA_NEW(arena, ValueRefs);
    ValueRefs *refs = map_add(arena, values, name, fresh);
    refs = refs ? refs : fresh;
    LIST_PUSH(arena, *refs, value);
}

// By QNAM. A value that serves several has the label of none, and is left out.
static Map qualifiers_of(const Checker *checker, const Dataset *dataset)
{
    Map values = {0};
    const ItemRef *owner = map_get(&dataset->variables_by_name, "QVAL");
    if (!owner || !owner->item->value_list) {
        owner = map_get(&dataset->variables_by_name, "QNAM");
    }
    const ValueList *list = owner->item->value_list;
    for (size_t i = 0; list && i < list->values.count; i++) {
        const ItemRef *value = list->values.items[i];
        if (value->item && value->item->name && checker->define->version == DEFINE_1_0) {
            file_value(checker->arena, &values, value->item->name, value);
        }
        if (!value->item || value->where_clauses.count != 1) {
            continue;
        }
        FOR_EACH (const RangeCheck, check, value->where_clauses.items[0]->checks) {
            if (check->item && text_equal(check->item->name, "QNAM") && check->values.count == 1 &&
                (check->comparator == COMPARE_EQ || check->comparator == COMPARE_IN)) {
                file_value(checker->arena, &values, text_or(xml_text(check->values.items[0]), ""),
                           value);
            }
        }
    }
    return values;
}

// These two give what the define says, or NULL unless the data contradict it.
static const char *other_label(Arena *arena, const Item *item, const char *found)
{
    if (!is_judged_text(item->label)) {
        return NULL;
    }
    const char *label = without_layout(arena, item->label);
    const bool is_cut_to_fit = strlen(found) >= LONGEST_LABEL - 1 && text_starts_with(label, found);
    return is_cut_to_fit || text_equal(label, without_layout(arena, found)) ? NULL : label;
}

// By its first word, since 1.0 goes on with the pages. NULL for a word that is not known.
static const char *origin_kind(Arena *arena, const char *origin)
{
    const StringList words = text_split(arena, text_or(origin, ""), " ");
    return words.count && !strpbrk(origin, "/;")
               ? terms_note(&terms_qualifier_origins, text_upper(arena, words.items[0]))
               : NULL;
}

static const char *other_origin(Arena *arena, const Item *item, const char *found)
{
    const char *found_kind = origin_kind(arena, found);
    FOR_EACH (const Origin, origin, item->origins) {
        const char *kind = origin_kind(arena, origin->type);
        if (!found_kind || !kind || text_equal(kind, found_kind)) {
            return NULL;
        }
    }
    return item->origins.count ? item->origins.items[0]->type : NULL;
}

static void check_qualifiers(Checker *checker, const Scan *scan, const char *file,
                             const char *column,
                             const char *(*other)(Arena *, const Item *, const char *))
{
    Arena *arena = checker->arena;
    const Census *census = census_of(checker, scan, RULE_DATA_QUALIFIER, "QNAM", column);
    if (!census) {
        return;
    }
    const Map values = qualifiers_of(checker, scan->dataset);
    FOR_EACH (const CensusEntry, entry, census->entries) {
        const ValueRefs *refs =
            cell_is_legible(&entry->partner) ? map_get(&values, entry->value.text) : NULL;
        const char *declared = NULL;
        for (size_t i = 0; refs && i < refs->count && (declared || !i); i++) {
            declared = other(arena, refs->items[i]->item, entry->partner.text);
        }
        if (!declared) {
            continue;
        }
        const ItemRef *value = refs->items[refs->count - 1];
        Finding *finding =
            report(checker, RULE_DATA_QUALIFIER, at_item_of(value, ATTR_UNKNOWN),
                   "qualifier %s has the %s %s, but %s is %s in %s",
                   describe_name(arena, entry->value.text),
                   other == other_label ? "label" : "origin", quoted(checker, declared), column,
                   quoted(checker, entry->partner.text), tally_rows(arena, &entry->rows, file));
        if (other != other_label && value->item->origins.count) {
            finding_move_to_cell(checker, finding,
                                 at_attribute(value->item->origins.items[0]->element, ATTR_TYPE));
        }
        finding_distinguish(finding, text_format(arena, "%s %s %s", scan->dataset->base.name,
                                                 column, entry->partner.text));
        finding_size(checker, finding, "rows", entry->rows.count);
        finding_cause(finding, (Cause){{column, entry->value.text, declared}});
    }
}

void check_data_pairs(Checker *checker, const Scan *scan, const char *file)
{
    const Terms *pairs = &terms_decoded_variables;
    for (size_t i = 0; i < pairs->values.count; i++) {
        const Census *census =
            census_of(checker, scan, RULE_DATA_DECODE, pairs->values.items[i], pairs->notes[i]);
        if (census) {
            check_decodes(checker, scan, file, census);
        }
    }
    check_qualifiers(checker, scan, file, "QLABEL", other_label);
    check_qualifiers(checker, scan, file, "QORIG", other_origin);
}
