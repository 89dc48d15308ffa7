#include "base/text.h"
#include "catalogue/terms.h"
#include "model/builder.h"
#include "model/describe.h"

typedef struct {
    Define *define;
    Kind kind_of_attribute[ATTR_COUNT]; // KIND_COUNT for one that refers to nothing
} Resolver;

static void load_table(Resolver *resolver)
{
    for (size_t id = 0; id < ATTR_COUNT; id++) {
        resolver->kind_of_attribute[id] = KIND_COUNT;
    }
    for (size_t i = 0; i < terms_references.values.count; i++) {
        for (Kind kind = 0; kind < KIND_COUNT; kind++) {
            if (text_equal(terms_references.notes[i], kind_element_name(kind, DEFINE_2_1))) {
                resolver->kind_of_attribute[attribute_named(terms_references.values.items[i])] =
                    kind;
            }
        }
    }
}

static bool mark_used(const Define *define, Kind kind, const char *oid)
{
    Definition *target = map_get(&define->by_oid[kind], oid);
    if (target) {
        target->is_used = true;
    }
    return target != NULL;
}

// We cannot know what an extension's attributes mean, so any that is named like a reference and
// holds a defined OID counts as a use of it.
static void mark_possible_use(const Define *define, const Attribute *attribute)
{
    if (text_ends_with(attribute->name->local, "ID")) {
        for (Kind kind = 0; kind < KIND_COUNT; kind++) {
            mark_used(define, kind, attribute->value);
        }
    }
}

static void mark_possible_uses_below(const Define *define, const Element *top)
{
    for (const Element *element = top; element; element = xml_following(element, top, true)) {
        for (size_t i = 0; i < element->attribute_count; i++) {
            if (element->attributes[i].id != ATTR_OID) {
                mark_possible_use(define, &element->attributes[i]);
            }
        }
    }
}

static void resolve(const Resolver *resolver, const Element *element, const Attribute *attribute)
{
    Define *define = resolver->define;
    const Kind kind = resolver->kind_of_attribute[attribute->id];
    if (kind == KIND_COUNT) {
        if (attribute->name->space == SPACE_FOREIGN) {
            mark_possible_use(define, attribute);
        } else if (attribute->id == ATTR_ARCHIVE_LOCATION_ID) {
            mark_used(define, KIND_LEAF, attribute->value);
        }
        return;
    }
    define->reference_count++;
    if (mark_used(define, kind, attribute->value) || !element->tag) {
        return;
    }
    Reference *reference = ARENA_NEW(define->arena, Reference);
    *reference = (Reference){.kind = kind, .element = element, .attribute = attribute};
    // A blank reference was not meant as one: it is an empty cell, and text-blank says so.
    const bool is_blank = text_is_blank(attribute->value);
    if (is_blank && !define->first_blank_reference[kind]) {
        define->first_blank_reference[kind] = reference;
    } else if (!is_blank && !attribute->is_rejected) {
        LIST_PUSH(define->arena, define->dangling, reference);
    }
}

void model_resolve_references(Define *define)
{
    Resolver resolver = {.define = define};
    load_table(&resolver);
    for (const Element *element = define->root; element;
         element = define_following(define, element)) {
        if (element->name->space == SPACE_FOREIGN || tag_is_odm_only(element->tag)) {
            mark_possible_uses_below(define, element);
            continue;
        }
        for (size_t i = 0; i < element->attribute_count; i++) {
            resolve(&resolver, element, &element->attributes[i]);
        }
    }
}
