#include "diff/layout.h"

#include <stdint.h>
#include <string.h>

#include "base/buffer.h"
#include "base/text.h"

const char *prose_without_layout(Arena *arena, const char *text)
{
    text = text_trim(arena, text);
    if (!strpbrk(text, "\t\r\n") && !strstr(text, "  ")) {
        return text;
    }
    return text_join(arena, text_split(arena, text, " \t\r\n"), " ");
}

static const char *next_line(const char *line)
{
    line += strcspn(line, "\r\n");
    return *line ? line + 1 : line;
}

static size_t filled_size(const char *line)
{
    size_t size = strcspn(line, "\r\n");
    while (size && char_is_blank(line[size - 1])) {
        size--;
    }
    return size;
}

const char *code_without_layout(Arena *arena, const char *text)
{
    // The first line may follow the start tag, so its indentation tells nothing.
    text = text_trim(arena, text);
    size_t shared = SIZE_MAX;
    for (const char *line = next_line(text); *line; line = next_line(line)) {
        const size_t indentation = strspn(line, " \t");
        shared = filled_size(line) && indentation < shared ? indentation : shared;
    }
    Buffer code = {.arena = arena};
    buffer_add_bytes(&code, text, filled_size(text));
    for (const char *line = next_line(text); *line; line = next_line(line)) {
        if (filled_size(line)) {
            buffer_add_char(&code, '\n');
            buffer_add_bytes(&code, line + shared, filled_size(line) - shared);
        }
    }
    return buffer_text(&code);
}

const char *number_without_layout(Arena *arena, const char *text)
{
    static const char digits[] = "0123456789";
    text = text_trim(arena, text);
    const char *whole = text + (*text == '+' || *text == '-');
    const char *point = whole + strspn(whole, digits);
    const char *fraction = point + (*point == '.');
    size_t places = strspn(fraction, digits);
    if (fraction[places] || (point == whole && !places)) {
        return text;
    }
    whole += strspn(whole, "0");
    while (places && fraction[places - 1] == '0') {
        places--;
    }
    return text_format(arena, "%s%s%.*s%s%.*s", *text == '-' ? "-" : "", whole == point ? "0" : "",
                       (int)(point - whole), whole, places ? "." : "", (int)places, fraction);
}
