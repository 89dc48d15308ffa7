// Codelists against releases of controlled terminology. They are matched by C-code alone, because
// a sponsor's own list may have the name of one of CDISC's.
#include <string.h>

#include "checks/support.h"

enum {
    MOST_LISTED = 8,
};

// A codelist of the define, and the same list in a release.
typedef struct {
    const CodeList *codelist;
    const StandardList *list;
    const char *list_name; // list C66742 of SDTM 2025-03-28
    bool is_other_date;    // than the define declares, so a difference proves nothing
} Pair;

static const char *publishing_set_of(const Standard *standard)
{
    return standard && standard->is_terminology
               ? filled_value(standard->base.element, ATTR_PUBLISHING_SET)
               : NULL;
}

// Those that the list may come from. Before 2.1 it does not say, and ADaM borrows SDTM's lists.
static StringList publishing_sets_of(const Checker *checker, const CodeList *codelist)
{
    const Family family = checker->define->family;
    const char *declared = publishing_set_of(codelist->standard);
    return text_split(checker->arena,
                      declared                ? declared
                      : family == FAMILY_ADAM ? "ADaM SDTM"
                      : family                ? family_name(family)
                                              : "",
                      " ");
}

static bool may_be_of_set(const Release *release, const char *set)
{
    return !release->publishing_set || text_equal_any_case(release->publishing_set, set);
}

static bool may_be_of_sets(const Release *release, StringList sets)
{
    FOR_EACH (const char, set, sets) {
        if (may_be_of_set(release, set)) {
            return true;
        }
    }
    return !sets.count;
}

// Before 2.1 a define has no place for it, but SEND's TS has. With neither, NULL: the release that
// the user gives is then the study's.
static const char *declared_date(const Checker *checker, const CodeList *codelist)
{
    if (publishing_set_of(codelist->standard)) {
        return codelist->standard->version;
    }
    return checker->define->family == FAMILY_SEND ? checker->release_in_data : NULL;
}

static bool is_declared_given(const Checker *checker, const CodeList *codelist, StringList sets)
{
    FOR_EACH (const Release, release, checker->profile->releases) {
        if (may_be_of_sets(release, sets) &&
            text_equal(release->date, declared_date(checker, codelist))) {
            return true;
        }
    }
    return false;
}

// The declared release; failing that, the latest that has the list, of its first set if there is
// one. Never one of another set: SDTM and SEND give one C-code lists with different terms.
static const Release *release_for(const Checker *checker, const CodeList *codelist, StringList sets)
{
    const bool has_declared = is_declared_given(checker, codelist, sets);
    const Release *best = NULL;
    bool best_is_own = false;
    FOR_EACH (const Release, release, checker->profile->releases) {
        if (!may_be_of_sets(release, sets) ||
            !map_get(&release->lists_by_code, codelist->nci_code) ||
            (has_declared && !text_equal(release->date, declared_date(checker, codelist)))) {
            continue;
        }
        const bool is_own = sets.count && may_be_of_set(release, sets.items[0]);
        if (!best || is_own > best_is_own ||
            (is_own == best_is_own &&
             strcmp(text_or(release->date, ""), text_or(best->date, "")) > 0)) {
            best = release;
            best_is_own = is_own;
        }
    }
    return best;
}

// `expected` is what the release has instead, if anything.
static void finish(Checker *checker, const Pair *pair, const Term *term, RuleId rule,
                   Finding *finding, const char *expected)
{
    if (pair->is_other_date) {
        finding_soften(checker, rule, finding);
    }
    finding_value(checker, finding, pair->list->code);
    finding_value(checker, finding, term->nci_code);
    finding_value(checker, finding, expected);
    // Subsets of one list repeat its terms.
    finding_cause(finding, (Cause){{rule_builtin(rule)->name, pair->list->code, term->value,
                                    term->nci_code}});
}

static void check_added_term(Checker *checker, const Pair *pair, const Term *term, const char *code)
{
    const StandardList *list = pair->list;
    const char *owner = named(checker, pair->codelist->base.element);
    const char *value = quoted(checker, term->value);
    const Place place = at_attribute(term->element, ATTR_CODED_VALUE);
    Finding *finding = NULL;
    const RuleId rule = !list->is_extensible ? RULE_CT_NOT_EXTENSIBLE
                        : code               ? RULE_CT_TERM
                                             : RULE_CT_EXTENSION;
    if (!list->is_extensible) {
        finding = report(checker, rule, place,
                         "%s has %s, which is not in %s, and that list may not be extended", owner,
                         value, pair->list_name);
        finding_help(checker, finding, "use %s",
                     text_enumerate(checker->arena, list->values, "or", MOST_LISTED));
    } else if (xml_has(term->element, ATTR_EXTENDED_VALUE)) {
        return;
    } else if (code) {
        finding = report(checker, rule, at_nci_code(term->element, code),
                         "%s has %s with the C-code %s, but neither is in %s", owner, value, code,
                         pair->list_name);
        finding_help(checker, finding,
                     "use a term of the list, or mark this one def:ExtendedValue");
    } else {
        finding = report(checker, rule, place,
                         "%s has %s, which is not in %s, and is not marked def:ExtendedValue",
                         owner, value, pair->list_name);
        finding_help(checker, finding, "use a term of the list, or set def:ExtendedValue=\"Yes\"");
    }
    finish(checker, pair, term, rule, finding, NULL);
    const StandardTerm *meant = map_get(
        &list->by_alias, text_upper(checker->arena, text_trim(checker->arena, term->value)));
    if (meant) {
        finding_help(checker, finding, "the submission value for it is %s (%s)",
                     quoted(checker, meant->value), meant->code);
    }
}

