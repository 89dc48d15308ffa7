#include "diff/paragraph.h"

#include <string.h>

#include "base/text.h"
#include "base/unicode.h"

static void set_ink(const Paragraph *paragraph, Ink ink, bool is_on)
{
    static const char *const codes[INK_COUNT] = {[INK_STRONG] = "1",
                                                 [INK_FAINT] = "2",
                                                 [INK_ADDED] = "32",
                                                 [INK_REMOVED] = "31",
                                                 [INK_CHANGED] = "33"};
    if (paragraph->has_color && ink != INK_PLAIN) {
        fprintf(paragraph->stream, "\033[%sm", is_on ? codes[ink] : "0");
    }
}

void paragraph_end(Paragraph *paragraph)
{
    fputc('\n', paragraph->stream);
    paragraph->column = paragraph->spaces = 0;
}

void paragraph_break(Paragraph *paragraph)
{
    paragraph_end(paragraph);
    fprintf(paragraph->stream, "%*s", (int)paragraph->indentation, "");
    paragraph->column = paragraph->indentation;
}

// Up to a space; but Chinese and Japanese can be broken after any character.
static size_t next_word(const char *text, size_t *width)
{
    const char *end = text;
    *width = 0;
    for (size_t columns = 0; *end && *end != ' ' && columns < 2; *width += columns) {
        columns = unicode_width(utf8_next(&end));
    }
    return (size_t)(end - text);
}

static bool starts_wide(const char *text)
{
    return unicode_width(utf8_next(&text)) == 2;
}

static void add_line(Paragraph *paragraph, Ink ink, const char *text, bool *is_inked)
{
    for (text = unicode_printable(paragraph->arena, text); *text;) {
        if (*text == ' ') {
            paragraph->spaces++;
            text++;
            continue;
        }
        size_t width = 0;
        const size_t size = next_word(text, &width);
        const bool may_break =
            paragraph->column > paragraph->indentation &&
            (paragraph->spaces || starts_wide(text) || text_starts_with(text, "{+"));
        if (may_break && paragraph->column + paragraph->spaces + width > PARAGRAPH_WIDTH) {
            paragraph_break(paragraph);
        }
        fprintf(paragraph->stream, "%*s", (int)paragraph->spaces, "");
        if (!*is_inked) {
            set_ink(paragraph, ink, *is_inked = true);
        }
        fwrite(text, 1, size, paragraph->stream);
        paragraph->column += paragraph->spaces + width;
        paragraph->spaces = 0;
        text += size;
    }
}

void paragraph_add(Paragraph *paragraph, Ink ink, const char *text)
{
    bool is_inked = false;
    while (*text) {
        const size_t size = strcspn(text, "\r\n");
        add_line(paragraph, ink, text_copy_bytes(paragraph->arena, text, size), &is_inked);
        text += size;
        paragraph->spaces = *text ? 1 : paragraph->spaces;
        text += strspn(text, " \t\r\n");
    }
    if (is_inked) {
        set_ink(paragraph, ink, false);
    }
}
