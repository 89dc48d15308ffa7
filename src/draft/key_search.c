#include "draft/key_search.h"

#include <string.h>

#include "base/hash.h"
#include "base/text.h"
#include "draft/name_pattern.h"

enum {
    MOST_HELD_HASHES = 4 * 1024 * 1024,
    WORKING_HASHES_PER_ROW = 4,
    MOST_CANDIDATES = 64,
    MOST_SUBJECTS = 1000000,
};

// A column that may be a key.
typedef struct {
    const Column *column;
    uint64_t *hashes; // of the rows that are held
    bool has_values;
    bool is_needed; // a detail that has told rows apart
} Candidate;

typedef LIST(Candidate) CandidateList;

typedef enum {
    PROPOSAL_STATED,
    PROPOSAL_NATURAL,
    PROPOSAL_COUNTED,
    PROPOSAL_SUBJECT,
    PROPOSAL_COUNT,
} ProposalKind;

typedef struct {
    CandidateList always;
    CandidateList details; // as many as it takes
    bool has_failed;
} Proposal;

struct KeySearch {
    Arena *arena;
    const DataTable *table;
    CandidateList candidates;
    Proposal proposals[PROPOSAL_COUNT];
    Candidate *subject; // may be NULL
    size_t held;
    size_t capacity;
    size_t most_held;
    Map judged_subjects; // by hash: those whose rows are no longer held
    bool has_lost_track;
};

// NULL if there are too many.
static Candidate *candidate_for(KeySearch *search, const Column *column)
{
    FOR_EACH (Candidate, known, search->candidates) {
        if (known->column == column) {
            return known;
        }
    }
    if (search->candidates.count == MOST_CANDIDATES) {
        return NULL;
    }
    Candidate *candidate = ARENA_NEW(search->arena, Candidate);
    candidate->column = column;
    LIST_PUSH(search->arena, search->candidates, candidate);
    return candidate;
}

// Adds the columns that the patterns match, in the patterns' order, until the list has `most`.
static void add_matches(KeySearch *search, CandidateList *list, StringList patterns, size_t most)
{
    Arena *arena = search->arena;
    FOR_EACH (const char, pattern, patterns) {
        FOR_EACH (const Column, column, search->table->columns) {
            const char *name = text_upper(arena, column->name);
            Candidate *candidate = list->count < most && pattern_matches(pattern, name) &&
                                           data_table_column(arena, search->table, name) == column
                                       ? candidate_for(search, column)
                                       : NULL;
            if (candidate) {
                LIST_PUSH(arena, *list, candidate);
            }
        }
    }
}

static void propose_stated(KeySearch *search, Proposal *proposal)
{
    for (int number = 1; number <= MOST_CANDIDATES / 2; number++) {
        FOR_EACH (const Column, column, search->table->columns) {
            Candidate *key = column->key_sequence == number ? candidate_for(search, column) : NULL;
            if (key) {
                LIST_PUSH(search->arena, proposal->always, key);
            }
        }
    }
    proposal->has_failed = !proposal->always.count;
}

static void propose_natural(KeySearch *search, Proposal *proposal, const char *dataset)
{
    Arena *arena = search->arena;
    CandidateList *keys = &proposal->always;
    const char *usual = terms_note(&terms_draft_usual_keys, dataset);
    add_matches(search, keys, usual ? text_split(arena, usual, " ") : terms_draft_key_owners.values,
                SIZE_MAX);
    const size_t owner_count = keys->count;
    add_matches(search, keys, terms_draft_key_topics.values, usual ? 0 : owner_count + 1);
    if (keys->count > owner_count) {
        const char *topic = text_upper(arena, keys->items[owner_count]->column->name);
        add_matches(search, keys,
                    pattern_names(arena, pattern_note(&terms_draft_key_topics, topic), topic),
                    SIZE_MAX);
    }
    add_matches(search, &proposal->details, terms_draft_key_details.values, SIZE_MAX);
}

