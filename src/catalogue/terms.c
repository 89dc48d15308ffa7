#include "catalogue/terms.h"

#include "base/text.h"

const char *terms_note(const Terms *terms, const char *value)
{
    for (size_t i = 0; i < terms->values.count; i++) {
        if (text_equal(terms->values.items[i], value)) {
            return terms->notes[i];
        }
    }
    return NULL;
}

bool terms_contain(const Terms *terms, const char *value)
{
    return terms_note(terms, value) != NULL;
}

const char *terms_spelling(const Terms *terms, const char *value)
{
    FOR_EACH (const char, listed, terms->values) {
        if (text_equal_any_case(listed, value)) {
            return listed;
        }
    }
    return NULL;
}
