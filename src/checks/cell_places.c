#include "checks/cell_places.h"

#include "base/text.h"
#include "spec/sheet_corner.h"
#include "spec/spec_layout.h"

static CellId first_cell_within(const Element *top)
{
    for (const Element *element = top; element; element = xml_following(element, top, true)) {
        if (element->offset) {
            return element->offset;
        }
    }
    return NO_CELL;
}

CellId cell_at(const Checker *checker, Place place)
{
    if (!place.element && place.span.offset) {
        return (CellId)place.span.offset;
    }
    CellId cell = place.attribute ? place.attribute->cell : NO_CELL;
    for (const Element *element = place.element ? place.element : checker->document->root;
         element && !cell; element = element->parent) {
        cell = first_cell_within(element);
    }
    return cell;
}

// In the row of `cell`.
static CellId cell_of_attribute(const Spec *spec, CellId cell, AttributeId id)
{
    CellId found = NO_CELL;
    for (Column column = NO_COLUMN + 1; !found && column < COLUMN_COUNT; column++) {
        // A check asks for the def:Label of 1.0 where there is no Description.
        if (id == ATTR_LABEL ? column == COLUMN_LABEL : spec_column(column)->attribute == id) {
            found = spec_cell_beside(spec, cell, spec_column(column)->heading);
        }
    }
    return found;
}

CellId cell_for_rule(const Checker *checker, const Rule *rule, Place place)
{
    const CellId own = cell_at(checker, place);
    if (!place.element || !own) {
        return own;
    }
    Arena *arena = checker->arena;
    const AttributeId id = place.attribute ? place.attribute->id : place.absent;
    const char *heading =
        terms_note(&terms_workbook_places,
                   text_format(arena, "%s %s%s%s", rule->name, tag_name(place.element->tag),
                               place.absent ? "@!"
                               : id         ? "@"
                                            : "",
                               id ? attribute_name(id) : ""));
    CellId beside = NO_CELL;
    if (text_ends_with(heading, "!")) {
        beside = spec_sheet_corner(checker->spec, text_split(arena, heading, "!").items[0]);
    } else if (heading) {
        beside = spec_cell_beside(checker->spec, own, heading);
    } else if (place.absent) {
        beside = cell_of_attribute(checker->spec, own, id);
    }
    return beside ? beside : own;
}

bool cell_is_reported(Checker *checker, const Rule *rule, CellId cell, const char *message)
{
    const Position at = source_position(checker->document->source, cell);
    const char *key = text_format(checker->arena, "%s %zu %zu %zu %s", rule->name, at.sheet_order,
                                  at.line, at.column, message);
    return map_add(checker->arena, &checker->reported_cells, key, key) != NULL;
}

const char *cell_lacking_column(const Checker *checker, CellId cell)
{
    const SourceCell *place = source_cell(checker->document->source, cell);
    return place && !place->column ? place->heading : NULL;
}