KeySearch *key_search_start(Arena *arena, const char *dataset, const DataTable *table)
{
    KeySearch *search = ARENA_NEW(arena, KeySearch);
    *search = (KeySearch){arena, table};
    const Column *subject = data_table_column(arena, table, "USUBJID");
    search->subject = subject ? candidate_for(search, subject) : NULL;
    propose_stated(search, &search->proposals[PROPOSAL_STATED]);

    add_matches(search, &search->proposals[PROPOSAL_SUBJECT].always, terms_draft_key_owners.values,
                SIZE_MAX);
    CandidateList *counted = &search->proposals[PROPOSAL_COUNTED].always;
    add_matches(search, counted, terms_draft_key_owners.values, SIZE_MAX);
    const size_t owner_count = counted->count;
    add_matches(search, counted, terms_draft_key_counters.values, owner_count + 1);
    search->proposals[PROPOSAL_COUNTED].has_failed = counted->count == owner_count;

    propose_natural(search, &search->proposals[PROPOSAL_NATURAL], dataset);
    search->most_held = MOST_HELD_HASHES / (search->candidates.count + WORKING_HASHES_PER_ROW);
    return search;
}

// The first rows that are held, by the keys chosen so far.
typedef struct {
    size_t count;
    uint64_t *hashes;
    uint64_t *slots; // twice as many; 0 is empty
} Partition;

static void add_key(const Partition *rows, const Candidate *key)
{
    for (size_t i = 0; i < rows->count; i++) {
        rows->hashes[i] = hash_add(rows->hashes[i], key->hashes[i]);
    }
}

// With one more key, unless that is NULL.
static size_t count_distinct(const Partition *rows, const Candidate *key)
{
    const size_t slot_count = rows->count * 2;
    memset(rows->slots, 0, slot_count * sizeof *rows->slots);
    size_t distinct = 0;
    for (size_t i = 0; i < rows->count; i++) {
        const uint64_t hash = hash_add(rows->hashes[i], key ? key->hashes[i] : 0) | 1;
        size_t at = (size_t)((hash >> 32) * slot_count >> 32);
        while (rows->slots[at] && rows->slots[at] != hash) {
            at = at + 1 == slot_count ? 0 : at + 1;
        }
        distinct += !rows->slots[at];
        rows->slots[at] = hash;
    }
    return distinct;
}

static size_t count_by_keys(const Proposal *proposal, const Partition *rows)
{
    memset(rows->hashes, 0, rows->count * sizeof *rows->hashes);
    FOR_EACH (const Candidate, key, proposal->always) {
        add_key(rows, key);
    }
    FOR_EACH (const Candidate, detail, proposal->details) {
        if (detail->is_needed) {
            add_key(rows, detail);
        }
    }
    return count_distinct(rows, NULL);
}

// Keys are only added, so rows that were judged before stay apart.
static void judge_proposal(Proposal *proposal, const Partition *rows)
{
    size_t distinct = count_by_keys(proposal, rows);
    FOR_EACH (Candidate, detail, proposal->details) {
        const size_t with_it = distinct < rows->count ? count_distinct(rows, detail) : 0;
        if (with_it > distinct) {
            distinct = with_it;
            detail->is_needed = true;
            add_key(rows, detail);
        }
    }
    proposal->has_failed = distinct < rows->count;
}

// Takes out the details that a later one has made needless.
static void prune(const Proposal *proposal, const Partition *rows)
{
    FOR_EACH (Candidate, detail, proposal->details) {
        if (detail->is_needed) {
            detail->is_needed = false;
            detail->is_needed = count_by_keys(proposal, rows) < rows->count;
        }
    }
}

static void judge_rows(KeySearch *search, size_t count)
{
    Arena *scope = arena_new_child(search->arena);
    const Partition rows = {count, ARENA_ARRAY(scope, uint64_t, count),
                            ARENA_ARRAY(scope, uint64_t, 2 * count)};
    for (ProposalKind kind = 0; kind < PROPOSAL_COUNT; kind++) {
        if (!search->proposals[kind].has_failed) {
            judge_proposal(&search->proposals[kind], &rows);
        }
    }
    if (count == search->held && !search->judged_subjects.count) {
        prune(&search->proposals[PROPOSAL_NATURAL], &rows);
    }
    arena_free(scope);
}

