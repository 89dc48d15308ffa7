// where-overlap, without comparing every clause of a list with every other.
//
// A clause can include another only if, wherever it lists values, the other lists some of those
// too. So each clause is filed under the values that it demands, and is compared only with the
// clauses that are filed under values of its own.
#include "base/buffer.h"
#include "checks/selection.h"
#include "checks/support.h"

// Steps allowed for a define: a base, and more for each ItemRef and CheckValue. Real ones need few.
enum {
    BASE_BUDGET = 3000000,
    BUDGET_PER_PART = 30,
};

typedef struct {
    const ItemRef *value;
    const WhereClause *clause;
    const Selection *selection; // NULL if the clause cannot be compared
    size_t size;                // in steps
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
    Map entries_by_clause;
    size_t *budget;
} Index;

static bool spend(const Index *index, size_t steps)
{
    *index->budget -= steps < *index->budget ? steps : *index->budget;
    return *index->budget > 0;
}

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

static void file_entry(Index *index, const Entry *entry)
{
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

// All that one wide clause covers is one fault.
static Cause cause_of(const Entry *outer)
{
    const Subject subject = subject_of(outer->value->element, NULL);
    const RangeCheck *last = outer->clause->checks.items[outer->clause->checks.count - 1];
    return (Cause){{subject.dataset, subject.variable,
                    outer->value->item ? outer->value->item->name : NULL,
                    xml_text(last->values.items[0])}};
}

static void report_overlap(Index *index, const Entry *outer, const Entry *inner, bool is_same)
{
    Checker *checker = index->checker;
    // One item listed twice is ref-repeated.
    if ((outer->value->item && outer->value->item == inner->value->item) ||
        !is_first_visit(checker, &index->reported, inner->value)) {
        return;
    }
    const Place place = at_element(inner->value->element);
    const char *value = named_ref(checker, inner->value);
    Finding *finding = is_same ? report_cause(checker, RULE_WHERE_OVERLAP, cause_of(outer), place,
                                              "%s is described by two values of its list", value)
                               : report_cause(checker, RULE_WHERE_OVERLAP, cause_of(outer), place,
                                              "the rows of %s also meet the wider clause %s", value,
                                              describe_where(checker->arena, outer->clause));
    finding_relate(checker, finding, at_element(outer->value->element),
                   "the other value, %s, is listed", ref_name(checker->arena, outer->value));
}

// Whether there is no more to do for `inner`.
static bool search_bucket(Index *index, const Bucket *bucket, const Entry *inner)
{
    FOR_EACH (const Entry, outer, *bucket) {
        if (!spend(index, inner->size)) {
            return true;
        }
        if (outer->value == inner->value ||
            !selection_includes(outer->selection, inner->selection)) {
            continue;
        }
        // Of two equal clauses, the later one is reported.
        const bool is_same =
            spend(index, outer->size) && selection_includes(inner->selection, outer->selection);
        if (!is_same || outer->value->element->offset < inner->value->element->offset) {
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
        if (!spend(index, inner->selection->demands.count) ||
            (bucket && search_bucket(index, bucket, inner))) {
            return;
        }
    }
}

static size_t size_of(const WhereClause *clause)
{
    size_t size = 0;
    FOR_EACH (const RangeCheck, check, clause->checks) {
        size += check->values.count;
    }
    return size;
}

static void add_use(Index *index, const ItemRef *value, const WhereClause *clause)
{
    Entry entry = {.value = value, .clause = clause};
    const Entry *earlier = map_get(&index->entries_by_clause, clause->base.oid);
    if (earlier && earlier->selection && earlier->value != value) {
        report_overlap(index, earlier, &entry, true);
    }
    if (earlier || !*index->budget) {
        return;
    }
    entry.size = size_of(clause) + 1;
    const Selection *selection =
        spend(index, entry.size) ? selection_of(index->arena, clause) : NULL;
    entry.selection =
        selection && selection->is_exact && !selection_contradiction(selection) ? selection : NULL;
    Entry *kept = ARENA_NEW(index->arena, Entry);
    *kept = entry;
    map_add(index->arena, &index->entries_by_clause, clause->base.oid, kept);
    if (kept->selection) {
        file_entry(index, kept);
    }
}

static void check_list(Index *index, const ValueList *list)
{
    FOR_EACH (const ItemRef, value, list->values) {
        FOR_EACH (const WhereClause, clause, value->where_clauses) {
            add_use(index, value, clause);
        }
    }
    FOR_EACH (const Entry, entry, index->entries) {
        search(index, entry);
    }
}

void check_where_overlap(Checker *checker)
{
    const Define *define = checker->define;
    size_t budget = BASE_BUDGET + BUDGET_PER_PART * define->item_refs.count;
    FOR_EACH (const WhereClause, clause, define->where_clauses) {
        budget += BUDGET_PER_PART * size_of(clause);
    }
    FOR_EACH (const ValueList, list, define->value_lists) {
        if (list->values.count < 2 || !checker_wants(checker, RULE_WHERE_OVERLAP)) {
            continue;
        }
        Arena *arena = arena_new_child(checker->arena);
        check_list(
            &(Index){
                .checker = checker, .arena = arena, .key = {.arena = arena}, .budget = &budget},
            list);
        arena_free(arena);
        if (budget == 0) {
            checker_skip_part(checker, "where", rule_builtin(RULE_WHERE_OVERLAP), NULL,
                              "too many like clauses to compare, from %s on",
                              named(checker, list->base.element));
            return;
        }
    }
}
