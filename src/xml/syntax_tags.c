// What can be wrong with a start tag or an end tag.
#include <string.h>

#include "base/map.h"
#include "base/suggest.h"
#include "base/text.h"
#include "xml/scanner.h"

static const Tag text_tags[] = {
    TAG_TRANSLATED_TEXT,    TAG_FORMAL_EXPRESSION, TAG_CHECK_VALUE, TAG_CODE,         TAG_TITLE,
    TAG_COMPUTATION_METHOD, TAG_STUDY_DESCRIPTION, TAG_STUDY_NAME,  TAG_PROTOCOL_NAME};

static const char *without_prefix(const char *name)
{
    const char *colon = memchr(name, ':', name_size(name));
    return colon ? colon + 1 : name;
}

bool names_text_element(const char *name)
{
    name = without_prefix(name);
    for (size_t i = 0; i < COUNT_OF(text_tags); i++) {
        if (names_are_equal(name, without_prefix(tag_name(text_tags[i])))) {
            return true;
        }
    }
    return false;
}

static bool holds_text(const Element *element)
{
    return element && element->tag && names_text_element(element->name->local);
}

static bool is_end_tag_of(const Scanner *scanner, const char *name, const Element *element)
{
    return names_are_equal(start_tag_of(scanner, element) + 1, name);
}

static size_t line_of(const Scanner *scanner, const char *at)
{
    return source_position(scanner->document->source, (size_t)(at - scanner->start)).line;
}

static const char *blame_mismatch(Scanner *scanner, const char *at)
{
    Arena *arena = scanner->arena;
    const Element *open = scanner->stop->open;
    const char *opening = start_tag_of(scanner, open);
    const char *opened = name_at(scanner, opening + 1);
    const char *closed = name_at(scanner, at + 2);
    const Element *outer = open->parent;
    while (outer && !is_end_tag_of(scanner, at + 2, outer)) {
        outer = outer->parent;
    }
    const StringList names = text_split(arena, opened, " ");
    if (!outer && !suggest_word(closed, names) && !holds_text(open)) {
        blame(scanner, at, name_size(at + 2) + 2,
              text_format(arena, "</%s> closes nothing: the open element is <%s>, from line %zu",
                          closed, opened, line_of(scanner, opening)),
              text_format(
                  arena,
                  "look above for a lost <%s>, or for one that ends in />; else remove this tag",
                  closed));
        return blame_also(scanner, opening, text_format(arena, "<%s> opens", opened));
    }
    if (!outer) {
        blame(scanner, at, name_size(at + 2) + 2,
              text_format(arena, "</%s> does not match <%s>, which opened at line %zu", closed,
                          opened, line_of(scanner, opening)),
              text_format(arena, "write </%s>, or remove this tag if it is one too many", opened));
        return blame_also(scanner, opening, text_format(arena, "<%s> opens", opened));
    }
    blame(scanner, opening, name_size(opening + 1) + 1,
          text_format(arena, "<%s>, opened at line %zu, is not closed before </%s> at line %zu",
                      opened, line_of(scanner, opening), closed, line_of(scanner, at)),
          holds_text(outer)
              ? LESS_THAN_HELP
              : text_format(arena, "add </%s>, or end this tag with /> if it has no content",
                            opened));
    return blame_also(scanner, at, text_format(arena, "</%s> stands", closed));
}

const char *scan_end_tag(Scanner *scanner, const char *at)
{
    const char *end = at + 2 + name_size(at + 2);
    end += strspn(end, XML_BLANKS);
    if (end == scanner->end) {
        return blame_end_of_file(scanner);
    }
    if (!scanner->stop->open) {
        return blame(scanner, at, 2, "this end tag closes nothing", "remove it");
    }
    if (*end != '>' || !starts_name(at[2])) {
        return blame(scanner, at, 2 + name_size(at + 2), "this end tag is malformed",
                     "write </, the name and >, with nothing else between");
    }
    return is_end_tag_of(scanner, at + 2, scanner->stop->open) ? end + 1
                                                               : blame_mismatch(scanner, at);
}