// Whether any of the held rows is of a subject whose other rows are gone.
static bool has_returning_subject(const KeySearch *search)
{
    for (size_t i = 0; search->judged_subjects.count && i < search->held; i++) {
        if (map_get_bytes(&search->judged_subjects, &search->subject->hashes[i],
                          sizeof(uint64_t))) {
            return true;
        }
    }
    return false;
}

// Judges and forgets the rows of all subjects but the last, who may have more.
static bool make_room(KeySearch *search)
{
    const uint64_t *subjects = search->subject ? search->subject->hashes : NULL;
    size_t count = subjects ? search->held : 0;
    while (count && subjects[count - 1] == subjects[search->held - 1]) {
        count--;
    }
    if (count < search->held / 4 || !count || has_returning_subject(search)) {
        return false;
    }
    judge_rows(search, count);
    for (size_t i = 0; i < count; i++) {
        if (!map_get_bytes(&search->judged_subjects, &subjects[i], sizeof(uint64_t))) {
            uint64_t *kept = ARENA_NEW(search->arena, uint64_t);
            *kept = subjects[i];
            map_add_bytes(search->arena, &search->judged_subjects, kept, sizeof *kept, kept);
        }
    }
    search->held -= count;
    FOR_EACH (const Candidate, candidate, search->candidates) {
        memmove(candidate->hashes, candidate->hashes + count, search->held * sizeof(uint64_t));
    }
    return search->judged_subjects.count <= MOST_SUBJECTS;
}

// In two steps, so that a small dataset takes little.
static void grow(KeySearch *search)
{
    search->capacity = search->capacity ? search->most_held : (size_t)8 * BLOCK_MOST_ROWS;
    FOR_EACH (Candidate, candidate, search->candidates) {
        uint64_t *larger = ARENA_ARRAY(search->arena, uint64_t, search->capacity);
        candidate->hashes = search->held
                                ? memcpy(larger, candidate->hashes, search->held * sizeof *larger)
                                : larger;
    }
}

void key_search_block(KeySearch *search, const RowBlock *block, CellCache *cells)
{
    if (!search->has_lost_track && search->held + block->row_count > search->capacity) {
        if (search->capacity < search->most_held) {
            grow(search);
        } else {
            search->has_lost_track = !make_room(search);
        }
    }
    if (search->has_lost_track) {
        return;
    }
    FOR_EACH (Candidate, candidate, search->candidates) {
        KnownCell *const *column = cell_cache_column(cells, candidate->column);
        for (size_t i = 0; i < block->row_count; i++) {
            candidate->hashes[search->held + i] = known_hash(column[i]);
            candidate->has_values |= column[i]->cell.kind != CELL_MISSING;
        }
    }
    search->held += block->row_count;
}

// Empty unless they are proven. A column without values tells no rows apart.
static ColumnList keys_of(Arena *arena, const KeySearch *search, ProposalKind kind)
{
    const Proposal *proposal = &search->proposals[kind];
    ColumnList keys = {0};
    bool has_subject = false;
    FOR_EACH (const Candidate, key, proposal->always) {
        has_subject |= key == search->subject;
        if (key->has_values || kind == PROPOSAL_STATED) {
            LIST_PUSH(arena, keys, key->column);
        }
    }
    FOR_EACH (const Candidate, detail, proposal->details) {
        if (detail->is_needed) {
            LIST_PUSH(arena, keys, detail->column);
        }
    }
    const bool is_proven = !proposal->has_failed && (has_subject || !search->judged_subjects.count);
    return is_proven ? keys : (ColumnList){0};
}

FoundKeys key_search_finish(Arena *arena, KeySearch *search)
{
    if (search->has_lost_track || has_returning_subject(search)) {
        return (FoundKeys){.obstacle = "it is too large to search unless it is sorted by USUBJID"};
    }
    if (!search->held) {
        return (FoundKeys){.obstacle = "it has no rows"};
    }
    judge_rows(search, search->held);
    for (ProposalKind kind = 0; kind < PROPOSAL_COUNT; kind++) {
        const ColumnList keys = keys_of(arena, search, kind);
        if (keys.count) {
            return (FoundKeys){keys, keys_of(arena, search, PROPOSAL_SUBJECT)};
        }
    }
    return (FoundKeys){.obstacle = "none of the usual variables tell its rows apart"};
}
