#include "checks/bearings.h"

#include <assert.h>
#include <string.h>

#include "base/text.h"
#include "catalogue/terms.h"
#include "spec/spec_records.h"

// A key of a list, "Parent/Element@Attribute", with its items. An unknown part matches anything.
typedef struct {
    Tag parent;
    Tag tag;
    AttributeId attribute;
    ItemSet items;
} Pattern;

typedef LIST(const Pattern) PatternList;

typedef struct {
    Bearing anywhere;
    bool is_wrong; // these two go by the place
    bool is_unjudged;
} RuleBearing;

struct Bearings {
    PatternList subjects;
    PatternList needs;
    RuleBearing rules[RULE_COUNT];
    Map absences; // by element, each a StringList of attributes
};

static ItemSet items_named(Arena *arena, const char *ids)
{
    const StringList words = text_split(arena, text_or(ids, ""), " ");
    const StringList all = terms_checklist_items.values;
    ItemSet items = 0;
    FOR_EACH (const char, word, words) {
        for (size_t i = 0; i < all.count; i++) {
            items |= (ItemSet)(text_equal(word, all.items[i]) || text_equal(word, "all")) << i;
        }
    }
    return items;
}

static PatternList read_patterns(Arena *arena, const Terms *list)
{
    PatternList patterns = {0};
    for (size_t i = 0; i < list->values.count; i++) {
        const char *key = list->values.items[i];
        if (strchr(key, '-')) {
            continue; // a rule
        }
        const size_t path_size = strcspn(key, "@");
        const StringList path = text_split(arena, text_copy_bytes(arena, key, path_size), "/");
        Pattern *pattern = ARENA_NEW(arena, Pattern);
        *pattern = (Pattern){
            .parent = path.count > 1 ? tag_named(path.items[0]) : TAG_UNKNOWN,
            .tag = path.count ? tag_named(path.items[path.count - 1]) : TAG_UNKNOWN,
            .attribute = key[path_size] ? attribute_named(key + path_size + 1) : ATTR_UNKNOWN,
            .items = items_named(arena, list->notes[i])};
        assert(pattern->tag || pattern->attribute);
        LIST_PUSH(arena, patterns, pattern);
    }
    return patterns;
}

static RuleBearing read_rule(Arena *arena, const Rule *rule)
{
    const Terms *list = &terms_checklist_bearings;
    const char *how =
        text_or(terms_note(list, rule->name), text_or(terms_note(list, rule->family), ""));
    return (RuleBearing){
        .anywhere = {items_named(arena, terms_note(&terms_checklist_subjects, rule->name)),
                     items_named(arena, terms_note(&terms_checklist_needs, rule->name))},
        .is_wrong = strstr(how, "wrong") != NULL,
        .is_unjudged = strstr(how, "unjudged") != NULL};
}

// Read at the first fault, so that a clean file pays nothing.
static Bearings *bearings_of(Checker *checker)
{
    Arena *arena = checker->arena;
    if (!checker->bearings) {
        Bearings *bearings = checker->bearings = ARENA_NEW(arena, Bearings);
        bearings->subjects = read_patterns(arena, &terms_checklist_subjects);
        bearings->needs = read_patterns(arena, &terms_checklist_needs);
        for (RuleId id = 0; id < RULE_COUNT; id++) {
            bearings->rules[id] = read_rule(arena, rule_builtin(id));
        }
    }
    return checker->bearings;
}

void bearings_note_absences(Checker *checker, SchemaFaultList faults)
{
    FOR_EACH (const SchemaFault, fault, faults) {
        if (fault->kind == FAULT_ATTRIBUTE && !fault->attribute && fault->subject) {
            StringList *first = ARENA_NEW(checker->arena, StringList);
            StringList *known =
                map_add_bytes(checker->arena, &bearings_of(checker)->absences,
                              (const void *)&fault->element, sizeof(Element *), first);
            StringList *names = known ? known : first;
            LIST_PUSH(checker->arena, *names, fault->subject);
        }
    }
}

