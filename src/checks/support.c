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

void advise_on_term(Checker *checker, Finding *finding, const Terms *list, const char *value)
{
    const char *near = finding ? suggest_word(value, list->values) : NULL;
    if (near) {
        finding_help(checker, finding, "%s \"%s\"%s",
                     text_equal_any_case(near, value) ? "only the letter case is off: write"
                                                      : "did you mean",
                     near, text_equal_any_case(near, value) ? "" : "?");
        return;
    }
    const char *created = xml_value(checker->define->root, ATTR_CREATION_DATE_TIME);
    if (created && strncmp(created, list->date, strlen(list->date)) > 0) {
        finding_soften(finding);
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

// "&study." is one; "R&D." is not.
static size_t macro_size(const char *at, bool follows_word)
{
    const size_t size = word_size(at + 1);
    const bool is_macro = size >= 2 && char_is_letter(at[1]) && at[1 + size] == '.' &&
                          (!follows_word || at[1] == char_lower(at[1]));
    return is_macro ? size + 2 : 0;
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

const char *judged_value(const Element *element, AttributeId id)
{
    const char *value = xml_value(element, id);
    size_t size = 0;
    return text_is_blank(value) || find_placeholder(value, &size) ? NULL : value;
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

typedef struct {
    Finding *finding;
    const char *message;
    size_t count; // of the faults folded into it
} Fold;

bool fold(Checker *checker, Map *folds, const char *cause, Place place)
{
    enum {
        MOST_PLACES_RELATED = 3
    };
    Fold *known = map_get(folds, cause);
    if (!known) {
        return false;
    }
    known->finding->message = text_format(checker->result->arena, "%s (and %zu more like it)",
                                          known->message, ++known->count);
    // Or a baseline that accepts the finding would hide a new fault that joins it.
    finding_distinguish(known->finding, "and another");
    if (known->count <= MOST_PLACES_RELATED) {
        finding_relate(checker, known->finding, place, "another is");
    }
    return true;
}

void start_fold(Checker *checker, Map *folds, const char *cause, Finding *finding)
{
    if (finding) {
        Fold *first = ARENA_NEW(checker->arena, Fold);
        *first = (Fold){.finding = finding, .message = finding->message};
        map_add(checker->arena, folds, cause, first);
    }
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