static const char *scan_value(Scanner *scanner, const char *name, const char *quote)
{
    const char *cursor = quote + 1;
    while (cursor && *cursor != *quote) {
        if (*cursor != '<') {
            cursor =
                *cursor == '&' ? scan_reference(scanner, cursor) : scan_character(scanner, cursor);
            continue;
        }
        if (!follows_tag(cursor)) {
            return blame_less_than_in_value(scanner, cursor, name);
        }
        return blame(scanner, name, (size_t)(quote + 1 - name),
                     text_format(scanner->arena, "the value of %s has no closing quote",
                                 name_at(scanner, name)),
                     "add the quote");
    }
    return cursor ? cursor + 1 : NULL;
}

static const char *scan_attribute(Scanner *scanner, const char *name, Map *seen)
{
    Arena *arena = scanner->arena;
    const size_t size = name_size(name);
    const char *shown = name_at(scanner, name);
    const char *equals = name + size + strspn(name + size, XML_BLANKS);
    const char *quote = *equals == '=' ? equals + 1 + strspn(equals + 1, XML_BLANKS) : equals;
    if (quote == scanner->end) {
        return blame_end_of_file(scanner);
    }
    if (*equals != '=') {
        return blame(scanner, name, size,
                     text_format(arena, "the attribute %s has no value", shown),
                     "write Name=\"value\"; a quote inside a value is written &quot;");
    }
    if (*quote != '"' && *quote != '\'') {
        return blame(scanner, name, size,
                     text_format(arena, "the value of %s is not in straight quotes", shown),
                     "put \" on both sides of it");
    }
    if (map_add_bytes(arena, seen, name, size, name)) {
        return blame(scanner, name, size,
                     text_format(arena, "the attribute %s stands twice in this tag", shown),
                     "remove one of them");
    }
    const char *end = scan_value(scanner, name, quote);
    if (end && end < scanner->end && !char_is_blank(*end) && *end != '/' && *end != '>') {
        return blame(scanner, name, (size_t)(end - name),
                     text_format(arena, "text follows the value of %s without a space", shown),
                     "add a lost closing quote or space; a quote inside a value is written &quot;");
    }
    return end;
}

static const char *check_prefix(Scanner *scanner, const char *name, const char *shown_from)
{
    const char *prefix = scanner->stop->undeclared_prefix;
    if (!*prefix || !text_starts_with(name, prefix) || name[strlen(prefix)] != ':') {
        return name;
    }
    return blame(
        scanner, shown_from, (size_t)(name - shown_from) + name_size(name),
        text_format(scanner->arena, "the prefix %s: is not declared", name_at(scanner, prefix)),
        text_format(scanner->arena, "add xmlns:%s=\"…\", with its namespace, to the ODM element",
                    name_at(scanner, prefix)));
}

const char *scan_start_tag(Scanner *scanner, const char *at)
{
    if (scanner->stop->root_is_closed) {
        return blame(scanner, at, 1 + name_size(at + 1),
                     "an element stands after the end of the root element",
                     "move it inside, or remove it");
    }
    if (holds_text(scanner->stop->open)) {
        return blame_less_than(scanner, at);
    }
    Map seen = {0};
    const char *cursor = check_prefix(scanner, at + 1, at) ? at + 1 + name_size(at + 1) : NULL;
    while (cursor) {
        cursor += strspn(cursor, XML_BLANKS);
        if (cursor + (*cursor == '/') == scanner->end) {
            return blame_end_of_file(scanner);
        }
        if (*cursor == '>' || text_starts_with(cursor, "/>")) {
            return blame(scanner, at, 1 + name_size(at + 1),
                         "a name or a namespace in this tag is not allowed in XML",
                         "check its names, prefixes and xmlns attributes");
        }
        if (!starts_name(*cursor)) {
            blame(scanner, at, 1 + name_size(at + 1),
                  text_format(scanner->arena, "the tag <%s is not closed with > or />",
                              name_at(scanner, at + 1)),
                  "close it, or write &lt; if the < is meant as text");
            return blame_also(scanner, cursor, "something else stands");
        }
        cursor =
            check_prefix(scanner, cursor, cursor) ? scan_attribute(scanner, cursor, &seen) : NULL;
    }
    return NULL;
}

size_t syntax_count_attributes(const char *tag, size_t most)
{
    size_t count = 0;
    for (const char *at = starts_name(tag[1]) ? tag : NULL; at && count < most; count++) {
        at += 1 + strcspn(at + 1, "\"'<>");
        if (*at != '"' && *at != '\'') {
            break;
        }
        at = strchr(at + 1, *at);
    }
    return count;
}