static Tag parent_of(const Element *element)
{
    const Definition *definition =
        element->tag == TAG_ITEM_DEF ? element_definition(element) : NULL;
    const Item *item = (const Item *)definition;
    // Its first use decides, however many it has.
    if (item && item->uses.count && item->uses.items[0]->list) {
        return TAG_VALUE_LIST_DEF;
    }
    return element->parent ? element->parent->tag : TAG_UNKNOWN;
}

static ItemSet first_match(PatternList patterns, const Element *element, AttributeId attribute)
{
    const Tag parent = parent_of(element);
    FOR_EACH (const Pattern, pattern, patterns) {
        if (pattern->attribute == attribute && (!pattern->tag || pattern->tag == element->tag) &&
            (!pattern->parent || pattern->parent == parent)) {
            return pattern->items;
        }
    }
    return 0;
}

static ItemSet items_at(PatternList patterns, const Element *element, AttributeId attribute)
{
    ItemSet items = attribute ? first_match(patterns, element, attribute) : 0;
    for (; element && !items; element = element->parent) {
        items = first_match(patterns, element, ATTR_UNKNOWN);
    }
    return items;
}

static void add_place(const Bearings *bearings, const RuleBearing *rule, const Element *element,
                      AttributeId attribute, Bearing *bearing)
{
    const ItemSet subjects = items_at(bearings->subjects, element, attribute);
    bearing->wrong |= rule->is_wrong ? subjects : 0;
    bearing->unjudged |=
        rule->is_unjudged ? subjects | items_at(bearings->needs, element, attribute) : 0;
}

// Nothing inside an unknown element is judged.
static void add_contents(const Bearings *bearings, const Element *stranger, Bearing *bearing)
{
    const RuleBearing hidden = {.is_unjudged = true};
    for (const Element *element = stranger; element;
         element = xml_following(element, stranger, true)) {
        add_place(bearings, &hidden, element, ATTR_UNKNOWN, bearing);
    }
}

// A cell that could not be read has no element, so its whole sheet stands for it.
static ItemSet items_of_sheet(const Checker *checker, RuleId rule, Place place)
{
    const SourceCell *cell = source_cell(checker->document->source, place.span.offset);
    if (!cell || !terms_contain(&terms_workbook_obstacles, rule_builtin(rule)->name)) {
        return 0;
    }
    bool is_misspelt = false;
    const SheetKind kind = sheet_kind_named(checker->arena, cell->sheet, &is_misspelt);
    return kind == SHEET_KIND_COUNT
               ? 0
               : items_named(checker->arena,
                             terms_note(&terms_workbook_subjects, spec_sheet(kind)->name));
}

void bearings_add(Checker *checker, RuleId rule, Place place, Bearing *bearing)
{
    if (rule >= RULE_COUNT) {
        return; // the user's
    }
    const Bearings *bearings = bearings_of(checker);
    const RuleBearing *how = &bearings->rules[rule];
    const Element *element = place.element;
    bearing->wrong |= how->anywhere.wrong;
    bearing->unjudged |= how->anywhere.unjudged;
    if (!element && checker->spec) {
        bearing->unjudged |= items_of_sheet(checker, rule, place);
    }
    if (!element || !(how->is_wrong || how->is_unjudged)) {
        return;
    }
    const StringList *absent =
        rule == RULE_SCHEMA_ATTRIBUTE && !place.attribute
            ? map_get_bytes(&bearings->absences, (const void *)&element, sizeof(Element *))
            : NULL;
    if (absent) {
        FOR_EACH (const char, name, *absent) {
            add_place(bearings, how, element, attribute_named(name), bearing);
        }
    } else {
        add_place(bearings, how, element, place.attribute ? place.attribute->id : ATTR_UNKNOWN,
                  bearing);
    }
    if (rule == RULE_SCHEMA_ELEMENT && !element->tag) {
        add_contents(bearings, element, bearing);
    }
}
