#include "checks/places.h"

#include "base/text.h"
#include "checks/cell_places.h"

Place at_element(const Element *element)
{
    return (Place){.element = element};
}

Place at_attribute(const Element *element, AttributeId id)
{
    const Attribute *attribute = id ? xml_attribute(element, id) : NULL;
    return attribute ? (Place){.element = element, .attribute = attribute}
                     : at_lacking(element, id);
}

Place at_lacking(const Element *element, AttributeId id)
{
    return (Place){.element = element, .absent = id};
}

Place at_item_of(const ItemRef *use, AttributeId id)
{
    Place place = at_attribute(use->item->base.element, id);
    place.use = use;
    return place;
}

Place at_span(Span span)
{
    return (Place){.span = span};
}

static Span span_of(const Checker *checker, const Rule *rule, Place place)
{
    if (checker->spec) {
        const CellId cell = cell_for_rule(checker, rule, place);
        return (Span){cell_lacking_column(checker, cell) ? cell_at(checker, place) : cell};
    }
    return place.element ? source_span(checker->document->source, place.element, place.attribute)
                         : place.span;
}

static Excerpt keep_excerpt(Checker *checker, Span span)
{
    const Excerpt excerpt = source_excerpt(checker->document->source, checker->arena, span);
    return (Excerpt){.before = checker_keep(checker, excerpt.before),
                     .marked = checker_keep(checker, excerpt.marked),
                     .after = checker_keep(checker, excerpt.after)};
}

static Position keep_position(Checker *checker, Span span)
{
    Position position = source_position(checker->document->source, span.offset);
    position.sheet = position.sheet ? checker_keep(checker, position.sheet) : NULL;
    return position;
}

void finding_locate(Checker *checker, Finding *finding, Place place)
{
    const Span span = span_of(checker, finding->rule, place);
    const char *lacking =
        checker->spec && place.element
            ? cell_lacking_column(checker, cell_for_rule(checker, finding->rule, place))
            : NULL;
    if (lacking) {
        finding->message =
            text_format(checker->result->arena, "%s (the sheet lacks the heading %s)",
                        finding->message, lacking);
    }
    finding->position = keep_position(checker, span);
    finding->cell = position_cell(checker->result->arena, finding->position);
    finding->excerpt = keep_excerpt(checker, span);
}

void finding_move_to_cell(Checker *checker, Finding *finding, Place place)
{
    if (finding && checker->spec && place.element) {
        finding_locate(checker, finding, place);
    }
}

Position finding_position_of(Checker *checker, const Finding *finding, Place place)
{
    return keep_position(checker, span_of(checker, finding->rule, place));
}
