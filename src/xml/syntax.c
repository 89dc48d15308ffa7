#include "xml/syntax.h"

#include <string.h>

#include "base/map.h"
#include "base/suggest.h"
#include "base/text.h"
#include "base/unicode.h"

enum {
    LONGEST_NAME_SHOWN = 60,
};

static const char blanks[] = " \t\r\n";
static const char escape_less_than[] = "write &lt; for a < in text, and &lt;= for <=";

typedef struct {
    Document *document;
    Arena *arena;
    const SyntaxStop *stop;
    const char *start;
    const char *end;
    Problem *problem; // set once the cause is found
} Scanner;

// Each scan_* function returns where its piece of markup ends, or NULL once it has found the cause.
static const char *blame(Scanner *scanner, const char *at, size_t size, const char *message,
                         const char *help)
{
    scanner->problem =
        document_add_problem(scanner->document, PROBLEM_SYNTAX,
                             (Span){(size_t)(at - scanner->start), size}, message, help);
    return NULL;
}

static const char *relate(Scanner *scanner, const char *at, const char *message)
{
    scanner->problem->related_offset = (size_t)(at - scanner->start);
    scanner->problem->related_message = message;
    return NULL;
}

static bool starts_name(char c)
{
    return char_is_letter(c) || c == '_' || c == ':' || (c & 0x80);
}

static size_t name_size(const char *at)
{
    size_t size = 0;
    while (starts_name(at[size]) ||
           (size && (char_is_digit(at[size]) || at[size] == '-' || at[size] == '.'))) {
        size++;
    }
    return size;
}

static const char *name_at(const Scanner *scanner, const char *at)
{
    return text_clip(scanner->arena, text_copy_bytes(scanner->arena, at, name_size(at)),
                     LONGEST_NAME_SHOWN);
}

static const char *start_tag_of(const Scanner *scanner, const Element *element)
{
    return scanner->start + element->offset;
}

static const char *blame_end_of_file(Scanner *scanner)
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
    return relate(scanner, start_tag_of(scanner, open),
                  text_format(scanner->arena, "<%s> opens", name));
}

static bool is_xml_character(unsigned long character)
{
    return (character >= 0x20 && character < 0xD800) ||
           (character >= 0xE000 && character < 0xFFFE) ||
           (character >= 0x10000 && character <= 0x10FFFF) ||
           (character < 0x20 && char_is_blank((char)character));
}

static const char *scan_character(Scanner *scanner, const char *at)
{
    if (at == scanner->end) {
        return blame_end_of_file(scanner);
    }
    const char *next = at;
    const uint32_t character = utf8_next(&next);
    if (is_xml_character(character)) {
        return next;
    }
    return blame(scanner, at, 1,
                 text_format(scanner->arena, "the control character U+%04X is not allowed in XML",
                             (unsigned)character),
                 "remove it from the text; it is often pasted in from Word or a PDF");
}

static const char *scan_character_reference(Scanner *scanner, const char *at)
{
    const bool is_hex = at[2] == 'x';
    const char *digits = at + (is_hex ? 3 : 2);
    const char *end = digits + strspn(digits, is_hex ? "0123456789abcdefABCDEF" : "0123456789");
    if (end == scanner->end) {
        return blame_end_of_file(scanner);
    }
    if (end == digits || *end != ';') {
        return blame(scanner, at, 2, "a bare & stands in the text", "write &amp; for &");
    }
    if (!is_xml_character(strtoul(digits, NULL, is_hex ? 16 : 10))) {
        return blame(scanner, at, (size_t)(end + 1 - at),
                     "this reference names a character that is not allowed in XML",
                     "remove it from the text");
    }
    return end + 1;
}

