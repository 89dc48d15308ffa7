// Finding each record's counterpart on the other side, in linear time.
#ifndef DL_DIFF_PAIRING_H
#define DL_DIFF_PAIRING_H

#include "diff/record.h"

#define NO_PARTNER SIZE_MAX

typedef enum {
    OLD,
    NEW,
    SIDE_COUNT,
} Side;

static inline Side other_side(Side side)
{
    return side == OLD ? NEW : OLD;
}

typedef struct {
    Arena *arena;
    size_t counts[SIDE_COUNT];
    size_t *partners[SIDE_COUNT]; // for each, its partner's index on the other side
    size_t pair_count;
} Pairing;

Pairing pairing_new(Arena *arena, size_t old_count, size_t new_count);

// False, and nothing is done, if either has a partner.
bool pairing_join(Pairing *pairing, size_t old_index, size_t new_index);

// Joins those without a partner whose hashes are equal and not 0, the first with the first.
void pairing_by_hash(Pairing *pairing,
                     uint64_t (*hash_of)(const void *context, Side side, size_t index),
                     const void *context);

// `records` has a list for each side.
void pairing_by_clue(Pairing *pairing, const RecordList *records, Clue clue);

// By each clue in turn.
Pairing pair_records(Arena *arena, const RecordList *records);

typedef struct {
    size_t index[SIDE_COUNT]; // NO_PARTNER on the side that lacks it
} Pair;

static inline Record *paired_record(const RecordList *records, Pair pair, Side side)
{
    return pair.index[side] >= records[side].count ? NULL : records[side].items[pair.index[side]];
}

// All of both sides in the new side's order, with each that is gone behind its old neighbour.
// There are pairing_size() of them.
NEVER_NULL const Pair *pairing_in_order(const Pairing *pairing);
size_t pairing_size(const Pairing *pairing);

#endif
