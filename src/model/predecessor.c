#include "model/predecessor.h"

#include <string.h>

#include "base/text.h"

static bool starts_name(char c)
{
    return char_is_letter(c) || c == '_';
}

// Returns what follows the name, or NULL.
static const char *read_name(const char *text, char *name)
{
    size_t size = 0;
    for (; size ? char_is_word(text[size]) : starts_name(*text); size++) {
        if (size == LONGEST_CITED_NAME) {
            return NULL;
        }
        name[size] = char_upper(text[size]);
    }
    name[size] = '\0';
    return size ? text + size : NULL;
}

static bool has_next_part(const char *rest)
{
    return rest && rest[0] == '.' && starts_name(rest[1]);
}

const char *citation_read(const char *text, Citation *citation)
{
    citation->library[0] = '\0';
    citation->is_conditional = false;
    const char *rest = read_name(text, citation->dataset);
    rest = has_next_part(rest) ? read_name(rest + 1, citation->variable) : NULL;
    if (has_next_part(rest)) {
        memcpy(citation->library, citation->dataset, sizeof citation->library);
        memcpy(citation->dataset, citation->variable, sizeof citation->dataset);
        rest = read_name(rest + 1, citation->variable);
    }
    return has_next_part(rest) ? NULL : rest;
}

static const char *skip_blanks(const char *text)
{
    while (char_is_blank(*text)) {
        text++;
    }
    return text;
}

bool predecessor_read(const char *text, Citation *citation)
{
    const char *rest = text ? citation_read(skip_blanks(text), citation) : NULL;
    if (!rest) {
        return false;
    }
    rest = skip_blanks(rest + (*rest == '.' || *rest == ','));
    rest += *rest == '(' || *rest == '[';
    citation->is_conditional =
        text_starts_with_any_case(rest, "where ") || text_starts_with_any_case(rest, "when ");
    return !*rest || citation->is_conditional;
}

bool origin_predecessor(const Origin *origin, Citation *citation)
{
    const char *text = origin->element->tag != TAG_ORIGIN ? xml_value(origin->element, ATTR_ORIGIN)
                       : text_equal(origin->type, "Predecessor") ? origin->description
                                                                 : NULL;
    return predecessor_read(text, citation);
}