static const char *scan_reference(Scanner *scanner, const char *at)
{
    if (at[1] == '#') {
        return scan_character_reference(scanner, at);
    }
    const char *end = at + 1 + name_size(at + 1);
    if (end == scanner->end) {
        return blame_end_of_file(scanner);
    }
    if (end == at + 1 || *end != ';') {
        return blame(scanner, at, 1, "a bare & stands in the text", "write &amp; for &");
    }
    const char *name = name_at(scanner, at + 1);
    if (strstr(" amp lt gt quot apos ", text_format(scanner->arena, " %s ", name))) {
        return end + 1;
    }
    return blame(scanner, at, (size_t)(end + 1 - at),
                 text_format(scanner->arena, "&%s; is not an entity of XML", name),
                 "write the character itself, or &amp; if the & is meant as text");
}

static const char *scan_text(Scanner *scanner, const char *at)
{
    if (!scanner->stop->open && at < scanner->end && !char_is_blank(*at)) {
        if (scanner->stop->root_is_closed) {
            return blame(scanner, at, 1, "something stands after the end of the root element",
                         "remove everything after the last end tag");
        }
        const bool is_json = *at == '{' || *at == '[';
        return blame(scanner, at, 1,
                     is_json ? "the file looks like JSON, not XML"
                             : "the file is not XML: text stands where the first tag should be",
                     "check that this is the right file");
    }
    if (text_starts_with(at, "]]>")) {
        return blame(scanner, at, 3, "]]> is not allowed in text", "write ]]&gt;");
    }
    return *at == '&' ? scan_reference(scanner, at) : scan_character(scanner, at);
}

// A comment, a CDATA section or an instruction.
static const char *scan_until(Scanner *scanner, const char *at, const char *opener,
                              const char *closer, const char *what)
{
    const char *cursor = at + strlen(opener);
    while (cursor && !text_starts_with(cursor, closer)) {
        if (cursor == scanner->end) {
            return blame(
                scanner, at, strlen(opener),
                text_format(scanner->arena, "the file ends before this %s is closed", what),
                text_format(scanner->arena,
                            "close it with %s, or write the file again if it was cut off", closer));
        }
        if (*closer == '-' && text_starts_with(cursor, "--") && cursor[2]) {
            blame(scanner, cursor, 2, "-- is not allowed inside a comment",
                  "write a single dash, or close the comment with --> before this");
            return relate(scanner, at, "the comment opens");
        }
        cursor = scan_character(scanner, cursor);
    }
    return cursor ? cursor + strlen(closer) : NULL;
}

static const char *scan_instruction(Scanner *scanner, const char *at)
{
    const char *end = scan_until(scanner, at, "<?", "?>", "<?…?> instruction");
    if (!end || scanner->start + scanner->stop->noticed_at >= end) {
        return end;
    }
    if (!text_equal_any_case(name_at(scanner, at + 2), "xml")) {
        return blame(scanner, at, 2, "this <?…?> instruction is malformed", "mend or remove it");
    }
    if (at != scanner->start + scanner->stop->after_last_tag || scanner->stop->open ||
        scanner->stop->root_is_closed) {
        return blame(scanner, at, strlen("<?xml"), "an XML declaration stands inside the file",
                     "remove it; if two files were joined, keep one of them");
    }
    return blame(scanner, at, strlen("<?xml"), "the XML declaration is malformed",
                 "write <?xml version=\"1.0\" encoding=\"UTF-8\"?>");
}

static bool holds_text(const Element *element)
{
    static const Tag tags[] = {
        TAG_TRANSLATED_TEXT,    TAG_FORMAL_EXPRESSION, TAG_CHECK_VALUE, TAG_CODE,         TAG_TITLE,
        TAG_COMPUTATION_METHOD, TAG_STUDY_DESCRIPTION, TAG_STUDY_NAME,  TAG_PROTOCOL_NAME};
    for (size_t i = 0; element && i < COUNT_OF(tags); i++) {
        if (element->tag == tags[i]) {
            return true;
        }
    }
    return false;
}

static const char *blame_less_than(Scanner *scanner, const char *at)
{
    return blame(scanner, at, 1, "a bare < stands in the text", escape_less_than);
}

