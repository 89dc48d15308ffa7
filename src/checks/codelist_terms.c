// Terms that say the same twice, and lists that should say the same but do not.
#include <string.h>

#include "checks/support.h"

enum {
    MOST_TERMS_LISTED = 5,
    MOST_TERMS_KEPT = 200, // many pairs of long lists must not take quadratic time
};

typedef struct {
    Map terms;     // by C-code
    bool is_sound; // each term has a C-code of its own, or is an extension
} Codes;

// With a release at hand, ct-term has said which code is wrong.
static bool has_code_error(const Term *term)
{
    const Attribute *code = at_nci_code(term->element, term->nci_code).attribute;
    const Attribute *value = xml_attribute(term->element, ATTR_CODED_VALUE);
    return (code && code->has_error) || (value && value->has_error);
}

static void report_same_code(Checker *checker, const CodeList *codelist, const Term *term,
                             const Term *first)
{
    if (has_code_error(term) || (first && has_code_error(first))) {
        return;
    }
    Finding *finding =
        report(checker, RULE_CODELIST_SAME_CODE, at_nci_code(term->element, term->nci_code),
               "in %s, %s has the C-code %s, which is that of %s",
               named(checker, codelist->base.element), quoted(checker, term->value), term->nci_code,
               first ? quoted(checker, first->value) : "the list itself");
    if (first) {
        finding_relate(checker, finding, at_element(first->element), "that term is listed");
    }
    finding_cause(finding, (Cause){{"same C-code", term->nci_code, first ? term->value : NULL}});
}

static const Codes *check_codes(Checker *checker, const CodeList *codelist)
{
    Codes *codes = ARENA_NEW(checker->arena, Codes);
    codes->is_sound = is_closed_list(codelist);
    FOR_EACH (const Term, term, codelist->terms) {
        if (!is_nci_code(term->nci_code)) {
            codes->is_sound &= term->is_extended;
            continue;
        }
        const bool is_of_list = text_equal(term->nci_code, codelist->nci_code);
        const Term *first =
            is_of_list ? NULL : map_add(checker->arena, &codes->terms, term->nci_code, term);
        if (is_of_list || first) {
            codes->is_sound = false;
            if (is_judged_text(term->value) && !(first && text_equal(first->value, term->value))) {
                report_same_code(checker, codelist, term, first);
            }
        }
    }
    return codes;
}

// Without letter case and blanks, but "1 2" is not "12". In a unit, the first letter's case counts:
// mU/L is not MU/L.
static const char *likeness_key(Arena *arena, const char *value, bool is_unit)
{
    char *key = text_copy(arena, value);
    size_t size = 0;
    for (const char *at = value; *at; at++) {
        if (!char_is_blank(*at) || (size && char_is_digit(key[size - 1]) && char_is_digit(at[1]))) {
            key[size] = (char)(is_unit && !size && strchr("GMPgmp", *at) ? *at : char_upper(*at));
            size++;
        }
    }
    key[size] = '\0';
    return key;
}

static bool is_for(const CodeList *codelist, const Terms *endings)
{
    FOR_EACH (const Item, item, codelist->items) {
        const ItemRef *variable = ref_variable(item_main_use(item));
        if (variable && terms_ending(endings, variable->item->name)) {
            return true;
        }
    }
    return false;
}

static void check_spellings(Checker *checker, const CodeList *codelist, Map *seen)
{
    const bool is_unit = is_for(codelist, &terms_unit_endings);
    map_clear(seen);
    FOR_EACH (const Term, term, codelist->terms) {
        // A repeat is codelist-duplicate-value, and blanks around a term are text-padding.
        if (!term->value || is_padded(term->value)) {
            continue;
        }
        const Term *first =
            map_add(checker->arena, seen, likeness_key(checker->arena, term->value, is_unit), term);
        if (!first || (first->nci_code && term->nci_code) || !is_judged_text(term->value) ||
            codelist_term(codelist, term->value) != term) {
            continue;
        }
        Finding *finding =
            report(checker, RULE_CODELIST_SIMILAR, at_attribute(term->element, ATTR_CODED_VALUE),
                   "%s has both %s and %s", named(checker, codelist->base.element),
                   quoted(checker, first->value), quoted(checker, term->value));
        finding_relate(checker, finding, at_element(first->element), "the first is listed");
        finding_cause(finding, (Cause){{"similar terms", first->value, term->value}});
    }
}

