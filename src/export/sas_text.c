#include "export/sas_text.h"

#include <string.h>

#include "base/text.h"
#include "base/unicode.h"
#include "model/describe.h"

static bool has_unprintable(const char *text)
{
    while (*text) {
        if (unicode_is_unprintable(utf8_next(&text))) {
            return true;
        }
    }
    return false;
}

void sas_add_string(Buffer *code, const char *text)
{
    const bool is_hexadecimal = has_unprintable(text);
    buffer_add(code, *text ? "'" : "' ");
    for (; *text; text++) {
        if (is_hexadecimal) {
            buffer_format(code, "%02X", (unsigned char)*text);
        } else {
            buffer_add(code, *text == '\'' ? "'" : "");
            buffer_add_char(code, *text);
        }
    }
    buffer_add(code, is_hexadecimal ? "'x" : "'");
}

// A line end or another unprintable character becomes one blank, with the blanks around it.
// Stops soon after `most` bytes.
static Buffer one_line(Arena *arena, const char *text, size_t most)
{
    Buffer line = {.arena = arena};
    for (text += strspn(text, " \t\r\n"); *text && line.size <= most;) {
        const char *next = text;
        const uint32_t character = utf8_next(&next);
        const size_t blanks = strspn(text, " \t\r\n");
        if (blanks && blanks == strspn(text, " ") && text[blanks]) {
            buffer_add_bytes(&line, text, blanks);
        } else if (!blanks) {
            utf8_add(&line, unicode_is_unprintable(character) ? ' ' : character);
        } else if (text[blanks]) {
            buffer_add_char(&line, ' ');
        }
        text = blanks ? text + blanks : next;
    }
    return line;
}

void sas_add_label(Export *export, Buffer *code, const Element *element, const char *text,
                   size_t most)
{
    Buffer line = one_line(export->arena, text, most);
    if (line.size > most) {
        export_warn(export, element, "a text of %s is cut to %zu bytes for SAS",
                    describe_element(export->arena, element), most);
        line.size = most;
        while (utf8_is_continuation(line.bytes[line.size])) {
            line.size--;
        }
    }
    sas_add_string(code, buffer_text(&line));
}

void sas_add_comment(Buffer *code, const char *text)
{
    // Only */ could end the comment, but editors and log scanners stumble over the others too.
    buffer_add(code, "/* ");
    for (const char *at = unicode_printable(code->arena, text); *at; at++) {
        buffer_add_char(code, (char)(strchr("*'\";&%", *at) ? '_' : *at));
    }
    buffer_add(code, " */");
}

void sas_add_heading(const Export *export, Buffer *code, const char *subject)
{
    const char *study = describe_name(export->arena, export->define->study_name);
    sas_add_comment(code,
                    text_format(export->arena, "%s of study %s, in UTF-8. Made by definelint.",
                                subject, study));
    buffer_add(code, "\n");
}
