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

static bool is_word_character(char c)
{
    return char_is_letter(c) || char_is_digit(c) || c == '_' || (c & 0x80);
}

static size_t word_size(const char *text)
{
    size_t size = 0;
    while (is_word_character(text[size])) {
        size++;
    }
    return size;
}

// "&study." and "IT&STUDY." are macro variables; "R&D." and "Smith&Nephew." are not.
static size_t macro_size(const char *at, bool follows_word)
{
    const size_t size = word_size(at + 1);
    if (!char_is_letter(at[1]) || at[1 + size] != '.') {
        return 0;
    }
    const bool is_lower = at[1] == char_lower(at[1]);
    const bool is_long_and_upper = size > 3 && at[2] == char_upper(at[2]);
    return !follows_word || (is_lower && size > 1) || is_long_and_upper ? size + 2 : 0;
}

static size_t marker_size(const char *at)
{
    FOR_EACH (const char, marker, terms_placeholders.values) {
        if (*at == *marker && text_starts_with(at, marker) &&
            !is_word_character(at[strlen(marker)])) {
            return strlen(marker);
        }
    }
    return 0;
}

const char *find_placeholder(const char *text, size_t *size)
{
    for (const char *at = text; *at;) {
        const size_t word = word_size(at);
        const bool follows_word = at > text && is_word_character(at[-1]);
        *size = word ? marker_size(at) : *at == '&' ? macro_size(at, follows_word) : 0;
        if (*size) {
            return at;
        }
        at += word ? word : 1;
    }
    return NULL;
}

const char *filled_value(const Element *element, AttributeId id)
{
    const char *value = xml_value(element, id);
    return text_is_blank(value) ? NULL : value;
}

const char *judged_value(const Element *element, AttributeId id)
{
    const char *value = filled_value(element, id);
    size_t size = 0;
    return value && !find_placeholder(value, &size) ? value : NULL;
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