// A decode is free text, so only the name of another term of the list tells against it.
static void check_decode(Checker *checker, const Pair *pair, const Term *term,
                         const StandardTerm *own)
{
    const char *decode = text_trim(checker->arena, text_or(term->decode, ""));
    const StandardTerm *other = map_get(&pair->list->by_alias, text_upper(checker->arena, decode));
    if (!*decode || !other || text_equal(other->code, own->code) ||
        text_equal_any_case(decode, own->value)) {
        return;
    }
    FOR_EACH (const char, synonym, own->synonyms) {
        if (text_equal_any_case(decode, synonym)) {
            return;
        }
    }
    Finding *finding =
        report(checker, RULE_CT_TERM, at_element(xml_child(term->element, TAG_DECODE)),
               "%s decodes %s as %s, which is %s in %s",
               named(checker, pair->codelist->base.element), quoted(checker, term->value),
               quoted(checker, decode), quoted(checker, other->value), pair->list_name);
    finding_soften(checker, RULE_CT_TERM, finding);
    finding_help(checker, finding, "correct the decode, or the term and its C-code");
    finding_value(checker, finding, decode);
    finding_cause(finding, (Cause){{"decode of another term", term->value, decode}});
}

static void check_term(Checker *checker, const Pair *pair, const Term *term)
{
    const char *code = is_nci_code(term->nci_code) ? term->nci_code : NULL;
    const StandardTerm *by_value = map_get(&pair->list->by_value, term->value);
    const StandardTerm *by_code = map_get(&pair->list->by_code, code);
    const char *owner = named(checker, pair->codelist->base.element);
    const char *value = quoted(checker, term->value);
    if (by_value && code && !text_equal(by_value->code, code)) {
        Finding *finding = report(checker, RULE_CT_TERM, at_nci_code(term->element, code),
                                  "%s gives %s the C-code %s, but it is %s in %s", owner, value,
                                  code, by_value->code, pair->list_name);
        finding_help(checker, finding, "change the C-code to %s", by_value->code);
        finish(checker, pair, term, RULE_CT_TERM, finding, by_value->code);
    } else if (by_value && term->is_extended) {
        Finding *finding =
            report(checker, RULE_CT_EXTENSION, at_attribute(term->element, ATTR_EXTENDED_VALUE),
                   "%s marks %s as extended, but it is in %s", owner, value, pair->list_name);
        finding_help(checker, finding, "remove def:ExtendedValue, and give it the C-code %s",
                     by_value->code);
        finish(checker, pair, term, RULE_CT_EXTENSION, finding, by_value->code);
    } else if (!by_value && by_code) {
        Finding *finding =
            report(checker, RULE_CT_TERM, at_attribute(term->element, ATTR_CODED_VALUE),
                   "%s has %s for %s, but that is %s in %s", owner, value, code,
                   quoted(checker, by_code->value), pair->list_name);
        finding_help(checker, finding, "write %s in the define and in the data",
                     quoted(checker, by_code->value));
        finish(checker, pair, term, RULE_CT_TERM, finding, by_code->value);
    } else if (!by_value) {
        check_added_term(checker, pair, term, code);
    } else {
        check_decode(checker, pair, term, by_value);
    }
}

// The names of the given releases that may be of the set; of all, for NULL.
static StringList releases_of_set(const Checker *checker, const char *set)
{
    StringList names = {0};
    FOR_EACH (const Release, release, checker->profile->releases) {
        if (!set || may_be_of_set(release, set)) {
            LIST_PUSH(checker->arena, names, release->name);
        }
    }
    return names;
}

// Says so once. `told` holds the reasons that have been given.
static void skip_once(Checker *checker, Map *told, const char *reason)
{
    if (!map_add(checker->arena, told, reason, reason)) {
        checker_skip_part(checker, "ct", NULL, NULL, "%s", reason);
    }
}

// Whether the list's own terminology was not given.
static bool skip_for_lack_of_set(Checker *checker, StringList sets, Map *told)
{
    Arena *arena = checker->arena;
    FOR_EACH (const char, set, sets) {
        if (!releases_of_set(checker, set).count) {
            const StringList given = releases_of_set(checker, NULL);
            skip_once(
                checker, told,
                text_format(
                    arena, "some codelists need --ct with %s terminology: %s %s of another set",
                    describe_name(arena, set), text_enumerate(arena, given, "and", MOST_LISTED),
                    given.count > 1 ? "are" : "is"));
            return true;
        }
    }
    return false;
}

