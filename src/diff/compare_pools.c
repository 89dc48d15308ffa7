// Shared definitions. Their names may be absent, repeated or made from OIDs, so they are paired
// first of all by who uses them.
#include "base/hash.h"
#include "base/text.h"
#include "diff/comparison.h"

// Two definitions that the same references lead to.
typedef struct {
    const Record *ends[SIDE_COUNT];
    DraftList references;
} Edge;

// Pairs of definitions that changed in the same way, and are reported as one.
typedef struct {
    uint64_t identities[SIDE_COUNT];
    size_t first_draft;
    size_t end_draft;
    RecordList records[SIDE_COUNT];
} Revision;

typedef struct {
    Comparison *comparison;
    Pool pool;
    RecordList records[SIDE_COUNT];
    uint64_t *identities[SIDE_COUNT]; // by index
    LIST(Edge) edges;
    Pairing pairing;
    Map revisions_by_identities;
    LIST(Revision) revisions;
} Shared;

// The most used first, and whichever side is the old one, in the same order.
static int compare_edges(const void *left_slot, const void *right_slot)
{
    const Edge *left = *(const Edge *const *)left_slot;
    const Edge *right = *(const Edge *const *)right_slot;
    if (left->references.count != right->references.count) {
        return left->references.count > right->references.count ? -1 : 1;
    }
    const uint64_t lefts = left->ends[OLD]->clues[CLUE_ALL] + left->ends[NEW]->clues[CLUE_ALL];
    const uint64_t rights = right->ends[OLD]->clues[CLUE_ALL] + right->ends[NEW]->clues[CLUE_ALL];
    if (lefts != rights) {
        return lefts < rights ? -1 : 1;
    }
    return left->ends[OLD]->index + left->ends[NEW]->index <
                   right->ends[OLD]->index + right->ends[NEW]->index
               ? -1
               : 1;
}

static void gather_edges(Shared *shared)
{
    Arena *arena = shared->comparison->arena;
    const RecordList olds = shared->records[OLD];
    Map by_ends = {0};
    FOR_EACH (Draft, draft, shared->comparison->references) {
        const Record *older = draft->targets[OLD];
        if (older->index >= olds.count || olds.items[older->index] != older) {
            continue;
        }
        Edge *edge = map_get_bytes(&by_ends, (const void *)draft->targets, sizeof draft->targets);
        if (!edge) {
            edge = ARENA_NEW(arena, Edge);
            *edge = (Edge){.ends = {older, draft->targets[NEW]}};
            map_add_bytes(arena, &by_ends, (const void *)edge->ends, sizeof edge->ends, edge);
            LIST_PUSH(arena, shared->edges, edge);
        }
        LIST_PUSH(arena, edge->references, draft);
    }
    LIST_SORT(shared->edges, compare_edges);
}

static void pair_edges_by(Shared *shared, Clue clue)
{
    FOR_EACH (const Edge, edge, shared->edges) {
        const uint64_t hash = edge->ends[OLD]->clues[clue];
        if (hash && hash == edge->ends[NEW]->clues[clue]) {
            pairing_join(&shared->pairing, edge->ends[OLD]->index, edge->ends[NEW]->index);
        }
    }
}

// Two codelists with neither a name nor a term in common are no revision of each other.
static bool may_be_revision(Arena *arena, const Record *older, const Record *newer)
{
    if (!older->members.count && !newer->members.count) {
        return true;
    }
    return pair_records(arena, (RecordList[]){older->members, newer->members}).pair_count > 0;
}

static void pair_remaining_edges(Shared *shared)
{
    Pairing *pairing = &shared->pairing;
    // Each gets one try, so that a long codelist is not read for each of many edges.
    Pairing tried = pairing_new(pairing->arena, pairing->counts[OLD], pairing->counts[NEW]);
    FOR_EACH (const Edge, edge, shared->edges) {
        const size_t older = edge->ends[OLD]->index;
        const size_t newer = edge->ends[NEW]->index;
        if (pairing->partners[OLD][older] == NO_PARTNER &&
            pairing->partners[NEW][newer] == NO_PARTNER && pairing_join(&tried, older, newer) &&
            may_be_revision(pairing->arena, edge->ends[OLD], edge->ends[NEW])) {
            pairing_join(pairing, older, newer);
        }
    }
}

