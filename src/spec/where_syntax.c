#include "spec/where_syntax.h"

#include <string.h>

#include "base/text.h"

#define NO_BREAK_SPACE "\xC2\xA0"

typedef struct {
    Arena *arena;
    WhereNames names;
    const char *at;
    bool is_in_group; // of parentheses around an alternative
    const char *fault;
    const char *doubt; // a fault after which the clause can still be read
} Parser;

static const char *after_blanks(const char *at)
{
    while (char_is_blank(*at) || text_starts_with(at, NO_BREAK_SPACE)) {
        at += char_is_blank(*at) ? 1 : strlen(NO_BREAK_SPACE);
    }
    return at;
}

// What follows the word, or NULL if it does not stand there.
static const char *after_word(const char *at, const char *word)
{
    if (!text_starts_with_any_case(at, word)) {
        return NULL;
    }
    at += strlen(word);
    return char_is_letter(*word) && char_is_word(*at) ? NULL : after_blanks(at);
}

static const char *read_comparator(const char **cursor)
{
    static const char *const spellings[][2] = {
        {"EQ", "EQ"}, {"NE", "NE"}, {"LT", "LT"},       {"LE", "LE"},        {"GT", "GT"},
        {"GE", "GE"}, {"IN", "IN"}, {"NOTIN", "NOTIN"}, {"NOT IN", "NOTIN"}, {"NOT_IN", "NOTIN"},
        {"==", "EQ"}, {"=<", "LE"}, {"=>", "GE"},       {"=", "EQ"},         {"!=", "NE"},
        {"^=", "NE"}, {"~=", "NE"}, {"<>", "NE"},       {"<=", "LE"},        {">=", "GE"},
        {"<", "LT"},  {">", "GT"}};
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        const char *rest = after_word(*cursor, spellings[i][0]);
        if (rest) {
            *cursor = rest;
            return spellings[i][1];
        }
    }
    return NULL;
}

const char *where_comparator(const char *text)
{
    const char *comparator = read_comparator(&text);
    return *text ? NULL : comparator;
}

bool where_takes_list(const char *comparator)
{
    return text_equal(comparator, "IN") || text_equal(comparator, "NOTIN");
}

// What would end the quote that starts there, or NULL. Word processors make the curly ones.
static const char *closing_quote(const char *at)
{
    static const char *const pairs[][2] = {{"\"", "\""},
                                           {"'", "'"},
                                           {"\xE2\x80\x9C", "\xE2\x80\x9D"},
                                           {"\xE2\x80\x98", "\xE2\x80\x99"}};
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        if (text_starts_with(at, pairs[i][0])) {
            return pairs[i][1];
        }
    }
    return NULL;
}

const char *where_read_quoted(Arena *arena, const char **cursor)
{
    const char *quote = closing_quote(*cursor);
    if (!quote) {
        return NULL;
    }
    const size_t size = strlen(quote);
    Buffer text = {.arena = arena};
    for (const char *at = *cursor + size, *end; (end = strstr(at, quote)); at = end + 2 * size) {
        buffer_add_bytes(&text, at, (size_t)(end - at));
        if (!text_starts_with(end + size, quote)) {
            *cursor = end + size;
            return buffer_text(&text);
        }
        buffer_add(&text, quote);
    }
    return NULL;
}

const char *where_step(const char *at)
{
    const char *end = *at == '"' ? strchr(at + 1, '"') : NULL;
    return (end ? end : at) + 1;
}

// A variable or an ID. NULL if there is none.
static const char *read_name(Arena *arena, const char **cursor)
{
    const char *start = *cursor;
    const char *name = *start == '"' ? where_read_quoted(arena, cursor) : NULL;
    if (!name) {
        while (**cursor && after_blanks(*cursor) == *cursor && !strchr("()=<>!^~,\"", **cursor)) {
            ++*cursor;
        }
        name = *cursor > start ? text_copy_bytes(arena, start, (size_t)(*cursor - start)) : NULL;
    }
    *cursor = after_blanks(*cursor);
    return name;
}

static const char *after_conjunction(const char *at)
{
    const char *rest = text_or(after_word(at, "and"), after_word(at, "or"));
    return rest && (!*rest || char_is_blank(rest[-1]) || *rest == '(' || rest[-1] == '\xA0') ? rest
                                                                                             : NULL;
}

// Whether the words there go on with the clause, rather than with a value that has no quotes.
static bool ends_value(const Parser *parser, const char *at, bool is_first_word)
{
    const char *rest = after_conjunction(at);
    if (rest && !*rest) {
        return !is_first_word; // OR is Oregon
    }
    const char *cursor = rest ? after_blanks(rest + (*rest == '(')) : at;
    const char *name = read_name(parser->arena, &cursor);
    const bool is_variable = name && parser->names.is_variable(parser->names.context, name);
    const char *comparator = name ? read_comparator(&cursor) : NULL;
    // "Pain in leg and swelling in arm" is one value.
    const bool is_test =
        comparator && (is_variable || !where_takes_list(comparator) || *cursor == '(');
    if (!rest) {
        return is_variable && is_test && !is_first_word;
    }
    return is_test || is_variable || (name && parser->names.is_id(parser->names.context, name));
}