static void report_unknown_list(Checker *checker, const CodeList *codelist, StringList sets)
{
    const bool has_declared = is_declared_given(checker, codelist, sets);
    const Release *elsewhere = NULL;
    StringList searched = {0};
    FOR_EACH (const Release, release, checker->profile->releases) {
        if (map_get(&release->lists_by_code, codelist->nci_code)) {
            elsewhere = release;
        } else if (may_be_of_sets(release, sets) &&
                   (!has_declared || text_equal(release->date, declared_date(checker, codelist)))) {
            LIST_PUSH(checker->arena, searched, release->name);
        }
    }
    const Element *element = codelist->base.element;
    Finding *finding =
        report(checker, RULE_CT_CODELIST, at_nci_code(element, codelist->nci_code),
               "%s has the C-code %s, which is no codelist of %s", named(checker, element),
               codelist->nci_code, text_enumerate(checker->arena, searched, "or", MOST_LISTED));
    finding_cause(finding, (Cause){{"unknown list", codelist->nci_code}});
    if (elsewhere) {
        finding_help(
            checker, finding, "it is one of %s: %s", elsewhere->name,
            publishing_set_of(codelist->standard)
                ? in_own_words(checker,
                               "point def:StandardOID at that release, or correct the C-code")
                : in_own_words(checker, "use a list of this define's own terminology"));
    }
}

static void check_codelist(Checker *checker, const CodeList *codelist, Map *told)
{
    Arena *arena = checker->arena;
    const StringList sets = publishing_sets_of(checker, codelist);
    const Release *release = release_for(checker, codelist, sets);
    if (!release && skip_for_lack_of_set(checker, sets, told)) {
        return;
    }
    const char *date = declared_date(checker, codelist);
    const bool is_other_date =
        date && !is_declared_given(checker, codelist, sets) && (!release || release->date);
    if (is_other_date) {
        skip_once(checker, told,
                  text_format(arena, "the declared %s terminology of %s was not given, only %s",
                              describe_name(arena, sets.items[0]), describe_name(arena, date),
                              text_enumerate(arena, releases_of_set(checker, sets.items[0]), "and",
                                             MOST_LISTED)));
    }
    if (!release) {
        report_unknown_list(checker, codelist, sets);
        return;
    }
    const StandardList *list = map_get(&release->lists_by_code, codelist->nci_code);
    const Pair pair = {codelist, list,
                       text_format(arena, "list %s of %s", list->code, release->name),
                       is_other_date};
    FOR_EACH (const Term, term, codelist->terms) {
        if (judged_value(term->element, ATTR_CODED_VALUE)) {
            check_term(checker, &pair, term);
        }
    }
}

static void check_release(Checker *checker, const Standard *standard, const char *set)
{
    const Release *undated = NULL;
    FOR_EACH (const Release, release, checker->profile->releases) {
        if (may_be_of_set(release, set) && text_equal(release->date, standard->version)) {
            return;
        }
        undated = may_be_of_set(release, set) && !release->date ? release : undated;
    }
    const StringList given = releases_of_set(checker, set);
    if (undated) {
        checker_skip_part(checker, "ct", rule_builtin(RULE_CT_RELEASE), NULL,
                          "%s has no date: put it in the file's name, as in 2025-03-28",
                          undated->name);
    } else if (given.count) {
        Finding *finding = report(
            checker, RULE_CT_RELEASE, at_attribute(standard->base.element, ATTR_VERSION),
            "the define declares %s terminology of %s, but is checked against %s",
            describe_name(checker->arena, set), describe_name(checker->arena, standard->version),
            text_enumerate(checker->arena, given, "and", MOST_LISTED));
        FOR_EACH (const char, name, given) {
            finding_value(checker, finding, name);
        }
    }
}

static bool claims_to_be_standard(const CodeList *codelist)
{
    const bool names_terminology = codelist->standard && codelist->standard->is_terminology &&
                                   !xml_has(codelist->base.element, ATTR_IS_NON_STANDARD);
    return !codelist->external && (codelist->nci_code || names_terminology);
}

void check_terminology(Checker *checker)
{
    if (!checker->profile->releases.count) {
        checker_skip_family(checker, "ct", "needs --ct FILE");
        return;
    }
    Map told = {0};
    bool lacks_code = false;
    FOR_EACH (const CodeList, codelist, checker->define->codelists) {
        if (is_nci_code(codelist->nci_code) && !codelist->external) {
            check_codelist(checker, codelist, &told);
        } else {
            lacks_code = lacks_code || claims_to_be_standard(codelist);
        }
    }
    if (lacks_code) {
        checker_skip_part(checker, "ct", NULL, NULL, "a CDISC codelist has no valid C-code");
    }
    FOR_EACH (const Standard, standard, checker->define->standards) {
        if (publishing_set_of(standard) && judged_value(standard->base.element, ATTR_VERSION)) {
            check_release(checker, standard, publishing_set_of(standard));
        }
    }
}
