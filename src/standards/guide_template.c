#include "standards/guide_template.h"

#include <string.h>

#include "base/buffer.h"
#include "base/text.h"
#include "catalogue/terms.h"

static const char lower_case[] = "abcdefghijklmnopqrstuvwxyz";
static const char decimal_digits[] = "0123456789";

// The index with which the text starts, by its place in the list; or the list's length.
static size_t index_at(const char *text)
{
    const StringList known = terms_adam_indexes.values;
    const size_t size = strspn(text, lower_case);
    size_t i = 0;
    while (i < known.count &&
           (strlen(known.items[i]) != size || !text_starts_with(text, known.items[i]))) {
        i++;
    }
    return i;
}

bool template_has_index(const char *pattern)
{
    const char *at = strpbrk(pattern, lower_case);
    const bool has_lower_case = at != NULL;
    while (at && index_at(at) < terms_adam_indexes.values.count) {
        at = strpbrk(at + strspn(at, lower_case), lower_case);
    }
    return has_lower_case && !at;
}

const char *template_shape(Arena *arena, const char *name)
{
    Buffer shape = {.arena = arena};
    while (*name) {
        const size_t size = strspn(name, lower_case) + strspn(name, decimal_digits);
        buffer_add_char(&shape, (char)(size ? '#' : *name));
        name += size ? size : 1;
    }
    return buffer_text(&shape);
}

// The digits as the range writes them, or NULL if their number is not in it.
static const char *in_range(Arena *arena, const char *digits, const char *range)
{
    long long value = 0;
    long long last = 0;
    const bool is_in = text_to_integer(digits, &value) &&
                       text_to_integer(strrchr(range, ' '), &last) && value >= 1 && value <= last;
    return is_in ? text_format(arena, "%0*lld", (int)strspn(range, decimal_digits), value) : NULL;
}

TemplateFit template_fit(Arena *arena, const char *pattern, const char *name)
{
    TemplateFit fit = {0};
    Buffer mended = {.arena = arena};
    bool can_be_mended = true;
    while (*pattern) {
        const size_t which = index_at(pattern);
        const size_t size = strspn(name, decimal_digits);
        if (which == terms_adam_indexes.values.count && *pattern == *name) {
            buffer_add_char(&mended, *name++);
            pattern++;
            continue;
        }
        if (which == terms_adam_indexes.values.count || !size) {
            return (TemplateFit){0};
        }
        TemplateIndex *index = ARENA_NEW(arena, TemplateIndex);
        *index = (TemplateIndex){.letters = terms_adam_indexes.values.items[which],
                                 .range = terms_adam_indexes.notes[which],
                                 .digits = text_copy_bytes(arena, name, size)};
        const char *right = in_range(arena, index->digits, index->range);
        index->is_right = text_equal(right, index->digits);
        fit.wrong = fit.wrong || index->is_right ? fit.wrong : index;
        can_be_mended = can_be_mended && right;
        buffer_add(&mended, text_or(right, ""));
        LIST_PUSH(arena, fit.indexes, index);
        pattern += strlen(index->letters);
        name += size;
    }
    fit.has_form = !*name;
    fit.mended = can_be_mended ? buffer_text(&mended) : NULL;
    return fit;
}

const char *template_first_name(Arena *arena, const char *pattern)
{
    Buffer name = {.arena = arena};
    while (*pattern) {
        const size_t which = index_at(pattern);
        if (which == terms_adam_indexes.values.count) {
            buffer_add_char(&name, *pattern++);
        } else {
            const char *range = terms_adam_indexes.notes[which];
            buffer_add_bytes(&name, range, strspn(range, decimal_digits));
            pattern += strspn(pattern, lower_case);
        }
    }
    return buffer_text(&name);
}
