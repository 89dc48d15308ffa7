// What can be wrong between the tags: text, references, comments and instructions.
#include <string.h>

#include "base/text.h"
#include "base/unicode.h"
#include "xml/scanner.h"

const char *scan_character(Scanner *scanner, const char *at)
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

const char *scan_reference(Scanner *scanner, const char *at)
{
    if (reference_read(&at)) {
        return at;
    }
    const bool is_number = at[1] == '#';
    const size_t opener_size = is_number ? 2 : 1;
    unsigned long number = 0;
    const char *end = is_number ? character_reference_end(at, &number) : at + 1 + name_size(at + 1);
    if (end == scanner->end) {
        return blame_end_of_file(scanner);
    }
    if (*end != ';' || end == at + opener_size + (is_number && at[2] == 'x')) {
        return blame(scanner, at, opener_size, "a bare & stands in the text", "write &amp; for &");
    }
    if (is_number) {
        return blame(scanner, at, (size_t)(end + 1 - at),
                     "this reference names a character that is not allowed in XML",
                     "remove it from the text");
    }
    return blame(
        scanner, at, (size_t)(end + 1 - at),
        text_format(scanner->arena, "&%s; is not an entity of XML", name_at(scanner, at + 1)),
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
            return blame_also(scanner, at, "the comment opens");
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

bool syntax_explain(Document *document, Bytes text, const SyntaxStop *stop)
{
    Scanner scanner = {.document = document,
                       .arena = document->arena,
                       .stop = stop,
                       .start = text.data,
                       .end = text.data + text.size};
    const char *noticed = text.data + stop->noticed_at;
    const char *at = text.data + stop->after_last_tag;
    bool has_tag = stop->open || stop->root_is_closed;
    // The parser can notice a fault in a run of text at the start of that run.
    while (at && (at <= noticed || *at != '<')) {
        has_tag = has_tag || (*at == '<' && starts_name(at[1]));
        at = *at == '<' ? scan_markup(&scanner, at) : scan_text(&scanner, at);
    }
    if (at) {
        blame(&scanner, noticed, noticed < scanner.end, "the XML is not well-formed here",
              "look for a stray <, & or quote just before this place");
    }
    return has_tag;
}