static void check_decodes(Checker *checker, const CodeList *codelist, Map *seen)
{
    map_clear(seen);
    FOR_EACH (const Term, term, codelist->terms) {
        const Term *first =
            term->decode && term->value ? map_add(checker->arena, seen, term->decode, term) : NULL;
        if (!first || !is_judged_text(term->decode) ||
            text_equal_any_case(first->value, term->value)) {
            continue;
        }
        Finding *finding =
            report(checker, RULE_CODELIST_SIMILAR, at_element(term->element),
                   "in %s, %s and %s have the same decode, %s",
                   named(checker, codelist->base.element), quoted(checker, first->value),
                   quoted(checker, term->value), quoted(checker, term->decode));
        finding_lower(checker, RULE_CODELIST_SIMILAR, finding, DL_NOTE);
        finding_relate(checker, finding, at_element(first->element), "the first is listed");
        finding_help(checker, finding, "give each code a name of its own, or keep only one code");
        finding_cause(finding, (Cause){{"same decode", term->value, term->decode}});
    }
}

static const Codes *codes_of(const Map *codes_by_list, const ItemRef *variable)
{
    const CodeList *codelist = variable ? variable->item->codelist : NULL;
    const Codes *codes = codelist ? map_get(codes_by_list, codelist->base.oid) : NULL;
    return codes && codes->is_sound && codes->terms.count ? codes : NULL;
}

static void check_half_of_pair(Checker *checker, const ItemRef *variable, const ItemRef *partner,
                               const Codes *partner_codes)
{
    const CodeList *codelist = variable->item->codelist;
    const CodeList *other = partner->item->codelist;
    StringList lacking = {0};
    for (size_t i = 0; i < codelist->terms.count && lacking.count < MOST_TERMS_KEPT; i++) {
        const Term *term = codelist->terms.items[i];
        if (is_nci_code(term->nci_code) && !map_get(&partner_codes->terms, term->nci_code)) {
            LIST_PUSH(checker->arena, lacking,
                      text_format(checker->arena, "%s (%s)", quoted(checker, term->value),
                                  term->nci_code));
        }
    }
    if (!lacking.count) {
        return;
    }
    Finding *finding =
        report(checker, RULE_CODELIST_PAIR, at_element(other->base.element),
               "the codelist of %s has no term for %s of %s", named_ref(checker, partner),
               text_enumerate(checker->arena, lacking, "and", MOST_TERMS_LISTED),
               ref_name(checker->arena, variable));
    finding_distinguish(finding, codelist->base.name);
    finding_relate(checker, finding, at_element(codelist->base.element),
                   "the codelist of %s is defined", ref_name(checker->arena, variable));
    // One wrong C-code leaves a term alone in each list.
    const bool is_first = codelist->base.element->offset < other->base.element->offset;
    finding_cause(finding, (Cause){{"pair of codelists", (is_first ? codelist : other)->base.oid,
                                    (is_first ? other : codelist)->base.oid}});
    FOR_EACH (const char, term, lacking) {
        finding_value(checker, finding, term);
    }
}

static void check_pairs(Checker *checker, const Dataset *dataset, const Map *codes_by_list,
                        Map *pairs_seen)
{
    Arena *arena = checker->arena;
    FOR_EACH (const ItemRef, code, dataset->variables) {
        const char *name = code->item && code->item->codelist ? code->item->name : NULL;
        if (!name || !text_ends_with(name, "CD") ||
            !terms_ending(&terms_paired_code_endings, name)) {
            continue;
        }
        const ItemRef *text = dataset_variable_named(
            dataset, text_copy_bytes(arena, name, strlen(name) - strlen("CD")));
        const Codes *of_code = codes_of(codes_by_list, code);
        const Codes *of_text = codes_of(codes_by_list, text);
        if (of_code && of_text &&
            !map_add(arena, pairs_seen,
                     text_format(arena, "%s\n%s", code->item->codelist->base.oid,
                                 text->item->codelist->base.oid),
                     code)) {
            check_half_of_pair(checker, code, text, of_text);
            check_half_of_pair(checker, text, code, of_code);
        }
    }
}

void check_codelist_terms(Checker *checker)
{
    Map codes_by_list = {0};
    Map seen = {0};
    FOR_EACH (const CodeList, codelist, checker->define->codelists) {
        const Codes *codes = check_codes(checker, codelist);
        if (codelist->base.oid) {
            map_add(checker->arena, &codes_by_list, codelist->base.oid, codes);
        }
        if (codelist->terms.count < 2) {
            continue;
        }
        if (codes->terms.count < codelist->terms.count && codelist->type == TYPE_TEXT) {
            check_spellings(checker, codelist, &seen);
        }
        if (is_for(codelist, &terms_named_code_endings)) {
            check_decodes(checker, codelist, &seen);
        }
    }
    map_clear(&seen);
    FOR_EACH (const Dataset, dataset, checker->define->datasets) {
        check_pairs(checker, dataset, &codes_by_list, &seen);
    }
}
