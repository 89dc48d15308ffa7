// A long comment that is given to thousands of variables is in the input once, and so it is in the
// diff: the other changes have its beginning, and say where the rest is.
#include <string.h>

#include "base/text.h"
#include "diff/comparison.h"

enum {
    LONGEST_SHORT = 300,    // in bytes
    MOST_REPEATED = 100000, // bytes, of one text over all its repeats
    BEGINNING = 100,        // in characters
};

typedef struct {
    const char *text; // known by its address, so that it is read only once
    const Change *first;
    size_t repeats;
    const char *repeated; // what stands in those
} LongText;

typedef struct {
    Arena *arena;
    Map texts;
} Repeats;

// Returns the text that is to stand in its place.
typedef const char *Visitor(Repeats *repeats, const Change *change, const char *text);

static bool is_long(const char *text)
{
    size_t size = 0;
    while (text && text[size] && size <= LONGEST_SHORT) {
        size++;
    }
    return size > LONGEST_SHORT;
}

static const char *count(Repeats *repeats, const Change *change, const char *text)
{
    if (!is_long(text)) {
        return text;
    }
    LongText *known = map_get_bytes(&repeats->texts, (const void *)&text, sizeof text);
    if (!known) {
        known = ARENA_NEW(repeats->arena, LongText);
        *known = (LongText){.text = text, .first = change};
        map_add_bytes(repeats->arena, &repeats->texts, (const void *)&known->text, sizeof text,
                      known);
    }
    known->repeats += known->first != change;
    return text;
}

static const char *shorten(Repeats *repeats, const Change *change, const char *text)
{
    Arena *arena = repeats->arena;
    LongText *known = map_get_bytes(&repeats->texts, (const void *)&text, sizeof text);
    if (!known || known->first == change) {
        return text;
    }
    if (!known->repeated) {
        const bool is_too_much =
            known->repeats > 1 && strlen(text) > MOST_REPEATED / known->repeats;
        known->repeated = is_too_much ? text_format(arena, "%s (in full at %s)",
                                                    text_clip(arena, text, BEGINNING),
                                                    place_label(arena, &known->first->place))
                                      : text;
    }
    return known->repeated;
}

static void visit_texts(Repeats *repeats, Change *change, Visitor *visitor)
{
    Place *place = &change->place;
    const char **texts[] = {&change->values[OLD], &change->values[NEW], &place->dataset,
                            &place->variable,     &place->name,         &place->entry};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        *texts[i] = visitor(repeats, change, *texts[i]);
    }
    for (size_t i = 0; i < change->details.count; i++) {
        const Field *field = change->details.items[i];
        const char *value = visitor(repeats, change, field->value);
        if (value != field->value) {
            Field *copy = ARENA_NEW(repeats->arena, Field);
            *copy = *field;
            copy->value = value;
            change->details.items[i] = copy;
        }
    }
}

void shorten_repeated_texts(Arena *arena, DraftList drafts)
{
    Repeats repeats = {.arena = arena};
    FOR_EACH (Draft, draft, drafts) {
        visit_texts(&repeats, &draft->change, count);
    }
    FOR_EACH (Draft, draft, drafts) {
        visit_texts(&repeats, &draft->change, shorten);
    }
}
