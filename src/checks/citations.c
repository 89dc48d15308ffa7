// origin-reference and method-reference: the variables that predecessors and methods cite.
#include <string.h>

#include "base/suggest.h"
#include "checks/domains.h"
#include "checks/support.h"
#include "model/predecessor.h"

enum {
    MOST_NAMES_COMPARED = 300,
};

typedef struct {
    Checker *checker;
    Map value_names; // filled when it is first needed
    bool has_value_names;
    Map reported; // in the text at hand
} Context;

// A text, and how to report on it.
typedef struct {
    RuleId rule;
    Place place;
    const char *text;
} Passage;

// People write AE.AETRTEM for a supplemental qualifier, and ADVS.SYSBP for a parameter.
static bool is_value_name(Context *context, const char *name)
{
    const Define *define = context->checker->define;
    Arena *arena = context->checker->arena;
    if (!context->has_value_names) {
        context->has_value_names = true;
        FOR_EACH (const WhereClause, clause, define->where_clauses) {
            FOR_EACH (const RangeCheck, check, clause->checks) {
                FOR_EACH (const Element, value, check->values) {
                    map_add(arena, &context->value_names, xml_text(value), value);
                }
            }
        }
        FOR_EACH (const Item, item, define->items) {
            if (define->version == DEFINE_1_0 && item->name && !is_variable(item)) {
                map_add(arena, &context->value_names, item->name, item);
            }
        }
    }
    return map_get(&context->value_names, name) != NULL;
}

// Not a file (adsl.sas), a pattern (ADSL.TRTxxP, AE.AE*), or prose that lacks a blank (DM.The).
static bool names_variable(const Citation *citation, const char *end)
{
    const char *written = end - strlen(citation->variable);
    bool has_upper = false;
    bool has_lower = false;
    for (const char *at = written; at < end; at++) {
        has_upper |= *at != char_lower(*at);
        has_lower |= *at != char_upper(*at);
    }
    const bool may_be_word = has_lower && strlen(citation->dataset) <= PREFIX_SIZE &&
                             !text_starts_with(citation->variable, citation->dataset);
    return !(has_upper && has_lower) && !may_be_word && *end != '*' &&
           !text_starts_with(end, "--") && !strstr(citation->variable, "XX") &&
           !terms_contain(&terms_file_extensions, citation->variable);
}

static bool is_raw(const Citation *citation)
{
    return terms_contain(&terms_raw_libraries,
                         *citation->library ? citation->library : citation->dataset);
}

static void suggest_variable(Checker *checker, Finding *finding, const Dataset *dataset,
                             const char *wrong)
{
    StringList names = {0};
    for (size_t i = 0; finding && i < dataset->variables.count && i < MOST_NAMES_COMPARED; i++) {
        LIST_PUSH(checker->arena, names, dataset->variables.items[i]->item->name);
    }
    const char *near = suggest_same_meaning(wrong, names);
    if (near) {
        finding_help(checker, finding, "did you mean %s?", describe_name(checker->arena, near));
    } else {
        finding_help(checker, finding, "correct the name, or add the variable to %s",
                     describe_name(checker->arena, dataset->name));
    }
}

static void check_citation(Context *context, const Passage *passage, const Citation *citation)
{
    Checker *checker = context->checker;
    const Dataset *dataset = define_dataset_named(checker->define, citation->dataset);
    const bool is_unsent = is_raw(citation);
    if (!is_unsent && (!dataset || !dataset_lacks(dataset, citation->variable) ||
                       is_value_name(context, citation->variable))) {
        return;
    }
    const char *name =
        text_format(checker->arena, "%s%s%s.%s", citation->library, *citation->library ? "." : "",
                    citation->dataset, citation->variable);
    if (map_add(checker->arena, &context->reported, is_unsent ? "raw" : name, name)) {
        return;
    }
    Finding *finding =
        report(checker, passage->rule, passage->place, "%s%s cites %s, %s",
               passage->rule == RULE_ORIGIN_REFERENCE ? "the predecessor of " : "",
               named(checker, passage->place.element), name,
               is_unsent ? "which is raw data" : "but that dataset has no such variable");
    finding_distinguish(finding, name);
    if (is_unsent) {
        finding_lower(checker, passage->rule, finding, DL_NOTE);
        finding_help(checker, finding,
                     "a reviewer has no raw data: cite a submitted variable, or the CRF");
    } else {
        suggest_variable(checker, finding, dataset, citation->variable);
        finding_cause(finding, (Cause){{"cited variable", citation->dataset, citation->variable}});
    }
}

