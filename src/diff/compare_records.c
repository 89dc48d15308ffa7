#include "base/buffer.h"
#include "base/text.h"
#include "diff/comparison.h"

enum {
    LONGEST_NAME_IN_ORDER = 200,
};

static void compare_children(Comparison *comparison, const Scope *scope, const RecordList *lists,
                             const char *order_name);

static Scope scope_of(const Scope *outer, const Record *record)
{
    Scope scope = *outer;
    scope.qualifier = text_or(record->qualifier, outer->qualifier);
    if (record->role == RECORD_ENTRY) {
        scope.place.kind = record->noun;
        scope.place.entry = record->name;
    } else if (record->role == RECORD_SUBJECT) {
        // A value's own dataset and variable are the first of those that share its list.
        scope.place = (Place){.kind = record->noun,
                              .dataset = text_or(outer->place.dataset, record->dataset),
                              .variable = text_or(outer->place.variable, record->variable),
                              .name = record->name};
    }
    return scope;
}

static void compare_content(Comparison *comparison, const Scope *scope, const Record *older,
                            const Record *newer)
{
    compare_fields(comparison, scope, older, newer);
    compare_children(comparison, scope, (RecordList[]){older->parts, newer->parts}, NULL);
    compare_children(comparison, scope, (RecordList[]){older->members, newer->members},
                     text_or(newer->order_name, older->order_name));
}

const char *place_label(Arena *arena, const Place *place)
{
    return subject_label(arena, place->entry ? "display" : place->kind, place->dataset,
                         place->variable, place->name);
}

// False if the pair has been compared before.
static bool enter_shared(Comparison *comparison, Scope *scope, const Record *older,
                         const Record *newer)
{
    Arena *arena = comparison->arena;
    const Record *parts[SIDE_COUNT] = {older, newer};
    Sharing *sharing = map_get_bytes(&comparison->sharings, (const void *)parts, sizeof parts);
    if (sharing) {
        if (!sharing->users.labels.count) {
            LIST_PUSH(arena, sharing->users.labels, place_label(arena, &sharing->first));
        }
        LIST_PUSH(arena, sharing->users.labels, place_label(arena, &scope->place));
        return false;
    }
    sharing = ARENA_NEW(arena, Sharing);
    *sharing = (Sharing){.parts = {older, newer}, .outer = scope->sharing, .first = scope->place};
    map_add_bytes(arena, &comparison->sharings, (const void *)sharing->parts, sizeof parts,
                  sharing);
    scope->sharing = sharing;
    return true;
}

typedef struct {
    const Record *part;
    const char *text;
} Summary;

// Many may gain or lose the same part.
static const char *summary_of(Comparison *comparison, const Record *part)
{
    Arena *arena = comparison->arena;
    Summary *summary = map_get_bytes(&comparison->summaries, (const void *)&part, sizeof part);
    if (!summary) {
        summary = ARENA_NEW(arena, Summary);
        *summary = (Summary){part, record_summary(arena, part)};
        map_add_bytes(arena, &comparison->summaries, (const void *)&summary->part, sizeof part,
                      summary);
    }
    return summary->text;
}

static void report_lone(Comparison *comparison, const Scope *outer, const Record *record, Side side)
{
    Scope scope = scope_of(outer, record);
    if (record->role == RECORD_GROUP) {
        static const Record empty = {0};
        const Record *older = side == OLD ? record : &empty;
        const Record *newer = side == NEW ? record : &empty;
        if (enter_shared(comparison, &scope, older, newer)) {
            compare_content(comparison, &scope, older, newer);
        }
        return;
    }
    Change *change = &draft_change(comparison, &scope, NULL, NULL, NULL)->change;
    if (record->role == RECORD_PART) {
        change->field = text_or(record->name, record->noun);
        change->values[side] = summary_of(comparison, record);
        return;
    }
    change->type = side == NEW ? CHANGE_ADDED : CHANGE_REMOVED;
    change->values[side] = text_or(record->headline, record->name);
    change->member_count = record->members.count;
    change->details = record_details(comparison->arena, record);
}

static void compare_records(Comparison *comparison, const Scope *outer, const Record *older,
                            const Record *newer)
{
    if (!older || !newer) {
        report_lone(comparison, outer, older ? older : newer, older ? OLD : NEW);
        return;
    }
    Scope scope = scope_of(outer, newer);
    const bool is_part = newer->role == RECORD_PART || newer->role == RECORD_GROUP;
    const bool is_shared = is_part && older->holders.count > 1 && newer->holders.count > 1;
    if (!is_shared || enter_shared(comparison, &scope, older, newer)) {
        compare_content(comparison, &scope, older, newer);
    }
}

// Of those that both sides have, so that one more or less moves no other.
static void compare_order(Comparison *comparison, const Scope *scope, const RecordList *lists,
                          const Pairing *pairing, const char *order_name)
{
    bool is_same = true;
    for (size_t i = 0, least = 0; i < lists[OLD].count; i++) {
        const size_t partner = pairing->partners[OLD][i];
        is_same &= partner >= least;
        least = partner == NO_PARTNER ? least : partner;
    }
    if (is_same) {
        return;
    }
    Arena *arena = comparison->arena;
    Buffer names[SIDE_COUNT] = {{.arena = arena}, {.arena = arena}};
    for (Side side = OLD; side < SIDE_COUNT; side++) {
        for (size_t i = 0; i < lists[side].count; i++) {
            if (pairing->partners[side][i] != NO_PARTNER) {
                buffer_add_separated(
                    &names[side], ", ",
                    text_clip(arena, lists[side].items[i]->name, LONGEST_NAME_IN_ORDER));
            }
        }
    }
    draft_change(comparison, scope, order_name, buffer_text(&names[OLD]), buffer_text(&names[NEW]));
}

// Then even two of one name are each other's counterparts by their place.
static bool have_same_names(const RecordList *lists)
{
    bool is_same = lists[OLD].count == lists[NEW].count;
    for (size_t i = 0; is_same && i < lists[OLD].count; i++) {
        is_same = lists[OLD].items[i]->clues[CLUE_NAME] == lists[NEW].items[i]->clues[CLUE_NAME];
    }
    return is_same;
}

static void compare_children(Comparison *comparison, const Scope *scope, const RecordList *lists,
                             const char *order_name)
{
    if ((order_name || lists[OLD].count < 2) && have_same_names(lists)) {
        for (size_t i = 0; i < lists[OLD].count; i++) {
            compare_records(comparison, scope, lists[OLD].items[i], lists[NEW].items[i]);
        }
        return;
    }
    const Pairing pairing = pair_records(comparison->arena, lists);
    if (order_name) {
        compare_order(comparison, scope, lists, &pairing, order_name);
    }
    const Pair *pairs = pairing_in_order(&pairing);
    for (size_t i = 0; i < pairing_size(&pairing); i++) {
        compare_records(comparison, scope, paired_record(lists, pairs[i], OLD),
                        paired_record(lists, pairs[i], NEW));
    }
}

void compare_topic(Comparison *comparison, const Record *older, const Record *newer)
{
    comparison->topic++;
    comparison->topic_kind = (newer ? newer : older)->noun;
    compare_records(comparison, &(Scope){0}, older, newer);
}