// An OID tells only where nothing else can.
static uint64_t oid_if_unused(const void *context, Side side, size_t index)
{
    const Record *record = ((const Shared *)context)->records[side].items[index];
    return record->holders.count ? 0 : record->clues[CLUE_LAST];
}

// Even a name that is made from an OID tells twins apart.
static uint64_t name_and_content(const void *context, Side side, size_t index)
{
    const Record *record = ((const Shared *)context)->records[side].items[index];
    return hash_add(record->digest, hash_text(record->name));
}

static void pair_definitions(Shared *shared)
{
    Pairing *pairing = &shared->pairing;
    pair_edges_by(shared, CLUE_ALL);
    pair_edges_by(shared, CLUE_NAME);
    pair_edges_by(shared, CLUE_CONTENT);
    pairing_by_hash(pairing, name_and_content, shared);
    pairing_by_clue(pairing, shared->records, CLUE_ALL);
    pairing_by_clue(pairing, shared->records, CLUE_NAME);
    pair_remaining_edges(shared);
    pairing_by_clue(pairing, shared->records, CLUE_CONTENT);
    pairing_by_clue(pairing, shared->records, CLUE_LIKENESS);
    pairing_by_hash(pairing, oid_if_unused, shared);
}

static Revision *revision_of(const Shared *shared, size_t older, size_t newer)
{
    const uint64_t key[SIDE_COUNT] = {shared->identities[OLD][older],
                                      shared->identities[NEW][newer]};
    return map_get_bytes(&shared->revisions_by_identities, key, sizeof key);
}

static Revision *add_revision(Shared *shared, const Record *older, const Record *newer)
{
    Comparison *comparison = shared->comparison;
    Revision *revision = ARENA_NEW(comparison->arena, Revision);
    revision->first_draft = comparison->drafts.count;
    compare_topic(comparison, older, newer);
    revision->end_draft = comparison->drafts.count;
    LIST_PUSH(comparison->arena, shared->revisions, revision);
    return revision;
}

static void compare_partners(Shared *shared, Record *older, Record *newer)
{
    Arena *arena = shared->comparison->arena;
    Revision *revision = revision_of(shared, older->index, newer->index);
    if (!revision) {
        revision = add_revision(shared, older, newer);
        revision->identities[OLD] = shared->identities[OLD][older->index];
        revision->identities[NEW] = shared->identities[NEW][newer->index];
        map_add_bytes(arena, &shared->revisions_by_identities, revision->identities,
                      sizeof revision->identities, revision);
    }
    LIST_PUSH(arena, revision->records[OLD], older);
    LIST_PUSH(arena, revision->records[NEW], newer);
}

// Whether a definition without a partner says anything that the other side does not.
static bool is_news(const Shared *shared, const Map *others, const Record *record, Side side)
{
    // These are shown where they are used.
    if ((shared->pool == POOL_METHODS || shared->pool == POOL_COMMENTS) && record->holders.count) {
        return false;
    }
    const Outline *other = shared->comparison->outlines[other_side(side)];
    if (shared->pool == POOL_UNUSED &&
        map_get_bytes(&other->in_use, &record->clues[CLUE_LIKENESS], sizeof(uint64_t))) {
        return false;
    }
    return !map_get_bytes(others, &shared->identities[side][record->index], sizeof(uint64_t));
}

