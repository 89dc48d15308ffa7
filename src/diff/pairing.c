#include "diff/pairing.h"

#include "base/map.h"

typedef struct Waiting {
    uint64_t hash;
    size_t index;
    struct Waiting *next;  // of the same hash
    struct Waiting *first; // these two only in the one that the map holds
    struct Waiting *last;
} Waiting;

Pairing pairing_new(Arena *arena, size_t old_count, size_t new_count)
{
    size_t *partners = ARENA_ARRAY(arena, size_t, old_count + new_count + 1);
    for (size_t i = 0; i < old_count + new_count; i++) {
        partners[i] = NO_PARTNER;
    }
    return (Pairing){arena, {old_count, new_count}, {partners, partners + old_count}};
}

bool pairing_join(Pairing *pairing, size_t old_index, size_t new_index)
{
    if (pairing->partners[OLD][old_index] != NO_PARTNER ||
        pairing->partners[NEW][new_index] != NO_PARTNER) {
        return false;
    }
    pairing->partners[OLD][old_index] = new_index;
    pairing->partners[NEW][new_index] = old_index;
    pairing->pair_count++;
    return true;
}

void pairing_by_hash(Pairing *pairing,
                     uint64_t (*hash_of)(const void *context, Side side, size_t index),
                     const void *context)
{
    if (pairing->pair_count == pairing->counts[OLD] ||
        pairing->pair_count == pairing->counts[NEW]) {
        return;
    }
    if (pairing->counts[OLD] == 1 && pairing->counts[NEW] == 1) {
        if (hash_of(context, OLD, 0) && hash_of(context, OLD, 0) == hash_of(context, NEW, 0)) {
            pairing_join(pairing, 0, 0);
        }
        return;
    }
    Map queues = {0};
    for (size_t i = 0; i < pairing->counts[OLD]; i++) {
        const uint64_t hash =
            pairing->partners[OLD][i] == NO_PARTNER ? hash_of(context, OLD, i) : 0;
        if (!hash) {
            continue;
        }
        Waiting *waiting = ARENA_NEW(pairing->arena, Waiting);
        *waiting = (Waiting){.hash = hash, .index = i, .first = waiting, .last = waiting};
        Waiting *queue =
            map_add_bytes(pairing->arena, &queues, &waiting->hash, sizeof hash, waiting);
        if (queue) {
            queue->last = queue->last->next = waiting;
        }
    }
    for (size_t i = 0; i < pairing->counts[NEW]; i++) {
        const uint64_t hash =
            pairing->partners[NEW][i] == NO_PARTNER ? hash_of(context, NEW, i) : 0;
        Waiting *queue = map_get_bytes(&queues, &hash, sizeof hash);
        if (queue && queue->first) {
            pairing_join(pairing, queue->first->index, i);
            queue->first = queue->first->next;
        }
    }
}

typedef struct {
    const RecordList *records;
    Clue clue;
} ClueSearch;

static uint64_t clue_of(const void *context, Side side, size_t index)
{
    const ClueSearch *search = context;
    return search->records[side].items[index]->clues[search->clue];
}

void pairing_by_clue(Pairing *pairing, const RecordList *records, Clue clue)
{
    pairing_by_hash(pairing, clue_of, &(ClueSearch){records, clue});
}

Pairing pair_records(Arena *arena, const RecordList *records)
{
    Pairing pairing = pairing_new(arena, records[OLD].count, records[NEW].count);
    for (Clue clue = 0; clue < CLUE_COUNT; clue++) {
        pairing_by_clue(&pairing, records, clue);
    }
    return pairing;
}

size_t pairing_size(const Pairing *pairing)
{
    return pairing->counts[OLD] + pairing->counts[NEW] - pairing->pair_count;
}

static Pair *add_gone_from(const Pairing *pairing, size_t old_index, Pair *next)
{
    for (; old_index < pairing->counts[OLD] && pairing->partners[OLD][old_index] == NO_PARTNER;
         old_index++) {
        *next++ = (Pair){{old_index, NO_PARTNER}};
    }
    return next;
}

const Pair *pairing_in_order(const Pairing *pairing)
{
    Pair *pairs = ARENA_ARRAY(pairing->arena, Pair, pairing_size(pairing) + 1);
    Pair *next = add_gone_from(pairing, 0, pairs);
    for (size_t i = 0; i < pairing->counts[NEW]; i++) {
        const size_t partner = pairing->partners[NEW][i];
        *next++ = (Pair){{partner, i}};
        next = partner == NO_PARTNER ? next : add_gone_from(pairing, partner + 1, next);
    }
    return pairs;
}
