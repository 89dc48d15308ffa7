#include <string.h>

#include "base/hash.h"
#include "base/text.h"
#include "diff/comparison.h"

Draft *draft_change(Comparison *comparison, const Scope *scope, const char *field,
                    const char *older, const char *newer)
{
    Arena *arena = comparison->arena;
    Draft *draft = ARENA_NEW(arena, Draft);
    if (field && scope->qualifier && !text_equal(field, "analysis dataset")) {
        field = text_format(arena, "%s (%s)", field, text_clip(arena, scope->qualifier, 100));
    }
    *draft = (Draft){.change = {.type = CHANGE_CHANGED,
                                .place = scope->place,
                                .field = field,
                                .values = {older, newer},
                                .topic = comparison->topic,
                                .topic_kind = comparison->topic_kind},
                     .sharing = scope->sharing};
    LIST_PUSH(arena, comparison->drafts, draft);
    return draft;
}

static void note_unknown(Comparison *comparison, const Scope *scope, const Field *field)
{
    const char *name =
        text_equal(scope->place.kind, "study")
            ? field->name
            : text_format(comparison->arena, "%s %s", scope->place.kind, field->name);
    if (!map_add(comparison->arena, &comparison->unknown_fields, name, name)) {
        LIST_PUSH(comparison->arena, comparison->not_compared, name);
    }
}

static void compare_lone(Comparison *comparison, const Scope *scope, const Field *field, Side side)
{
    if (field->absence == ABSENCE_AGREES) {
        return;
    }
    if (field->is_open || field->absence == ABSENCE_UNKNOWN) {
        note_unknown(comparison, scope, field);
        return;
    }
    draft_change(comparison, scope, field_title(comparison->arena, field),
                 side == OLD ? field->value : NULL, side == NEW ? field->value : NULL);
}

static const char *qualified_value(Arena *arena, const Field *field)
{
    const char *qualifier = text_equal(field->key, field->name) ? field->qualifier : field->name;
    return qualifier ? text_format(arena, "(%s) %s", qualifier, field->value) : field->value;
}

static void compare_pair(Comparison *comparison, const Scope *scope, const Field *older,
                         const Field *newer)
{
    Arena *arena = comparison->arena;
    if (older->target && newer->target) {
        Draft *draft = draft_change(comparison, scope, newer->name, older->value, newer->value);
        draft->targets[OLD] = older->target;
        draft->targets[NEW] = newer->target;
        LIST_PUSH(arena, comparison->references, draft);
        return;
    }
    if (older->meaning == newer->meaning || (older->pattern && older->pattern == newer->pattern)) {
        return;
    }
    if (older->is_open || newer->is_open || (older->is_habit && newer->is_habit)) {
        note_unknown(comparison, scope, newer);
        return;
    }
    const char *title = field_title(arena, newer);
    if (*newer->key == '{' || text_equal(field_title(arena, older), title)) {
        draft_change(comparison, scope, title, older->value, newer->value);
    } else {
        draft_change(comparison, scope, newer->key, qualified_value(arena, older),
                     qualified_value(arena, newer));
    }
}

// The fields of one key.
typedef struct {
    Field *const *fields[SIDE_COUNT];
    size_t counts[SIDE_COUNT];
} Namesakes;

static uint64_t meaning_of(const void *context, Side side, size_t index)
{
    return ((const Namesakes *)context)->fields[side][index]->meaning;
}

static uint64_t title_of(const void *context, Side side, size_t index)
{
    const Field *field = ((const Namesakes *)context)->fields[side][index];
    return hash_add(hash_text(field->name), hash_text(field->qualifier));
}

static uint64_t anything(const void *context, Side side, size_t index)
{
    (void)context, (void)side, (void)index;
    return 1;
}

static void compare_namesakes(Comparison *comparison, const Scope *scope, const Namesakes *group)
{
    if (group->counts[OLD] == 1 && group->counts[NEW] == 1) {
        compare_pair(comparison, scope, group->fields[OLD][0], group->fields[NEW][0]);
        return;
    }
    Pairing pairing = pairing_new(comparison->arena, group->counts[OLD], group->counts[NEW]);
    pairing_by_hash(&pairing, meaning_of, group);
    pairing_by_hash(&pairing, title_of, group);
    pairing_by_hash(&pairing, anything, group);
    const Pair *pairs = pairing_in_order(&pairing);
    for (size_t i = 0; i < pairing_size(&pairing); i++) {
        const size_t *index = pairs[i].index;
        if (index[OLD] != NO_PARTNER && index[NEW] != NO_PARTNER) {
            compare_pair(comparison, scope, group->fields[OLD][index[OLD]],
                         group->fields[NEW][index[NEW]]);
        } else {
            const Side side = index[OLD] == NO_PARTNER ? NEW : OLD;
            compare_lone(comparison, scope, group->fields[side][index[side]], side);
        }
    }
}

void compare_fields(Comparison *comparison, const Scope *scope, const Record *older,
                    const Record *newer)
{
    const FieldList lists[SIDE_COUNT] = {older->fields, newer->fields};
    size_t next[SIDE_COUNT] = {0};
    while (next[OLD] < lists[OLD].count || next[NEW] < lists[NEW].count) {
        const char *key = NULL;
        for (Side side = OLD; side < SIDE_COUNT; side++) {
            const char *own =
                next[side] < lists[side].count ? lists[side].items[next[side]]->key : NULL;
            key = own && (!key || strcmp(own, key) < 0) ? own : key;
        }
        Namesakes group = {0};
        for (Side side = OLD; side < SIDE_COUNT; side++) {
            for (; next[side] < lists[side].count &&
                   text_equal(lists[side].items[next[side]]->key, key);
                 next[side]++) {
                if (!group.counts[side]++) {
                    group.fields[side] = &lists[side].items[next[side]];
                }
            }
        }
        compare_namesakes(comparison, scope, &group);
    }
}