// In a list it ends at a comma or at the list's parenthesis.
static const char *read_bare_value(Parser *parser, bool is_listed, bool is_enclosed)
{
    const char *start = parser->at;
    const char *end = start;
    for (size_t depth = 0; *parser->at; parser->at = after_blanks(end = parser->at + 1)) {
        const char c = *parser->at;
        const bool starts_word = parser->at == start || parser->at != end;
        if (!depth &&
            ((c == ',' && is_listed) || (c == ')' && (is_enclosed || parser->is_in_group)) ||
             (starts_word && !is_enclosed && parser->names.is_id &&
              ends_value(parser, parser->at, parser->at == start)))) {
            break;
        }
        depth += c == '(';
        depth -= c == ')' && depth;
    }
    return text_copy_bytes(parser->arena, start, (size_t)(end - start));
}

static void read_values(Parser *parser, bool is_listed, StringList *values)
{
    const bool is_enclosed = *parser->at == '(';
    parser->at = after_blanks(parser->at + is_enclosed);
    for (;; parser->at = after_blanks(parser->at + 1)) {
        const bool is_quoted = closing_quote(parser->at);
        const char *value = is_quoted
                                ? where_read_quoted(parser->arena, &parser->at)
                                : read_bare_value(parser, is_listed || is_enclosed, is_enclosed);
        if (!value) {
            parser->fault = "a quote is not closed";
            return;
        }
        if (!is_quoted && !*value) {
            parser->doubt = "a value is missing; write \"\" if a blank one is meant";
        }
        LIST_PUSH(parser->arena, *values, value);
        parser->at = after_blanks(parser->at);
        if (*parser->at != ',' || !(is_listed || is_enclosed)) {
            break;
        }
    }
    if (is_enclosed && *parser->at != ')') {
        parser->fault =
            *parser->at ? "a comma is missing in a list" : "a parenthesis is not closed";
    } else if (is_enclosed) {
        parser->at = after_blanks(parser->at + 1);
    }
}

bool where_parse_values(Arena *arena, const char *text, StringList *values)
{
    Parser parser = {.arena = arena, .at = after_blanks(text)};
    read_values(&parser, true, values);
    return !parser.fault && !*parser.at;
}

static void read_test(Parser *parser, WhereAlternative *alternative)
{
    Arena *arena = parser->arena;
    WhereTest *test = ARENA_NEW(arena, WhereTest);
    test->variable = read_name(arena, &parser->at);
    test->comparator = test->variable ? read_comparator(&parser->at) : NULL;
    if (test->comparator) {
        read_values(parser, where_takes_list(test->comparator), &test->values);
        LIST_PUSH(arena, alternative->tests, test);
    } else if (!test->variable) {
        parser->fault = *parser->at ? text_format(arena, "a variable should stand before %s",
                                                  text_quote(arena, parser->at))
                                    : "it ends where a variable should follow";
    } else if (!alternative->tests.count &&
               parser->names.is_id(parser->names.context, test->variable)) {
        alternative->id = test->variable;
    } else {
        parser->fault = text_format(arena, "no comparator, such as EQ or IN, follows %s",
                                    text_quote(arena, test->variable));
    }
}

static bool skip_word(Parser *parser, const char *word)
{
    const char *rest = parser->fault ? NULL : after_word(parser->at, word);
    parser->at = text_or(rest, parser->at);
    return rest;
}

// Parentheses may stand around any tests that "and" joins.
static const WhereAlternative *read_alternative(Parser *parser)
{
    WhereAlternative *alternative = ARENA_NEW(parser->arena, WhereAlternative);
    size_t depth = 0;
    do {
        while (skip_word(parser, "(")) {
            depth++;
        }
        parser->is_in_group = depth;
        read_test(parser, alternative);
        while (depth && skip_word(parser, ")")) {
            depth--;
        }
    } while (!alternative->id && skip_word(parser, "and"));
    if (depth && !parser->fault) {
        parser->fault = after_word(parser->at, "or")
                            ? "\"or\" stands inside parentheses; write each alternative in full"
                            : "a parenthesis is not closed";
    }
    return alternative;
}

WhereSyntax where_parse(Arena *arena, const char *text, WhereNames names)
{
    Parser parser = {.arena = arena, .names = names, .at = after_blanks(text)};
    WhereSyntax syntax = {0};
    do {
        const WhereAlternative *alternative = read_alternative(&parser);
        LIST_PUSH(arena, syntax.alternatives, alternative);
    } while (skip_word(&parser, "or"));
    if (!parser.fault && *parser.at) {
        parser.fault = text_format(arena, "\"and\" or \"or\" should stand before %s",
                                   text_quote(arena, parser.at));
    }
    syntax.fault = parser.doubt;
    return parser.fault ? (WhereSyntax){.fault = parser.fault} : syntax;
}

void where_add_word(Buffer *text, const char *word)
{
    bool is_plain = *word && !after_conjunction(word);
    for (const char *at = word; *at; at++) {
        is_plain = is_plain && (char_is_word(*at) || strchr("./+-", *at));
    }
    buffer_add(text, is_plain ? "" : "\"");
    for (const char *at = word; *at; at++) {
        buffer_add(text, *at == '"' ? "\"" : "");
        buffer_add_char(text, *at);
    }
    buffer_add(text, is_plain ? "" : "\"");
}
