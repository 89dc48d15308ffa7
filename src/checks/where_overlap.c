// where-overlap, without comparing every clause of a list with every other.
//
// A clause can include another only if, wherever it lists values, the other lists some of those
// too. So each clause is filed under the values of its most telling variable, and is compared only
// with the clauses that have one of these values.
#include "checks/selection.h"
#include "checks/support.h"

// Comparisons allowed per list. Real lists need one or two per clause.
enum {
    BUDGET_PER_LIST = 100000,
    BUDGET_PER_CLAUSE = 100,
};

typedef struct {
    const ItemRef *value;
    const WhereClause *clause;
    const Selection *selection;
} Entry;

typedef struct {
    size_t demand_count; // how many clauses list this value
    LIST(const Entry) filed;
} Bucket;

typedef struct {
    Checker *checker;
    Arena *arena;
    LIST(const Entry) entries;
    Map buckets_by_item; // a Map of buckets by value, for each item's OID
    Bucket unlisted;     // for clauses that list no values
    Map reported;
    Map folds;
    size_t budget;
} Index;

static Bucket *bucket_for(Index *index, const Item *item, const char *value)
{
    Map *buckets = map_get(&index->buckets_by_item, item->base.oid);
    if (!buckets) {
        buckets = ARENA_NEW(index->arena, Map);
        map_add(index->arena, &index->buckets_by_item, item->base.oid, buckets);
    }
    Bucket *bucket = map_get(buckets, value);
    if (!bucket) {
        bucket = ARENA_NEW(index->arena, Bucket);
        map_add(index->arena, buckets, value, bucket);
    }
    return bucket;
}

static void add_entry(Index *index, const ItemRef *value, const WhereClause *clause,
                      const Selection *selection)
{
    Entry *entry = ARENA_NEW(index->arena, Entry);
    *entry = (Entry){value, clause, selection};
    LIST_PUSH(index->arena, index->entries, entry);
    FOR_EACH (const Demand, demand, selection->demands) {
        FOR_EACH (const char, allowed, demand->allowed) {
            bucket_for(index, demand->item, allowed)->demand_count++;
        }
    }
}

static void file_entry(Index *index, const Entry *entry)
{
    const Demand *rarest = NULL;
    size_t least = SIZE_MAX;
    FOR_EACH (const Demand, demand, entry->selection->demands) {
        size_t count = 0;
        FOR_EACH (const char, allowed, demand->allowed) {
            count += bucket_for(index, demand->item, allowed)->demand_count;
        }
        if (demand->is_listed && count < least) {
            least = count;
            rarest = demand;
        }
    }
    if (!rarest) {
        LIST_PUSH(index->arena, index->unlisted.filed, entry);
        return;
    }
    FOR_EACH (const char, allowed, rarest->allowed) {
        Bucket *bucket = bucket_for(index, rarest->item, allowed);
        LIST_PUSH(index->arena, bucket->filed, entry);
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

// Whether there is no more to do for `inner`.
static bool search_bucket(Index *index, const Bucket *bucket, const Entry *inner)
{
    FOR_EACH (const Entry, outer, bucket->filed) {
        if (index->budget == 0) {
            return true;
        }
        index->budget--;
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
    FOR_EACH (const Demand, demand, inner->selection->demands) {
        if (demand->is_listed &&
            search_bucket(index, bucket_for(index, demand->item, demand->allowed.items[0]),
                          inner)) {
            return;
        }
    }
    search_bucket(index, &index->unlisted, inner);
}

static void check_list(Checker *checker, const ValueList *list)
{
    Index index = {.checker = checker, .arena = arena_new_child(checker->arena)};
    FOR_EACH (const ItemRef, value, list->values) {
        FOR_EACH (const WhereClause, clause, value->where_clauses) {
            const Selection *selection = selection_of(index.arena, clause);
            if (selection->is_exact && !selection_contradiction(selection)) {
                add_entry(&index, value, clause, selection);
            }
        }
    }
    FOR_EACH (const Entry, entry, index.entries) {
        file_entry(&index, entry);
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