static void check_passage(Context *context, const Passage *passage)
{
    const char *text = passage->text;
    map_clear(&context->reported);
    for (const char *point = strchr(text, '.'); point; point = strchr(point + 1, '.')) {
        const char *start = point;
        while (char_is_letter(point[1]) && start > text && char_is_word(start[-1])) {
            start--;
        }
        // The second point of LIBRARY.DS.VAR has been read with the first.
        const bool is_inner = start - text > 1 && start[-1] == '.' && char_is_word(start[-2]);
        Citation citation;
        const char *end = start < point && !is_inner ? citation_read(start, &citation) : NULL;
        if (end && (is_raw(&citation) || names_variable(&citation, end))) {
            check_citation(context, passage, &citation);
        }
    }
}

// A text variable may hold numbers, and say so at value level; and a date type may be either,
// but for ISO 8601 text.
static bool has_other_type(const Item *copy, const Item *source)
{
    return is_variable(copy) && !source->value_list && type_is_basic(copy->type) &&
           (type_is_basic(source->type) ||
            (source->type == TYPE_DATE_OR_TIME && text_ends_with(source->name, "DTC"))) &&
           type_is_number(copy->type) != type_is_number(source->type);
}

static void check_source(Checker *checker, const Item *item, Place place, const Citation *citation)
{
    const Dataset *dataset = define_dataset_named(checker->define, citation->dataset);
    const ItemRef *source = dataset ? dataset_variable_named(dataset, citation->variable) : NULL;
    Finding *finding = NULL;
    // With a library or a condition it may be another dataset of that name, or another row.
    if (!source || *citation->library) {
        return;
    }
    if (!citation->is_conditional &&
        (source->item == item || source == ref_variable(item_main_use(item)))) {
        place.use = source->item == item ? source : NULL;
        finding = report(checker, RULE_ORIGIN_REFERENCE, place, "%s is its own predecessor",
                         place.use ? named_ref(checker, source) : named_item(checker, item));
        finding_help(checker, finding, "name the variable that it is copied from%s",
                     item->uses.count > 1
                         ? in_own_words(checker, ", in an ItemDef that no other dataset shares")
                         : ", or give it another origin");
    } else if (has_other_type(item, source->item)) {
        finding = report(checker, RULE_ORIGIN_REFERENCE, place,
                         "%s is %s, but its predecessor %s is %s", named_item(checker, item),
                         item->type_name, named_ref(checker, source), source->item->type_name);
        finding_relate(checker, finding, at_element(source->item->base.element), "%s is defined",
                       named_ref(checker, source));
        finding_help(checker, finding,
                     "a copy keeps its type: correct the type or the predecessor, or make the "
                     "origin Derived, with a method");
    }
}

static void check_prose(Checker *checker, const Item *item, const Passage *passage)
{
    const StringList words = text_split(checker->arena, passage->text, " \t\r\n,;:()");
    FOR_EACH (const char, word, words) {
        if (text_equal_any_case(word, "where")) {
            return;
        }
        if (terms_spelling(&terms_derivation_words, word)) {
            Finding *finding = report(checker, RULE_ORIGIN_REFERENCE, passage->place,
                                      "the predecessor of %s reads like a derivation: %s",
                                      named_item(checker, item), quoted(checker, passage->text));
            finding_lower(checker, RULE_ORIGIN_REFERENCE, finding, DL_NOTE);
            finding_distinguish(finding, "prose");
            finding_help(checker, finding,
                         "make the origin Derived, and move the text to a method");
            return;
        }
    }
}

static void check_predecessor(Context *context, const Item *item, const Origin *origin)
{
    const Passage passage = {RULE_ORIGIN_REFERENCE, at_element(origin->element),
                             origin->description};
    const ItemRef *variable = ref_variable(item_main_use(item));
    Citation citation;
    check_passage(context, &passage);
    if (origin_predecessor(origin, &citation)) {
        check_source(context->checker, item, passage.place, &citation);
    } else if (variable && variable->dataset->family == FAMILY_ADAM) {
        check_prose(context->checker, item, &passage);
    }
}

void check_citations(Checker *checker)
{
    Context context = {.checker = checker};
    FOR_EACH (const Item, item, checker->define->items) {
        FOR_EACH (const Origin, origin, item->origins) {
            if (item->uses.count && text_equal(origin->type, "Predecessor") &&
                is_judged_text(origin->description)) {
                check_predecessor(&context, item, origin);
            }
        }
    }
    FOR_EACH (const Method, method, checker->define->methods) {
        if (method->text && method->base.is_used) {
            check_passage(&context, &(Passage){RULE_METHOD_REFERENCE,
                                               at_element(method->base.element), method->text});
        }
    }
}
