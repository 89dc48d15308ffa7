// A program that forgets to escape its text forgets it everywhere. This reads the whole text once
// more, without the parser, for what is wrong whatever else is: a bare & or <, an unknown entity,
// a control character. Of a tag that it cannot make out it says nothing.
#include <string.h>

#include "base/limits.h"
#include "base/text.h"
#include "xml/scanner.h"

typedef struct {
    Scanner scanner;
    size_t known_offset; // of the problem that stopped the parser
    // Inside an element of text, "<drug>" and "A<B or" look like tags. They are proved to be text
    // only when that element's own end tag comes.
    const char *text_element;            // its name; NULL outside one
    const char *unclosed[LIMIT_NESTING]; // whole start tags, which an end tag may yet close
    size_t unclosed_count;
    StringList broken_tags;
} Search;

static bool has_found_enough(const Search *search)
{
    return search->scanner.document->problems.count >= LIMIT_SYNTAX_FAULTS;
}

// For the problem that has just been added. One without a size is the end of a cut-off file.
static void keep_if_new(Search *search)
{
    Problem *problem = search->scanner.problem;
    problem->is_further = true;
    if (problem->span.offset == search->known_offset || !problem->span.size) {
        Document *document = search->scanner.document;
        document->problems.items[--document->problems.count] = NULL;
    }
}

static void add_less_than(Search *search, const char *at)
{
    if (!has_found_enough(search)) {
        blame_less_than(&search->scanner, at);
        keep_if_new(search);
    }
}

static void check_character(Search *search, const char *at)
{
    const bool is_control = (unsigned char)*at < ' ' && !char_is_blank(*at);
    if ((*at == '&' || is_control) && !has_found_enough(search) &&
        !(is_control ? scan_character : scan_reference)(&search->scanner, at)) {
        keep_if_new(search);
    }
}

static const char *skip_blanks(const char *at)
{
    return at + strspn(at, XML_BLANKS);
}

// Past the closing quote, or NULL. A '<' in the value is let through.
static const char *end_of_attribute(const char *name)
{
    const char *equals = skip_blanks(name + name_size(name));
    const char *quote = equals > name && *equals == '=' ? skip_blanks(equals + 1) : "";
    if (*quote != '"' && *quote != '\'') {
        return NULL;
    }
    const char *at = quote + 1;
    while (*at && *at != *quote && !(*at == '<' && follows_tag(at))) {
        at++;
    }
    return *at == *quote ? at + 1 : NULL;
}

// The '>', or NULL if the tag is broken.
static const char *end_of_start_tag(const char *tag)
{
    for (const char *at = tag + 1 + name_size(tag + 1); at;) {
        const char *next = skip_blanks(at);
        if (*next == '>' || text_starts_with(next, "/>")) {
            return next + (*next == '/');
        }
        at = next > at ? end_of_attribute(next) : NULL;
    }
    return NULL;
}

static void check_attributes(Search *search, const char *tag)
{
    for (const char *name = skip_blanks(tag + 1 + name_size(tag + 1)); starts_name(*name);) {
        const char *end = end_of_attribute(name);
        const char *shown = NULL;
        for (const char *at = name; at < end && !has_found_enough(search); at++) {
            if (*at == '<') {
                shown = shown ? shown : name_at(&search->scanner, name);
                blame_less_than_in_value(&search->scanner, at, shown);
                keep_if_new(search);
            }
            check_character(search, at);
        }
        name = skip_blanks(end);
    }
}

// Outside an element of text it is a real tag, and a stray character in it is not one to escape.
static const char *pass_broken_tag(Search *search, const char *tag)
{
    if (!search->text_element) {
        return strchr(tag, '>');
    }
    if (search->broken_tags.count < LIMIT_SYNTAX_FAULTS) {
        LIST_PUSH(search->scanner.arena, search->broken_tags, tag);
    }
    return tag + 1;
}

static const char *pass_start_tag(Search *search, const char *tag)
{
    const char *end = end_of_start_tag(tag);
    if (!end) {
        return pass_broken_tag(search, tag);
    }
    check_attributes(search, tag);
    const bool is_open = end[-1] != '/';
    if (is_open && !search->text_element) {
        search->text_element = names_text_element(tag + 1) ? tag + 1 : NULL;
    } else if (is_open && search->unclosed_count < LIMIT_NESTING) {
        search->unclosed[search->unclosed_count++] = tag;
    }
    return end + 1;
}

static const char *pass_end_tag(Search *search, const char *tag)
{
    const char *name = tag + 2;
    const char *end = skip_blanks(name + name_size(name));
    if (!starts_name(*name) || *end != '>') {
        return pass_broken_tag(search, tag);
    }
    if (search->unclosed_count &&
        names_are_equal(search->unclosed[search->unclosed_count - 1] + 1, name)) {
        search->unclosed_count--;
        return end + 1;
    }
    if (search->text_element && names_are_equal(search->text_element, name)) {
        for (size_t i = 0; i < search->unclosed_count; i++) {
            add_less_than(search, search->unclosed[i]);
        }
        FOR_EACH (const char, broken, search->broken_tags) {
            add_less_than(search, broken);
        }
    }
    search->text_element = NULL;
    search->unclosed_count = 0;
    search->broken_tags = (StringList){0};
    return end + 1;
}

// NULL if it never ends.
static const char *pass_until(const char *at, const char *closer)
{
    while (at && !text_starts_with(at, closer)) {
        at = *at ? strchr(at + 1, *closer) : NULL;
    }
    return at ? at + strlen(closer) : NULL;
}

// NULL where nothing more can be told.
static const char *pass_markup(Search *search, const char *at)
{
    if (text_starts_with(at, "<!--")) {
        return pass_until(at + strlen("<!--"), "-->");
    }
    if (text_starts_with(at, "<![CDATA[")) {
        return pass_until(at, "]]>");
    }
    if (at[1] == '?' && starts_name(at[2])) {
        return pass_until(at, "?>");
    }
    if (!at[1] || text_starts_with(at, "<!DOCTYPE")) {
        return NULL;
    }
    if (at[1] == '!' || at[1] == '?') {
        return pass_broken_tag(search, at);
    }
    if (at[1] == '/') {
        return pass_end_tag(search, at);
    }
    if (starts_name(at[1])) {
        return pass_start_tag(search, at);
    }
    add_less_than(search, at);
    return at + 1;
}

void syntax_find_further(Document *document, Bytes text, size_t start)
{
    Search search = {.scanner = {.document = document,
                                 .arena = document->arena,
                                 .stop = &(SyntaxStop){0},
                                 .start = text.data,
                                 .end = text.data + text.size},
                     .known_offset =
                         document->problems.items[document->problems.count - 1]->span.offset};
    for (const char *at = text.data + start; at && *at && !has_found_enough(&search);) {
        if (*at == '<') {
            at = pass_markup(&search, at);
        } else {
            check_character(&search, at++);
        }
    }
}
