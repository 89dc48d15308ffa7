// Thousands of definitions may each be used by the same thousands of variables, through one value
// list or ItemDef. So the users behind a much-shared record are found once, and linked to.
#include <string.h>

#include "base/text.h"
#include "diff/comparison.h"

enum {
    GROWTH = 16, // of the holders that a record may have, from one layer of users to the next
};

typedef struct {
    Arena *arena;
    size_t most_holders;
    Map *seen;
    RecordList subjects;
    RecordList crowded; // left to the next layer
} Search;

static void visit(Search *search, Record *const *slot);

static void visit_holders(Search *search, Record *record)
{
    if (record->holders.count > search->most_holders) {
        LIST_PUSH(search->arena, search->crowded, record);
        return;
    }
    for (size_t i = 0; i < record->holders.count; i++) {
        visit(search, &record->holders.items[i]);
    }
}

static void visit(Search *search, Record *const *slot)
{
    Record *record = *slot;
    if (map_add_bytes(search->arena, search->seen, (const void *)slot, sizeof *slot, record)) {
        return;
    }
    if (record->role != RECORD_SUBJECT) {
        visit_holders(search, record);
        return;
    }
    LIST_PUSH(search->arena, search->subjects, record);
    // A value names only the first of the variables that share its list.
    const Record *list = record->variable ? record->holders.items[0] : NULL;
    if (list && list->role == RECORD_GROUP && list->holders.count > 1) {
        visit(search, &record->holders.items[0]);
    }
}

static int compare_addresses(const void *left_slot, const void *right_slot)
{
    return memcmp(left_slot, right_slot, sizeof(Record *));
}

static bool is_among(const Users *users, const Record *subject)
{
    while (users && !map_get_bytes(&users->seen, (const void *)&subject, sizeof subject)) {
        users = users->rest;
    }
    return users != NULL;
}

static const Users *find_users(Comparison *comparison, RecordList records, size_t most_holders)
{
    Arena *arena = comparison->arena;
    Users *users = ARENA_NEW(arena, Users);
    Search search = {.arena = arena, .most_holders = most_holders, .seen = &users->seen};
    FOR_EACH (Record, record, records) {
        visit_holders(&search, record);
    }
    if (search.crowded.count) {
        LIST_SORT(search.crowded, compare_addresses);
        const void *key = (const void *)search.crowded.items;
        const size_t size = search.crowded.count * sizeof(Record *);
        users->rest = map_get_bytes(&comparison->crowds, key, size);
        if (!users->rest) {
            users->rest = find_users(comparison, search.crowded, most_holders * GROWTH);
            map_add_bytes(arena, &comparison->crowds, key, size, users->rest);
        }
    }
    FOR_EACH (const Record, user, search.subjects) {
        if (!is_among(users->rest, user)) {
            LIST_PUSH(arena, users->labels,
                      subject_label(arena, user->noun, user->dataset, user->variable, user->name));
        }
    }
    LIST_SORT(users->labels, list_compare_strings);
    return users;
}

const Users *users_of(Comparison *comparison, RecordList definitions)
{
    // A definition is named once for each pair that it is part of.
    RecordList distinct = {0};
    Map seen = {0};
    for (size_t i = 0; i < definitions.count; i++) {
        Record *const *slot = &definitions.items[i];
        if (!map_add_bytes(comparison->arena, &seen, (const void *)slot, sizeof *slot, *slot)) {
            LIST_PUSH(comparison->arena, distinct, *slot);
        }
    }
    return find_users(comparison, distinct, GROWTH);
}

size_t users_count(const Users *users)
{
    return users ? users->labels.count + users_count(users->rest) : 0;
}

StringList users_first(Arena *arena, const Users *users, size_t most)
{
    StringList first = {0};
    if (!users) {
        return first;
    }
    const StringList own = users->labels;
    const StringList rest = users_first(arena, users->rest, most);
    for (size_t i = 0, j = 0; first.count < most && first.count < own.count + rest.count;) {
        const bool is_own =
            j == rest.count || (i < own.count && strcmp(own.items[i], rest.items[j]) < 0);
        LIST_PUSH(arena, first, is_own ? own.items[i++] : rest.items[j++]);
    }
    return first;
}
