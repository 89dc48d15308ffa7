// where-overlap, without comparing every clause of a list with every other.
//
// A clause can include another only if, wherever it lists values, the other lists some of those
// too. So each clause is filed under the values that it demands, and is compared only with the
// clauses that are filed under values of its own.
#include "base/buffer.h"
#include "checks/selection.h"
#include "checks/support.h"

// Steps allowed per list. Real lists need a few per clause.
enum {
    BUDGET_PER_LIST = 1000000,
    BUDGET_PER_CLAUSE = 50,
};

typedef struct {
    const ItemRef *value;
    const WhereClause *clause;
    const Selection *selection;
} Entry;

typedef LIST(const Entry) Bucket;

// The clauses that are filed by one set of variables.
typedef struct {
    LIST(const Item) items;
    Map buckets; // by the values of those variables
} Shelf;

typedef struct {
    Checker *checker;
    Arena *arena;
    LIST(const Entry) entries;
    LIST(const Shelf) shelves;
    Map shelves_by_items;
    Buffer key;
    Map reported;
    Map folds;
    size_t budget;
} Index;

// Every variable with one value, and the first with several: more would multiply the keys.
static Shelf *shelf_for(Index *index, const Selection *selection, const Demand **with_several)
{
    Shelf wanted = {0};
    *with_several = NULL;
    FOR_EACH (const Demand, demand, selection->demands) {
        if (demand->allowed.count == 1 || (demand->is_listed && !*with_several)) {
            *with_several = demand->allowed.count > 1 ? demand : *with_several;
            LIST_PUSH(index->arena, wanted.items, demand->item);
        }
    }
    const void *key = wanted.items.count ? (const void *)wanted.items.items : "";
    const size_t size = wanted.items.count * sizeof(Item *);
    Shelf *shelf = map_get_bytes(&index->shelves_by_items, key, size);
    if (!shelf) {
        shelf = ARENA_NEW(index->arena, Shelf);
        *shelf = wanted;
        map_add_bytes(index->arena, &index->shelves_by_items, key, size, shelf);
        LIST_PUSH(index->arena, index->shelves, shelf);
    }
    return shelf;
}

// The selection's values for the shelf's variables: each one's first, but `choice` for `varied`.
// NULL if it leaves one of them open.
static const char *key_on(Index *index, const Shelf *shelf, const Selection *selection,
                          const Demand *varied, size_t choice)
{
    size_t found = 0;
    index->key.size = 0;
    FOR_EACH (const Demand, demand, selection->demands) {
        if (found < shelf->items.count && demand->item == shelf->items.items[found] &&
            demand->is_listed) {
            buffer_add(&index->key, demand->allowed.items[demand == varied ? choice : 0]);
            buffer_add_char(&index->key, '\1'); // which XML cannot hold
            found++;
        }
    }
    return found == shelf->items.count ? buffer_text(&index->key) : NULL;
}

static void add_entry(Index *index, Entry wanted)
{
    Entry *entry = ARENA_NEW(index->arena, Entry);
    *entry = wanted;
    LIST_PUSH(index->arena, index->entries, entry);
    const Demand *varied = NULL;
    Shelf *shelf = shelf_for(index, entry->selection, &varied);
    for (size_t choice = 0; choice < (varied ? varied->allowed.count : 1); choice++) {
        const char *key = key_on(index, shelf, entry->selection, varied, choice);
        Bucket *bucket = map_get(&shelf->buckets, key);
        if (!bucket) {
            bucket = ARENA_NEW(index->arena, Bucket);
            map_add(index->arena, &shelf->buckets, text_copy(index->arena, key), bucket);
        }
        LIST_PUSH(index->arena, *bucket, entry);
    }
}

static void report_overlap(Index *index, const Entry *outer, const Entry *inner, bool is_same)
{
    Checker *checker = index->checker;
    const Place place = at_element(inner->value->element);
    if (fold(checker, &index->folds, outer->clause->base.oid, place)) {
        return;
    }
    const char *value = named_ref(checker, inner->value);
    Finding *finding = is_same ? report(checker, RULE_WHERE_OVERLAP, place,
                                        "%s is described by two values of its list", value)
                               : report(checker, RULE_WHERE_OVERLAP, place,
                                        "the rows of %s also meet the wider clause %s", value,
                                        describe_where(checker->arena, outer->clause));
    finding_relate(checker, finding, at_element(outer->value->element),
                   "the other value, %s, is listed", ref_name(checker->arena, outer->value));
    start_fold(checker, &index->folds, outer->clause->base.oid, finding);
}

static bool spend(Index *index)
{
    index->budget -= index->budget > 0;
    return index->budget > 0;
}

// Whether there is no more to do for `inner`.
static bool search_bucket(Index *index, const Bucket *bucket, const Entry *inner)
{
    FOR_EACH (const Entry, outer, *bucket) {
        if (!spend(index)) {
            return true;
        }
        // One item listed twice is ref-repeated.
        if (outer->value == inner->value ||
            (outer->value->item && outer->value->item == inner->value->item) ||
            !selection_includes(outer->selection, inner->selection)) {
            continue;
        }
        const bool is_same = selection_includes(inner->selection, outer->selection);
        if (is_same && outer->value->element->offset > inner->value->element->offset) {
            return true; // it is reported at the later one
        }
        if (is_first_visit(index->checker, &index->reported, inner->value)) {
            report_overlap(index, outer, inner, is_same);
        }
        return true;
    }
    return false;
}

static void search(Index *index, const Entry *inner)
{
    FOR_EACH (const Shelf, shelf, index->shelves) {
        const Bucket *bucket =
            map_get(&shelf->buckets, key_on(index, shelf, inner->selection, NULL, 0));
        if (!spend(index) || (bucket && search_bucket(index, bucket, inner))) {
            return;
        }
    }
}

static void check_list(Checker *checker, const ValueList *list)
{
    Index index = {.checker = checker, .arena = arena_new_child(checker->arena)};
    index.key.arena = index.arena;
    FOR_EACH (const ItemRef, value, list->values) {
        FOR_EACH (const WhereClause, clause, value->where_clauses) {
            const Selection *selection = selection_of(index.arena, clause);
            if (selection->is_exact && !selection_contradiction(selection)) {
                add_entry(&index, (Entry){value, clause, selection});
            }
        }
    }
    index.budget = BUDGET_PER_LIST + BUDGET_PER_CLAUSE * index.entries.count;
    FOR_EACH (const Entry, entry, index.entries) {
        search(&index, entry);
    }
    if (index.budget == 0) {
        checker_skip_part(checker, "where", rule_builtin(RULE_WHERE_OVERLAP), NULL,
                          "%s has too many like clauses to compare them all",
                          named(checker, list->base.element));
    }
    arena_free(index.arena);
}

void check_where_overlap(Checker *checker)
{
    FOR_EACH (const ValueList, list, checker->define->value_lists) {
        if (list->values.count > 1 && checker_wants(checker, RULE_WHERE_OVERLAP)) {
            check_list(checker, list);
        }
    }
}