static bool is_end_tag_of(const Scanner *scanner, const char *name, const Element *element)
{
    const char *opened = start_tag_of(scanner, element) + 1;
    return name_size(opened) == name_size(name) && memcmp(opened, name, name_size(name)) == 0;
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
        return relate(scanner, opening, text_format(arena, "<%s> opens", opened));
    }
    if (!outer) {
        blame(scanner, at, name_size(at + 2) + 2,
              text_format(arena, "</%s> does not match <%s>, which opened at line %zu", closed,
                          opened, line_of(scanner, opening)),
              text_format(arena, "write </%s>, or remove this tag if it is one too many", opened));
        return relate(scanner, opening, text_format(arena, "<%s> opens", opened));
    }
    blame(scanner, opening, name_size(opening + 1) + 1,
          text_format(arena, "<%s>, opened at line %zu, is not closed before </%s> at line %zu",
                      opened, line_of(scanner, opening), closed, line_of(scanner, at)),
          holds_text(outer)
              ? escape_less_than
              : text_format(arena, "add </%s>, or end this tag with /> if it has no content",
                            opened));
    return relate(scanner, at, text_format(arena, "</%s> stands", closed));
}

static const char *scan_end_tag(Scanner *scanner, const char *at)
{
    const char *end = at + 2 + name_size(at + 2);
    end += strspn(end, blanks);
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
        const char *before = cursor - 1;
        while (char_is_blank(*before)) {
            before--;
        }
        if (*before != '>') {
            return blame(scanner, cursor, 1,
                         text_format(scanner->arena, "a bare < stands in the value of %s",
                                     name_at(scanner, name)),
                         escape_less_than);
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
    const char *equals = name + size + strspn(name + size, blanks);
    const char *quote = *equals == '=' ? equals + 1 + strspn(equals + 1, blanks) : equals;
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

static const char *scan_start_tag(Scanner *scanner, const char *at)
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
        cursor += strspn(cursor, blanks);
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
            return relate(scanner, cursor, "something else stands");
        }
        cursor =
            check_prefix(scanner, cursor, cursor) ? scan_attribute(scanner, cursor, &seen) : NULL;
    }
    return NULL;
}

static const char *scan_markup(Scanner *scanner, const char *at)
{
    if (text_starts_with(at, "<!--")) {
        return scan_until(scanner, at, "<!--", "-->", "comment");
    }
    if (text_starts_with(at, "<![CDATA[") && scanner->stop->open) {
        return scan_until(scanner, at, "<![CDATA[", "]]>", "CDATA section");
    }
    if (text_starts_with(at, "<!DOCTYPE")) {
        return blame(scanner, at, strlen("<!DOCTYPE"), "a DOCTYPE cannot stand here", "remove it");
    }
    if (at[1] == '?') {
        return scan_instruction(scanner, at);
    }
    if (at[1] == '/') {
        return scan_end_tag(scanner, at);
    }
    if (starts_name(at[1])) {
        return scan_start_tag(scanner, at);
    }
    const bool is_cut = (text_starts_with("<!--", at) || text_starts_with("<![CDATA[", at)) &&
                        at + strlen(at) == scanner->end;
    return is_cut ? blame_end_of_file(scanner) : blame_less_than(scanner, at);
}

void syntax_explain(Document *document, Bytes text, const SyntaxStop *stop)
{
    Scanner scanner = {.document = document,
                       .arena = document->arena,
                       .stop = stop,
                       .start = text.data,
                       .end = text.data + text.size};
    const char *noticed = text.data + stop->noticed_at;
    const char *at = text.data + stop->after_last_tag;
    // The parser can notice a fault in a run of text at the start of that run.
    while (at && (at <= noticed || *at != '<')) {
        at = *at == '<' ? scan_markup(&scanner, at) : scan_text(&scanner, at);
    }
    if (at) {
        blame(&scanner, noticed, noticed < scanner.end, "the XML is not well-formed here",
              "look for a stray <, & or quote just before this place");
    }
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
