// Codelists of the values that occur. Items whose lists would be the same share one.
#include "base/buffer.h"
#include "base/text.h"
#include "draft/draft_terms.h"
#include "model/describe.h"

enum {
    MOST_NAMED = 5,
};

// A list, and what is needed to name it once all are known.
typedef struct {
    DraftList *list;
    const char *place; // of its first use: "LB.LBORRES.COLOR"
} Naming;

typedef struct {
    Outline *outline;
    Arena *arena;
    Map lists_by_content;
    LIST(const Naming) namings;
    Map repeated_ids;
    Map first_ids;
} Maker;

// NCI's name for a term, unless that is what another term of the list is called.
static const char *meaning_of(Arena *arena, const StandardList *list, const StandardTerm *term)
{
    const StandardTerm *other =
        term->meaning ? map_get(&list->by_alias, text_upper(arena, term->meaning)) : NULL;
    return other && other != term ? NULL : term->meaning;
}

static void add_terms(Arena *arena, DraftList *list, const DraftItem *item)
{
    LIST(DraftTerm) terms = {0};
    bool has_decodes = false;
    bool are_ambiguous = false;
    const SeenTermList sorted = seen_terms_sorted(arena, &item->seen->terms);
    FOR_EACH (const SeenTerm, seen, sorted) {
        const StandardTerm *standard =
            list->standard ? map_get(&list->standard->by_value, seen->value) : NULL;
        DraftTerm *term = ARENA_NEW(arena, DraftTerm);
        *term = (DraftTerm){seen->value, seen->decode, standard ? standard->code : NULL};
        if (!term->decode && standard && (item->code || !item->variable->is_decode)) {
            term->decode = meaning_of(arena, list->standard, standard);
        }
        has_decodes |=
            seen->decode || (term->decode && !text_equal_any_case(term->decode, term->value));
        are_ambiguous |= seen->has_other_decodes;
        LIST_PUSH(arena, terms, term);
    }
    FOR_EACH (DraftTerm, term, terms) {
        term->decode = has_decodes && !are_ambiguous ? text_or(term->decode, term->value) : NULL;
        LIST_PUSH(arena, list->terms, term);
    }
}

// The answers of different tests share a list, but not different variables.
static const char *content_of(Arena *arena, const DraftList *list, const DraftItem *item)
{
    Buffer content = {.arena = arena};
    buffer_format(&content, "%s %s %p", item->code && !item_is_flag(item) ? "" : list->id,
                  list->type, (const void *)list->standard);
    FOR_EACH (const DraftTerm, term, list->terms) {
        buffer_format(&content, "\n%s\t%s", term->value, text_or(term->decode, ""));
    }
    return buffer_text(&content);
}

static void name_provisionally(DraftList *list, const DraftItem *item)
{
    list->id = text_or(item->code, item->variable->name);
    list->name = text_or(item->label, list->id);
    if (item_is_flag(item)) {
        const char *only = list->terms.count == 1 ? list->terms.items[0]->value : NULL;
        list->id = text_or(only, "NY");
        list->name = !only ? "No or Yes" : *only == 'Y' ? "Yes Only" : "No Only";
    } else if (list->standard) {
        list->name = list->standard->name;
    }
}

static void warn_of_closed_list(Maker *maker, const DraftList *list, const char *place)
{
    Arena *arena = maker->arena;
    StringList strays = {0};
    FOR_EACH (const DraftTerm, term, list->terms) {
        if (list->standard && !list->standard->is_extensible && !term->nci_code) {
            LIST_PUSH(arena, strays, text_quote(arena, term->value));
        }
    }
    if (strays.count) {
        outline_warn(maker->outline, "%s holds %s, but list %s of %s may not be extended", place,
                     text_enumerate(arena, strays, "and", MOST_NAMED), list->standard->code,
                     list->release->name);
    }
}

static void give_list(Maker *maker, const DraftDataset *dataset, DraftItem *item)
{
    Arena *arena = maker->arena;
    if (!item_has_terms(arena, item)) {
        return;
    }
    DraftList *list = ARENA_NEW(arena, DraftList);
    list->type = item->shape.type;
    if (item->variable->column->type == COLUMN_TEXT) {
        item_find_standard_list(maker->outline, dataset->standard->family, item, list);
    }
    add_terms(arena, list, item);
    name_provisionally(list, item);
    const DraftList *same =
        map_add(arena, &maker->lists_by_content, content_of(arena, list, item), list);
    item->codelist = same ? same : list;
    if (same) {
        return;
    }
    Naming *naming = ARENA_NEW(arena, Naming);
    *naming =
        (Naming){list, text_format(arena, "%s.%s%s%s", dataset->survey.name, item->variable->name,
                                   item->code ? "." : "", text_or(item->code, ""))};
    LIST_PUSH(arena, maker->namings, naming);
    LIST_PUSH(arena, maker->outline->codelists, list);
    if (map_add(arena, &maker->first_ids, list->id, list) || (item->code && !item_is_flag(item))) {
        map_add(arena, &maker->repeated_ids, list->id, list);
    }
    warn_of_closed_list(maker, list, naming->place);
}

static int compare_lists(const void *left_slot, const void *right_slot)
{
    return list_compare_strings(&(*(DraftList *const *)left_slot)->id,
                                &(*(DraftList *const *)right_slot)->id);
}

// Lists that would have one ID or one name are each called after their first use.
static void name_finally(Maker *maker)
{
    Arena *arena = maker->arena;
    Map first_names = {0};
    Map repeated_names = {0};
    FOR_EACH (const Naming, naming, maker->namings) {
        const char *name = text_upper(arena, naming->list->name);
        if (map_add(arena, &first_names, name, naming)) {
            map_add(arena, &repeated_names, name, naming);
        }
    }
    FOR_EACH (const Naming, naming, maker->namings) {
        DraftList *list = naming->list;
        list->id = map_get(&maker->repeated_ids, list->id) ? naming->place : list->id;
        if (map_get(&repeated_names, text_upper(arena, list->name))) {
            list->name = text_format(arena, "%s (%s)", list->name, list->id);
        }
    }
    LIST_SORT(maker->outline->codelists, compare_lists);
}

static void warn_of_other_releases(Outline *outline)
{
    const char *stated = release_date_in(outline->arena, outline_summary(outline, "terminology"));
    FOR_EACH (const DraftList, list, outline->codelists) {
        if (stated && list->release && !text_equal(list->release->date, stated)) {
            outline_warn(outline,
                         "TS names the terminology of %s, which --ct does not give; %s is used",
                         stated, list->release->name);
            break;
        }
    }
    FOR_EACH (const DraftStandard, standard, outline->standards) {
        bool is_served = !outline->sources->releases.count;
        FOR_EACH (const Release, release, outline->sources->releases) {
            is_served |= release_serves(release, standard->family);
        }
        if (!is_served) {
            outline_warn(outline, "--ct gives no %s terminology, which the datasets use",
                         family_name(standard->family));
        }
    }
}

void outline_make_codelists(Outline *outline)
{
    Maker maker = {outline, outline->arena};

    FOR_EACH (const DraftDataset, dataset, outline->datasets) {
        FOR_EACH (DraftItem, variable, dataset->variables) {
            give_list(&maker, dataset, variable);
            FOR_EACH (DraftItem, value, variable->values) {
                give_list(&maker, dataset, value);
            }
        }
    }
    name_finally(&maker);
    warn_of_other_releases(outline);
}
