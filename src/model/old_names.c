#include "model/old_names.h"

#include "base/likeness.h"
#include "base/text.h"
#include "catalogue/terms.h"

// The list's spelling of a name that differs at most in letter case, blanks and punctuation.
static const char *spelling(const Terms *terms, const char *name)
{
    FOR_EACH (const char, known, terms->values) {
        if (name && word_likeness(name, known) == LIKE_BUT_FOR_PUNCTUATION) {
            return known;
        }
    }
    return NULL;
}

const char *guide_name_in_2_0(const char *name)
{
    return text_or(spelling(&terms_guide_successors, name),
                   terms_note(&terms_guide_forerunners, spelling(&terms_guide_forerunners, name)));
}

const char *class_name_of_today(Arena *arena, const Dataset *dataset)
{
    enum {
        MOST_WORDS = 8
    };
    const StringList words = text_split(arena, dataset->class_name, " ");
    for (size_t count = words.count; count && count <= MOST_WORDS; count--) {
        StringList first = {0};
        while (first.count < count) {
            LIST_PUSH(arena, first, words.items[first.count]);
        }
        const char *name = text_join(arena, first, " ");
        const char *forerunner =
            terms_note(&terms_class_forerunners, spelling(&terms_class_forerunners, name));
        const bool is_analysis = text_equal(terms_note(&terms_classes, forerunner), "analysis");
        const char *known =
            text_or(spelling(&terms_classes, name),
                    is_analysis == (dataset->family == FAMILY_ADAM) ? forerunner : NULL);
        if (known || !terms_spelling(&terms_class_afterwords, words.items[count - 1])) {
            return known;
        }
    }
    return NULL;
}
