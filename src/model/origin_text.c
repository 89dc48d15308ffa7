#include "model/origin_text.h"

#include <string.h>

#include "base/text.h"
#include "catalogue/terms.h"
#include "model/predecessor.h"

#define GAPS " \t\r\n,;:./&+()"

typedef struct {
    StringList types; // as Define-XML 2.0 spells them
    StringList pages; // "3" or "7-9"
    bool starts_with_type;
    bool has_other_words;
} Statement;

// What follows the word, if the text starts with it; else NULL.
static const char *after_word(const char *text, const char *word)
{
    return text_starts_with_any_case(text, word) && !char_is_letter(text[strlen(word)])
               ? text + strlen(word)
               : NULL;
}

static const char *read_type(const char *at, const char **type)
{
    const Terms *lists[] = {&terms_origins_2_0, &terms_origins_2_0_send};
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        FOR_EACH (const char, known, lists[i]->values) {
            if (after_word(at, known)) {
                *type = known;
                return after_word(at, known);
            }
        }
    }
    return NULL;
}

static const char *read_any_of(const char *at, const char *const *words)
{
    while (*words && !after_word(at, *words)) {
        words++;
    }
    return *words ? after_word(at, *words) : NULL;
}

// A page, or a range of them.
static const char *read_pages(Arena *arena, const char *at, Statement *statement)
{
    enum {
        LAST_PAGE = 999999
    };
    char *end = NULL;
    const long long first = strtoll(at, &end, 10);
    long long last = first;
    const char *dash = end + strspn(end, " ");
    const char *next = *dash == '-' ? dash + 1 : after_word(dash, "to");
    if (next && char_is_digit(next[strspn(next, " ")])) {
        last = strtoll(next, &end, 10);
    }
    if (first < 1 || last < first || last > LAST_PAGE || !(!*end || strchr(GAPS, *end)) ||
        (*end == '.' && char_is_digit(end[1]))) {
        return NULL;
    }
    LIST_PUSH(arena, statement->pages,
              text_format(arena, last > first ? "%lld-%lld" : "%lld", first, last));
    return end;
}

static bool has_type(const Statement *statement, const char *type)
{
    FOR_EACH (const char, known, statement->types) {
        if (text_equal(known, type)) {
            return true;
        }
    }
    return false;
}

static Statement read_statement(Arena *arena, const char *text)
{
    static const char *const page_words[] = {"page", "pages", "page(s)", "p", "pp", "pg", NULL};
    static const char *const joining_words[] = {"and", "or", "s", NULL};
    Statement statement = {0};
    bool expects_page = false;
    const char *start = text + strspn(text, GAPS);
    for (const char *at = start, *end = NULL; *at; at = end + strspn(end, GAPS)) {
        const char *type = NULL;
        end = read_type(at, &type);
        if (end) {
            statement.starts_with_type |= at == start;
            expects_page = text_equal(type, "CRF");
            if (!has_type(&statement, type)) {
                LIST_PUSH(arena, statement.types, type);
            }
        }
        end = end || !expects_page ? end : read_any_of(at, page_words);
        end = end ? end : read_any_of(at, joining_words);
        end = end || !expects_page || !char_is_digit(*at) ? end : read_pages(arena, at, &statement);
        if (!end) {
            statement.has_other_words = true;
            expects_page = false;
            end = at + 1 + strcspn(at + 1, GAPS "-");
            end += *end == '-';
        }
    }
    return statement;
}

OriginText origin_text_read(Arena *arena, const char *attribute)
{
    const Statement statement = read_statement(arena, attribute);
    if (statement.types.count && !statement.has_other_words) {
        return (OriginText){statement.types, statement.pages};
    }
    OriginText text = {.pages = statement.pages, .says_more = true};
    Citation citation;
    const char *type = statement.pages.count                    ? "CRF"
                       : predecessor_read(attribute, &citation) ? "Predecessor"
                       : statement.starts_with_type             ? statement.types.items[0]
                                                                : NULL;
    if (type) {
        LIST_PUSH(arena, text.types, type);
    }
    return text;
}
