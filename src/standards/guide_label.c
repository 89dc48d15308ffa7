#include "standards/guide_label.h"

#include <string.h>

#include "base/text.h"
#include "base/unicode.h"
#include "catalogue/terms.h"
#include "standards/guide_template.h"

// What is left of the label after the start, or NULL if it does not start so.
static const char *after_start(const char *label, const char *start)
{
    for (; *start; start++) {
        if (char_is_blank(*start)) {
            continue;
        }
        while (char_is_blank(*label)) {
            label++;
        }
        if (char_lower(*label++) != char_lower(*start)) {
            return NULL;
        }
    }
    return label;
}

bool labels_agree(const char *left, const char *right)
{
    if (!left || !right) {
        return false;
    }
    const char *rest = text_or(after_start(left, right), after_start(right, left));
    const char *stop = rest ? after_start(rest, ".") : NULL;
    return rest && text_is_blank(text_or(stop, rest));
}

static const char *with_indexes(Arena *arena, const char *label, const TemplateFit *fit)
{
    const StringList words = text_split(arena, label, " ");
    for (size_t i = 0; i < words.count; i++) {
        FOR_EACH (const TemplateIndex, index, fit->indexes) {
            if (text_equal(words.items[i], index->letters)) {
                words.items[i] = index->digits;
            }
        }
    }
    return text_join(arena, words, " ");
}

static const char *text_before(Arena *arena, const char *text, const char *end)
{
    return text_trim(arena, text_copy_bytes(arena, text, (size_t)(end - text)));
}

// A label that no transport file can hold must be shortened, and the guide does not say how.
static LabelDemand if_possible(LabelDemand demand)
{
    return demand.text && *demand.text && strlen(demand.text) <= LONGEST_GUIDE_LABEL
               ? demand
               : (LabelDemand){LABEL_FREE};
}

LabelDemand label_demand(Arena *arena, const GuideVariable *variable, const char *name)
{
    const char *label = variable->label;
    // The model's wording is meant to be adapted to each domain.
    if (!label || text_starts_with(variable->name, "--")) {
        return (LabelDemand){LABEL_FREE};
    }
    if (text_starts_with(variable->name, "*")) {
        const char *open = strchr(label, '{');
        const char *close = open ? strchr(open, '}') : NULL;
        return if_possible(
            (LabelDemand){LABEL_PART, close ? text_before(arena, open + 1, close) : NULL});
    }
    const TemplateFit fit = template_fit(arena, variable->name, name);
    LabelDemand demand = {LABEL_WHOLE, with_indexes(arena, label, &fit), variable->other_label};
    FOR_EACH (const TemplateIndex, index, fit.indexes) {
        if (terms_contain(&terms_adam_described_indexes, index->letters)) {
            demand.form = LABEL_START;
        }
    }
    const char *ellipsis = text_or(strstr(demand.text, ".."), strstr(demand.text, "\u2026"));
    if (ellipsis) {
        demand = (LabelDemand){LABEL_START, text_before(arena, demand.text, ellipsis)};
    }
    return if_possible(demand);
}

LabelDemand label_demand_of_dataset(Arena *arena, const GuideDataset *dataset)
{
    const char *label = dataset->guide->kind == GUIDE_MODEL ? NULL : dataset->label;
    const char *gap = label && text_equal(dataset->name, "SUPPQUAL") ? strpbrk(label, "[(") : NULL;
    if (!gap) {
        return if_possible((LabelDemand){LABEL_WHOLE, label, dataset->other_label});
    }
    const char *start = text_before(arena, label, gap);
    const char *last_word = strrchr(start, ' ');
    return if_possible((LabelDemand){
        LABEL_START, text_equal(last_word, " for") ? text_before(arena, start, last_word) : start});
}

bool label_meets(Arena *arena, LabelDemand demand, const char *label)
{
    // Spaces that only look like blanks are text-control's.
    const char *visible = unicode_visible_part(arena, label);
    const char *rest = demand.form == LABEL_START ? after_start(label, demand.text) : NULL;
    if (demand.form == LABEL_PART) {
        return strstr(text_lower(arena, visible),
                      text_lower(arena, unicode_visible_part(arena, demand.text)));
    }
    // "Group 12" does not go on from "Group 1".
    const bool goes_on = rest && !(char_is_digit(*rest) && char_is_digit(rest[-1]));
    return demand.form == LABEL_FREE || goes_on || labels_agree(visible, demand.text) ||
           labels_agree(visible, demand.other);
}
