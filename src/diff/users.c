#include "base/text.h"
#include "diff/comparison.h"

typedef struct {
    Arena *arena;
    Map seen;
    StringList labels;
} Search;

static void visit_holders(Search *search, const Record *record)
{
    for (size_t i = 0; i < record->holders.count; i++) {
        Record *const *slot = &record->holders.items[i];
        const Record *holder = *slot;
        if (map_add_bytes(search->arena, &search->seen, (const void *)slot, sizeof *slot, holder)) {
            continue;
        }
        if (holder->role != RECORD_SUBJECT) {
            visit_holders(search, holder);
            continue;
        }
        LIST_PUSH(search->arena, search->labels,
                  subject_label(search->arena, holder->noun, holder->dataset, holder->variable,
                                holder->name));
        // A value names only the first of the variables that share its list.
        const Record *list = holder->variable ? holder->holders.items[0] : NULL;
        if (list && list->role == RECORD_GROUP && list->holders.count > 1) {
            visit_holders(search, &(Record){.holders = holder->holders});
        }
    }
}

StringList users_of(Arena *arena, RecordList definitions)
{
    Search search = {.arena = arena};
    FOR_EACH (const Record, definition, definitions) {
        visit_holders(&search, definition);
    }
    LIST_SORT(search.labels, list_compare_strings);
    return search.labels;
}
