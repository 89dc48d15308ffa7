#include "checks/support.h"

#include <string.h>

#include "base/suggest.h"

const char *named(const Checker *checker, const Element *element)
{
    return describe_element(checker->arena, element);
}

const char *named_item(const Checker *checker, const Item *item)
{
    return describe_item(checker->arena, item);
}

const char *named_ref(const Checker *checker, const ItemRef *ref)
{
    return describe_ref(checker->arena, ref);
}

const char *quoted(const Checker *checker, const char *text)
{
    return text_quote(checker->arena, text);
}

// New terms are named like old ones: SEND-IG-DART came after SEND-IG, and REFERENCE DATA STRUCTURE
// after BASIC DATA STRUCTURE. And a file cannot use a term that is younger than itself.
static bool may_be_new(const Define *define, const Terms *list, const char *value)
{
    const char *created = xml_value(define->root, ATTR_CREATION_DATE_TIME);
    FOR_EACH (const char, term, list->values) {
        const bool extends_it = text_starts_with(value, term) && strchr(" -", value[strlen(term)]);
        if (extends_it || text_ends_with(value, strrchr(term, ' '))) {
            return created && strncmp(created, list->date, strlen(list->date)) > 0;
        }
    }
    return false;
}

void advise_on_term(Checker *checker, RuleId rule, Finding *finding, const Terms *list,
                    const char *value)
{
    const char *near = finding ? suggest_word(value, list->values) : NULL;
    if (near) {
        finding_help(checker, finding, "%s \"%s\"%s",
                     text_equal_any_case(near, value) ? "only the letter case is off: write"
                                                      : "did you mean",
                     near, text_equal_any_case(near, value) ? "" : "?");
        return;
    }
    if (rule_builtin(rule)->severity == DL_ERROR && may_be_new(checker->define, list, value)) {
        finding_soften(checker, rule, finding);
    }
    finding_help(checker, finding, "our list of %s has %s", list->date,
                 text_enumerate(checker->arena, list->values, "and", list->values.count));
}

bool lacks_alias(const Element *owner, const char *context)
{
    FOR_EACH_CHILD (alias, owner, TAG_ALIAS) {
        const char *stated = judged_value(alias, ATTR_CONTEXT);
        if (!stated || text_equal(stated, context)) {
            return false;
        }
    }
    return true;
}

bool is_padded(const char *text)
{
    static const char *const wide_blanks[] = {"\u00A0", "\u3000"};
    const char last = text[strlen(text) - (*text != '\0')];
    for (size_t i = 0; ((*text | last) & 0x80) && i < COUNT_OF(wide_blanks); i++) {
        if (text_starts_with(text, wide_blanks[i]) || text_ends_with(text, wide_blanks[i])) {
            return true;
        }
    }
    return char_is_blank(*text) || char_is_blank(last);
}

bool is_first_visit(const Checker *checker, Map *seen, const void *object)
{
    if (map_get_bytes(seen, (const void *)&object, sizeof object)) {
        return false;
    }
    const void **key = ARENA_NEW(checker->arena, const void *);
    *key = object;
    map_add_bytes(checker->arena, seen, (const void *)key, sizeof object, object);
    return true;
}

bool is_variable(const Item *item)
{
    const ItemRef *use = item_main_use(item);
    return use && use->dataset;
}

bool fits_type(const char *value, DataType type)
{
    long long whole = 0;
    double number = 0;
    return type == TYPE_INTEGER ? text_to_integer(value, &whole)
                                : type != TYPE_FLOAT || text_to_double(value, &number);
}

Place at_label(const Element *element, const ItemRef *use)
{
    const Element *text = xml_child(xml_child(element, TAG_DESCRIPTION), TAG_TRANSLATED_TEXT);
    Place place = text ? at_element(text) : at_attribute(element, ATTR_LABEL);
    place.use = use;
    return place;
}

Place at_nci_code(const Element *owner, const char *code)
{
    FOR_EACH_CHILD (alias, owner, TAG_ALIAS) {
        if (xml_raw_value(alias, ATTR_NAME) == code) {
            return at_attribute(alias, ATTR_NAME);
        }
    }
    return at_element(owner);
}

bool is_closed_list(const CodeList *codelist)
{
    return codelist && codelist->terms.count && !codelist->is_unfinished;
}

bool is_in_quotes(const char *text)
{
    static const char *const pairs[][2] = {{"\"", "\""}, {"'", "'"}, {"“", "”"}, {"‘", "’"}};
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        if (*text == *pairs[i][0] && text_starts_with(text, pairs[i][0]) &&
            text_ends_with(text + 1, pairs[i][1])) {
            return true;
        }
    }
    return false;
}

const char *terms_ending(const Terms *endings, const char *name)
{
    FOR_EACH (const char, ending, endings->values) {
        if (text_ends_with(name, ending)) {
            return ending;
        }
    }
    return NULL;
}

bool value_tests_item(const ItemRef *value, const Item *item)
{
    enum {
        MOST_CHECKS_READ = 200
    }; // many values may share a long clause
    const WhereClause *clause = value->where_clauses.count ? value->where_clauses.items[0] : NULL;
    for (size_t i = 0; clause && i < clause->checks.count && i < MOST_CHECKS_READ; i++) {
        if (clause->checks.items[i]->item == item) {
            return true;
        }
    }
    return false;
}
