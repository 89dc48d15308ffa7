#include "xml/scanner.h"

#include <string.h>

#include "base/text.h"

enum {
    LONGEST_NAME_SHOWN = 60,
};

const char *blame(Scanner *scanner, const char *at, size_t size, const char *message,
                  const char *help)
{
    scanner->problem =
        document_add_problem(scanner->document, PROBLEM_SYNTAX,
                             (Span){(size_t)(at - scanner->start), size}, message, help);
    return NULL;
}

const char *blame_also(Scanner *scanner, const char *at, const char *message)
{
    scanner->problem->related_offset = (size_t)(at - scanner->start);
    scanner->problem->related_message = message;
    return NULL;
}

bool starts_name(char c)
{
    return char_is_letter(c) || c == '_' || c == ':' || (c & 0x80);
}

static bool continues_name(char c)
{
    return starts_name(c) || char_is_digit(c) || c == '-' || c == '.';
}

size_t name_size(const char *at)
{
    size_t size = 0;
    while (size ? continues_name(at[size]) : starts_name(*at)) {
        size++;
    }
    return size;
}

bool names_are_equal(const char *left, const char *right)
{
    const size_t size = name_size(right);
    return size && strncmp(left, right, size) == 0 && !continues_name(left[size]);
}

bool is_xml_character(unsigned long character)
{
    return (character >= 0x20 && character < 0xD800) ||
           (character >= 0xE000 && character < 0xFFFE) ||
           (character >= 0x10000 && character <= 0x10FFFF) ||
           (character < 0x20 && char_is_blank((char)character));
}

const char *character_reference_end(const char *at, unsigned long *number)
{
    const bool is_hex = at[2] == 'x';
    const char *digits = at + (is_hex ? 3 : 2);
    const char *end = digits + strspn(digits, is_hex ? "0123456789abcdefABCDEF" : "0123456789");
    *number = end > digits ? strtoul(digits, NULL, is_hex ? 16 : 10) : 0;
    return end;
}

uint32_t reference_read(const char **cursor)
{
    static const char *const entities[] = {"&amp;", "&lt;", "&gt;", "&quot;", "&apos;"};
    static const char characters[] = "&<>\"'";
    for (size_t i = 0; i < COUNT_OF(entities); i++) {
        if (text_starts_with(*cursor, entities[i])) {
            *cursor += strlen(entities[i]);
            return (uint32_t)characters[i];
        }
    }
    unsigned long number = 0;
    const char *end = (*cursor)[1] == '#' ? character_reference_end(*cursor, &number) : *cursor;
    if (*end != ';' || !is_xml_character(number)) {
        return 0;
    }
    *cursor = end + 1;
    return (uint32_t)number;
}

const char *name_at(const Scanner *scanner, const char *at)
{
    return text_clip(scanner->arena, text_copy_bytes(scanner->arena, at, name_size(at)),
                     LONGEST_NAME_SHOWN);
}

const char *blame_end_of_file(Scanner *scanner)
{
    const Element *open = scanner->stop->open;
    const char *at = scanner->end;
    while (at > scanner->start && char_is_blank(at[-1])) {
        at--;
    }
    static const char help[] = "the file was cut off: write or copy it again";
    if (!open) {
        return blame(scanner, at, 0,
                     at == scanner->start ? "the file is empty but for blanks, not XML"
                     : scanner->stop->root_is_closed
                         ? "the file ends here, in the middle of markup"
                         : "the file ends here, before its root element",
                     help);
    }
    const char *name = name_at(scanner, start_tag_of(scanner, open) + 1);
    blame(scanner, at, 0,
          text_format(scanner->arena, "the file ends here, before <%s> is closed", name), help);
    return blame_also(scanner, start_tag_of(scanner, open),
                      text_format(scanner->arena, "<%s> opens", name));
}

const char *blame_less_than(Scanner *scanner, const char *at)
{
    return blame(scanner, at, 1, "a bare < stands in the text", LESS_THAN_HELP);
}

const char *blame_less_than_in_value(Scanner *scanner, const char *at, const char *name)
{
    return blame(
        scanner, at, 1,
        text_format(scanner->arena, "a bare < stands in the value of %s", name_at(scanner, name)),
        LESS_THAN_HELP);
}

bool follows_tag(const char *at)
{
    do {
        at--;
    } while (char_is_blank(*at));
    return *at == '>';
}
