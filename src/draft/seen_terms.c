#include "draft/seen_terms.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "base/text.h"
#include "base/unicode.h"
#include "draft/name_pattern.h"
#include "scan/value_set.h"

enum {
    LONGEST_TERM = 200,
    NUMBER_ROOM = 32,
    MOST_DECIMALS = 6,
    LARGEST_CODE = 1000000000,
};

// As its digits, which the locale has no say in. False if they would be many.
static bool spell_number(double number, char text[NUMBER_ROOM])
{
    long long scale = 1;
    for (int decimals = 0; decimals <= MOST_DECIMALS && fabs(number) < LARGEST_CODE; decimals++) {
        const long long scaled = llround(fabs(number) * (double)scale);
        if (number_matches(fabs(number), (double)scaled / (double)scale, 0)) {
            return snprintf(text, NUMBER_ROOM, "%s%lld%s%.*lld", number < 0 ? "-" : "",
                            scaled / scale, decimals ? "." : "", decimals, scaled % scale) > 0;
        }
        scale *= 10;
    }
    return false;
}

static bool is_plain_text(const Cell *cell)
{
    return cell->size <= LONGEST_TERM && !cell->garbling && *cell->text != ' ' &&
           strlen(cell->text) == cell->size && !unicode_first_invisible(cell->text);
}

SeenTerm *seen_terms_add(SeenTerms *terms, const Cell *cell)
{
    if (terms->is_lost || cell->kind == CELL_MISSING) {
        return NULL;
    }
    char digits[NUMBER_ROOM];
    const bool is_text = cell->kind == CELL_TEXT;
    const char *value = is_text ? cell->text : spell_number(cell->number, digits) ? digits : NULL;
    SeenTerm *term = map_get(&terms->by_value, value);
    if (term) {
        return term;
    }
    if (!value ||
        (is_text && (!is_plain_text(cell) || pattern_note(&terms_draft_date_shapes, value)))) {
        terms->has_misfits = true;
        return NULL;
    }
    if (terms->list.count == terms->most) {
        *terms = (SeenTerms){terms->arena, .is_lost = true};
        return NULL;
    }
    double number = 0;
    terms->has_numbers |= is_text && text_to_double(value, &number);
    term = ARENA_NEW(terms->arena, SeenTerm);
    *term = (SeenTerm){text_copy(terms->arena, value), is_text ? 0 : cell->number};
    map_add(terms->arena, &terms->by_value, term->value, term);
    LIST_PUSH(terms->arena, terms->list, term);
    return term;
}

void seen_term_add_decode(const SeenTerms *terms, SeenTerm *term, const Cell *decode)
{
    if (decode->kind != CELL_TEXT || term->has_other_decodes) {
        return;
    }
    if (term->decode) {
        term->has_other_decodes = strcmp(term->decode, decode->text) != 0;
    } else if (is_plain_text(decode) && !pattern_note(&terms_draft_date_shapes, decode->text)) {
        term->decode = text_copy(terms->arena, decode->text);
    } else {
        term->has_other_decodes = true;
    }
}

void seen_term_add_subject(SeenTerm *term, uint64_t subject)
{
    term->is_shared |= subject && term->subject && subject != term->subject;
    term->subject = term->subject ? term->subject : subject;
}

void seen_terms_merge(SeenTerms *terms, const SeenTerms *other)
{
    FOR_EACH (const SeenTerm, term, other->list) {
        SeenTerm *known = map_get(&terms->by_value, term->value);
        if (!known) {
            known = ARENA_NEW(terms->arena, SeenTerm);
            *known = *term;
            map_add(terms->arena, &terms->by_value, known->value, known);
            LIST_PUSH(terms->arena, terms->list, known);
        }
        known->decode = text_or(known->decode, term->decode);
        known->has_other_decodes |=
            term->has_other_decodes || (term->decode && !text_equal(term->decode, known->decode));
    }
}

static int compare_terms(const void *left_slot, const void *right_slot)
{
    const SeenTerm *left = *(SeenTerm *const *)left_slot;
    const SeenTerm *right = *(SeenTerm *const *)right_slot;
    if (left->number != right->number) {
        return left->number < right->number ? -1 : 1;
    }
    return strcmp(left->value, right->value);
}

SeenTermList seen_terms_sorted(Arena *arena, const SeenTerms *terms)
{
    SeenTermList sorted = {0};
    FOR_EACH (SeenTerm, term, terms->list) {
        LIST_PUSH(arena, sorted, term);
    }
    LIST_SORT(sorted, compare_terms);
    return sorted;
}