static void compare_definitions(Shared *shared)
{
    Arena *arena = shared->comparison->arena;
    Map present[SIDE_COUNT] = {0};
    for (Side side = OLD; side < SIDE_COUNT; side++) {
        shared->identities[side] = ARENA_ARRAY(arena, uint64_t, shared->records[side].count + 1);
        FOR_EACH (const Record, record, shared->records[side]) {
            uint64_t *identity = &shared->identities[side][record->index];
            *identity = record_identity(record);
            map_add_bytes(arena, &present[side], identity, sizeof *identity, record);
        }
    }
    const Pair *pairs = pairing_in_order(&shared->pairing);
    for (size_t i = 0; i < pairing_size(&shared->pairing); i++) {
        const size_t *index = pairs[i].index;
        const Side side = index[OLD] == NO_PARTNER ? NEW : OLD;
        Record *record = shared->records[side].items[index[side]];
        if (side == OLD && index[NEW] != NO_PARTNER) {
            compare_partners(shared, record, shared->records[NEW].items[index[NEW]]);
        } else if (is_news(shared, &present[other_side(side)], record, side)) {
            Revision *revision =
                add_revision(shared, side == OLD ? record : NULL, side == NEW ? record : NULL);
            LIST_PUSH(arena, revision->records[side], record);
        }
    }
}

// The references of an edge are no change if what they lead to is the same, or has been reported.
static void judge_edge(Shared *shared, const Edge *edge)
{
    Arena *arena = shared->comparison->arena;
    const size_t older = edge->ends[OLD]->index;
    const size_t newer = edge->ends[NEW]->index;
    Revision *revision = revision_of(shared, older, newer);
    if (revision) {
        LIST_PUSH(arena, revision->records[NEW], shared->records[NEW].items[newer]);
    }
    // A method's identity also depends on whether its name repeats its OID.
    const bool is_twin = shared->pool == POOL_METHODS && name_and_content(shared, OLD, older) ==
                                                             name_and_content(shared, NEW, newer);
    const bool is_settled =
        revision || is_twin || shared->identities[OLD][older] == shared->identities[NEW][newer];
    const Change *first = &edge->references.items[0]->change;
    const bool looks_same = !is_settled && text_equal(first->values[OLD], first->values[NEW]);
    const char *summaries[SIDE_COUNT] = {0};
    for (Side side = OLD; looks_same && side < SIDE_COUNT; side++) {
        summaries[side] = record_summary(arena, edge->ends[side]);
    }
    const bool needs_names = looks_same && text_equal(summaries[OLD], summaries[NEW]);
    for (Side side = OLD; needs_names && side < SIDE_COUNT; side++) {
        summaries[side] =
            text_format(arena, "%s: %s", text_or(edge->ends[side]->name, "?"), summaries[side]);
    }
    FOR_EACH (Draft, draft, edge->references) {
        draft->is_dropped = is_settled;
        for (Side side = OLD; looks_same && side < SIDE_COUNT; side++) {
            draft->change.values[side] = summaries[side];
        }
    }
}

static void name_users(const Shared *shared, const Revision *revision)
{
    if (revision->first_draft == revision->end_draft) {
        return;
    }
    const Users *users = users_of(shared->comparison, revision->records[NEW]);
    users = users_count(users) ? users : users_of(shared->comparison, revision->records[OLD]);
    for (size_t i = revision->first_draft; i < revision->end_draft; i++) {
        shared->comparison->drafts.items[i]->users = users;
    }
}

void compare_pool(Comparison *comparison, Pool pool)
{
    Shared shared = {.comparison = comparison,
                     .pool = pool,
                     .records = {comparison->outlines[OLD]->pools[pool],
                                 comparison->outlines[NEW]->pools[pool]}};
    shared.pairing =
        pairing_new(comparison->arena, shared.records[OLD].count, shared.records[NEW].count);
    gather_edges(&shared);
    pair_definitions(&shared);
    compare_definitions(&shared);
    FOR_EACH (const Edge, edge, shared.edges) {
        judge_edge(&shared, edge);
    }
    FOR_EACH (const Revision, revision, shared.revisions) {
        name_users(&shared, revision);
    }
}
