#include "draft/draft_terms.h"

#include <string.h>

#include "base/text.h"
#include "draft/name_pattern.h"
#include "model/describe.h"

enum {
    LONGEST_ANSWER = 30,
    MOST_DIGITS_OF_ANSWER = 3,
};

static const GuideVariable *guide_variable(const DraftItem *item)
{
    return item->match.kind == MATCH_ENDING ? NULL : item->match.variable;
}

bool item_is_flag(const DraftItem *item)
{
    const SeenTerms *terms = &item->seen->terms;
    const size_t count =
        (size_t)(map_get(&terms->by_value, "Y") != NULL) + (map_get(&terms->by_value, "N") != NULL);
    return count && count == terms->list.count;
}

static bool is_private(Arena *arena, const char *label)
{
    const StringList words = text_split(arena, text_or(label, ""), " ,.:;/()?-");
    FOR_EACH (const char, word, words) {
        if (terms_spelling(&terms_draft_private_words, word)) {
            return true;
        }
    }
    return false;
}

// Nothing says what a test's results are. So each must look like the answer to a closed question:
// one of several, short, nearly without digits, and given for several subjects.
static bool are_answers(const SeenTerms *terms)
{
    FOR_EACH (const SeenTerm, term, terms->list) {
        size_t digits = 0;
        for (const char *at = term->value; *at; at++) {
            digits += char_is_digit(*at);
        }
        if (!term->is_shared || digits > MOST_DIGITS_OF_ANSWER ||
            strlen(term->value) > LONGEST_ANSWER) {
            return false;
        }
    }
    return terms->list.count > 1 && !terms->has_numbers;
}

static bool are_all_decoded(const SeenTerms *terms)
{
    FOR_EACH (const SeenTerm, term, terms->list) {
        if (!term->decode || term->has_other_decodes) {
            return false;
        }
    }
    return true;
}

bool item_has_terms(Arena *arena, const DraftItem *item)
{
    const SeenTerms *terms = &item->seen->terms;
    const SurveyedVariable *variable = item->variable;
    if (!terms->list.count || terms->has_misfits || !item->shape.length) {
        return false;
    }
    if (variable->column->type == COLUMN_NUMBERS) {
        return !item->code && variable->decode && are_all_decoded(terms) &&
               pattern_note(&terms_draft_coded_variables, variable->decode->name);
    }
    if (item->code) {
        return item_is_flag(item) || (are_answers(terms) && !is_private(arena, item->label));
    }
    const GuideVariable *in_guide = guide_variable(item);
    const bool is_coded_by_guide = in_guide && in_guide->codelists.count;
    if (variable->result_number) {
        return is_coded_by_guide && !terms->has_numbers;
    }
    return is_coded_by_guide || pattern_note(&terms_draft_coded_variables, variable->name) ||
           (item_is_flag(item) && !text_ends_with(variable->name, "ID"));
}

static bool is_of_set(const Release *release, Family family)
{
    return text_equal(release->publishing_set, family_name(family));
}

// ADaM borrows SDTM's lists.
bool release_serves(const Release *release, Family family)
{
    return !release->publishing_set || is_of_set(release, family) ||
           (family == FAMILY_ADAM && is_of_set(release, FAMILY_SDTM));
}

// Of several of one set, that which TS names; else the latest.
static bool is_superseded(const Outline *outline, const Release *release)
{
    const char *stated = release_date_in(outline->arena, outline_summary(outline, "terminology"));
    FOR_EACH (const Release, other, outline->sources->releases) {
        if (text_equal(other->publishing_set, release->publishing_set) &&
            !text_equal(release->date, stated) &&
            (text_equal(other->date, stated) ||
             strcmp(text_or(other->date, ""), text_or(release->date, "")) > 0)) {
            return true;
        }
    }
    return false;
}

// The C-codes that the guide gives, or else the short names that such a variable's list has.
static StringList names_of_lists(Arena *arena, const DraftItem *item)
{
    const GuideVariable *in_guide = guide_variable(item);
    if (in_guide && in_guide->codelists.count) {
        return in_guide->codelists;
    }
    const char *name = item->variable->name;
    const char *usual = text_or(pattern_note(&terms_draft_coded_variables, name), "");
    return text_split(arena,
                      item_is_flag(item) ? "NY"
                      : item->code       ? ""
                      : *usual           ? usual
                                         : name,
                      " ");
}

static size_t count_listed(const SeenTerms *terms, const StandardList *list)
{
    size_t count = 0;
    FOR_EACH (const SeenTerm, term, terms->list) {
        count += map_get(&list->by_value, term->value) != NULL;
    }
    return count;
}

static const StandardList *list_named(const Release *release, const char *name)
{
    if (is_nci_code(name)) {
        return map_get(&release->lists_by_code, name);
    }
    FOR_EACH (const StandardList, list, release->lists) {
        if (text_equal(list->short_name, name)) {
            return list;
        }
    }
    return NULL;
}

void item_find_standard_list(const Outline *outline, Family family, const DraftItem *item,
                             DraftList *list)
{
    const StringList names = names_of_lists(outline->arena, item);
    // A guide's one list holds whatever the values are. Any other must have one of them.
    size_t least = names.count == 1 && is_nci_code(names.items[0]) ? 0 : 1;
    FOR_EACH (const Release, release, outline->sources->releases) {
        if (!release_serves(release, family) || is_superseded(outline, release)) {
            continue;
        }
        FOR_EACH (const char, name, names) {
            const StandardList *standard = list_named(release, name);
            const size_t count = standard ? count_listed(&item->seen->terms, standard) : 0;
            if (standard && count >= least) {
                least = count + 1;
                list->standard = standard;
                list->release = release;
            }
        }
    }
}
