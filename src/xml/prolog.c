#include "xml/prolog.h"

#include <string.h>

#include "base/text.h"
#include "base/unicode.h"

enum {
    LONGEST_DECLARATION = 4096,
    MOST_BYTES_NAMED = 8,
};

static const char blanks[] = " \t\r\n";

// The declaration, if there is one before the first tag.
static const char *find_declaration(Bytes text)
{
    const char *end = text.data + text.size;
    for (const char *at = text.data; (at = memchr(at, '<', (size_t)(end - at))); at++) {
        if (text_starts_with(at, "<?xml") && char_is_blank(at[5])) {
            return at;
        }
        if (char_is_letter(at[1])) {
            break;
        }
    }
    return NULL;
}

const char *prolog_pseudo_attribute(Arena *arena, const char *instruction, const char *name,
                                    Span *span)
{
    const char *start = strstr(instruction, name);
    const char *cursor = start ? start + strlen(name) : "";
    cursor += strspn(cursor, blanks);
    if (*cursor != '=') {
        return NULL;
    }
    cursor += 1 + strspn(cursor + 1, blanks);
    const char *end = *cursor == '"' || *cursor == '\'' ? strchr(cursor + 1, *cursor) : NULL;
    if (!end) {
        return NULL;
    }
    if (span) {
        *span = (Span){(size_t)(start - instruction), (size_t)(end + 1 - start)};
    }
    return text_copy_bytes(arena, cursor + 1, (size_t)(end - cursor - 1));
}

const char *prolog_encoding(Arena *arena, Bytes text, Span *span)
{
    const char *declaration = find_declaration(text);
    const size_t size = declaration ? strcspn(declaration, ">") : 0;
    if (!declaration || size > LONGEST_DECLARATION) {
        return NULL;
    }
    const char *encoding =
        prolog_pseudo_attribute(arena, text_copy_bytes(arena, declaration, size), "encoding", span);
    if (encoding && span) {
        span->offset += (size_t)(declaration - text.data);
    }
    return encoding;
}

static void report_lead(Document *document, size_t size)
{
    Arena *arena = document->arena;
    const char *text = document->text.data;
    const char *what = "blank lines or spaces stand";
    if (text_starts_with(text + strspn(text, blanks), "<!--")) {
        what = "a comment stands";
    } else if (strspn(text, blanks) < size) {
        Buffer bytes = {.arena = arena};
        for (size_t i = 0; i < size && i < MOST_BYTES_NAMED; i++) {
            buffer_format(&bytes, " 0x%02X", (unsigned char)text[i]);
        }
        what = text_format(arena, "%zu stray byte%s (%s%s) stand%s", size, text_plural(size),
                           buffer_text(&bytes) + 1, size > MOST_BYTES_NAMED ? " …" : "",
                           size == 1 ? "s" : "");
    }
    document_add_problem(document, PROBLEM_SYNTAX, (Span){0, size},
                         text_format(arena, "%s before the XML declaration", what),
                         "remove everything before <?xml, which must open the file");
}

// Past the comment or instruction at `at`. Else, also if it never ends, `at` itself.
static const char *skip_aside(const char *at)
{
    const char *closer = text_starts_with(at, "<!--") ? "-->"
                         : text_starts_with(at, "<?") ? "?>"
                                                      : NULL;
    const char *end = closer ? strstr(at + 2, closer) : NULL;
    return end ? end + strlen(closer) : at;
}

static const char *skip_asides(const char *at)
{
    for (const char *before = NULL; at != before;) {
        before = at;
        at = skip_aside(at + strspn(at, blanks));
    }
    return at;
}

// NULL if it never ends.
static const char *end_of_doctype(const char *at)
{
    bool in_subset = false;
    for (at++; at && *at;) {
        if (*at == '"' || *at == '\'') {
            at = strchr(at + 1, *at);
            at = at ? at + 1 : NULL;
        } else if (text_starts_with(at, "<!--") || text_starts_with(at, "<?")) {
            const char *after = skip_aside(at);
            at = after == at ? NULL : after;
        } else if (*at == '>' && !in_subset) {
            return at + 1;
        } else {
            in_subset = *at == '[' || (in_subset && *at != ']');
            at++;
        }
    }
    return NULL;
}

static bool is_built_in_reference(const char *name)
{
    return *name == '#' || text_starts_with(name, "amp;") || text_starts_with(name, "lt;") ||
           text_starts_with(name, "gt;") || text_starts_with(name, "quot;") ||
           text_starts_with(name, "apos;");
}

// References to the DOCTYPE's entities become plain text, so that it is one fault, not many.
static void blank_out_doctype(Document *document, Prolog *prolog, Span doctype)
{
    char *copy = text_copy_bytes(document->arena, prolog->text.data, prolog->text.size);
    memset(copy + doctype.offset, ' ', doctype.size);
    for (char *at = copy; (at = strchr(at, '&')); at++) {
        if (!is_built_in_reference(at + 1) && at[1 + strcspn(at + 1, " \t\r\n;&<\"'")] == ';') {
            *at = '?';
        }
    }
    prolog->text.data = copy;
}

bool prolog_read(Document *document, Prolog *prolog)
{
    const char *text = document->text.data;
    const char *declaration = find_declaration(document->text);
    *prolog = (Prolog){.text = document->text,
                       .start = declaration ? (size_t)(declaration - text) : 0,
                       .has_declaration = declaration != NULL};
    if (document->refusal) {
        return false;
    }
    if (prolog->start) {
        report_lead(document, prolog->start);
    }
    const char *first = skip_asides(text + prolog->start);
    const Span span = {(size_t)(first - text), strcspn(first, " \t\r\n>")};
    if (text_starts_with_any_case(first, "<!DOCTYPE html") ||
        text_starts_with_any_case(first, "<html")) {
        document_add_problem(document, PROBLEM_NOT_DEFINE, span,
                             "the file is not a define: it is an HTML page",
                             "get the XML file itself; a browser saves the page that it shows");
        return false;
    }
    if (!text_starts_with(first, "<!DOCTYPE")) {
        return true;
    }
    const char *end = end_of_doctype(first);
    if (!end) {
        document_add_problem(document, PROBLEM_SYNTAX, span, "this DOCTYPE never ends",
                             "remove it: a define has no DOCTYPE");
        return false;
    }
    document_add_problem(document, PROBLEM_DOCTYPE, span,
                         "the file has a DOCTYPE; nothing in it was loaded or expanded",
                         "remove it, and write out the text of any entity that it defines");
    blank_out_doctype(document, prolog, (Span){span.offset, (size_t)(end - first)});
    return true;
}
