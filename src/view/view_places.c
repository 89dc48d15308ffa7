#include "view/view_places.h"

#include "base/text.h"
#include "model/describe.h"
#include "view/viewer.h"

// It reaches to the next one.
typedef struct {
    Position start;
    size_t index;
    const char *anchor;
    const char *variable_anchor; // in an ItemDef: of the variable whose row, or value, that is
} Stretch;

struct ViewPlaces {
    LIST(Stretch) stretches; // in order of position
    Map variables;           // their anchors, by variable_key()
};

static const char *variable_key(Arena *arena, const char *dataset, const char *variable)
{
    return text_format(arena, "%s\n%s", describe_name(arena, dataset),
                       describe_name(arena, variable));
}

static int compare_positions(Position left, Position right)
{
    const size_t lefts[] = {left.sheet_order, left.line, left.column};
    const size_t rights[] = {right.sheet_order, right.line, right.column};
    for (size_t i = 0; i < COUNT_OF(lefts); i++) {
        if (lefts[i] != rights[i]) {
            return lefts[i] < rights[i] ? -1 : 1;
        }
    }
    return 0;
}

// Of those that start in one cell, the first in the tree comes last, and so counts.
static int compare_stretches(const void *left_slot, const void *right_slot)
{
    const Stretch *left = *(const Stretch *const *)left_slot;
    const Stretch *right = *(const Stretch *const *)right_slot;
    const int order = compare_positions(left->start, right->start);
    return order ? order : left->index > right->index ? -1 : 1;
}

static void add_stretch(const Viewer *viewer, ViewPlaces *places, const Entry *entry, size_t offset)
{
    const ItemRef *variable = entry->element->tag == TAG_ITEM_DEF ? ref_variable(entry->ref) : NULL;
    Position start = source_position(viewer->define->document->source, offset);
    start.sheet = NULL; // the name does not outlast the model
    Stretch *stretch = ARENA_NEW(viewer->arena, Stretch);
    *stretch = (Stretch){start, places->stretches.count, entry->anchor,
                         variable ? entry_find(viewer, variable->element)->anchor : NULL};
    LIST_PUSH(viewer->arena, places->stretches, stretch);
}

const ViewPlaces *places_gather(const Viewer *viewer)
{
    const Define *define = viewer->define;
    ViewPlaces *places = ARENA_NEW(viewer->arena, ViewPlaces);
    const Entry *last = &(Entry){0};
    for (const Element *element = define->root; element;
         element = xml_following(element, define->root, true)) {
        const Entry *entry = entry_around(viewer, element);
        // In a workbook, an element's parts lie in cells of their own.
        if (entry != last || source_cell(define->document->source, element->offset)) {
            add_stretch(viewer, places, entry, element->offset);
        }
        for (size_t i = 0; i < element->attribute_count; i++) {
            const Attribute *attribute = &element->attributes[i];
            // The cell that lists the keys is the dataset's, not that of the first of them.
            if (attribute->cell != NO_CELL &&
                attribute != xml_attribute(element, ATTR_KEY_SEQUENCE)) {
                add_stretch(viewer, places, entry, attribute->cell);
            }
        }
        last = entry;
    }
    LIST_SORT(places->stretches, compare_stretches);
    FOR_EACH (const ItemRef, ref, define->item_refs) {
        if (ref->dataset && ref->item) {
            map_add(viewer->arena, &places->variables,
                    variable_key(viewer->arena, ref->dataset->base.name, ref->item->base.name),
                    entry_find(viewer, ref->element)->anchor);
        }
    }
    return places;
}

static bool starts_in_row(const Stretch *stretch, Position cell)
{
    return stretch && stretch->start.sheet_order == cell.sheet_order &&
           stretch->start.line == cell.line;
}

const char *view_anchor_at(Arena *arena, const View *view, Position position, const char *dataset,
                           const char *variable)
{
    const ViewPlaces *places = view->places;
    size_t before = 0; // how many start at the position or before it
    for (size_t end = places->stretches.count; before < end;) {
        const size_t middle = before + (end - before) / 2;
        if (compare_positions(places->stretches.items[middle]->start, position) <= 0) {
            before = middle + 1;
        } else {
            end = middle;
        }
    }
    const Stretch *stretch = before ? places->stretches.items[before - 1] : NULL;
    // A cell goes with what was made from its own row, and has nothing to do with those above.
    if (position.sheet && !starts_in_row(stretch, position)) {
        const Stretch *next = places->stretches.items[before];
        stretch = starts_in_row(next, position) ? next : NULL;
    }
    if (!stretch) {
        return NULL;
    }
    const char *meant = stretch->variable_anchor && dataset && variable
                            ? map_get(&places->variables, variable_key(arena, dataset, variable))
                            : NULL;
    return meant && meant != stretch->variable_anchor ? meant : stretch->anchor;
}
