// The IDs of a specification, which are OIDs without their prefixes, and the names of items.
#include <string.h>

#include "export/spec_writer.h"

static const char *without_prefix(Arena *arena, Kind kind, const char *oid)
{
    static const IdKind kinds[KIND_COUNT] = {[KIND_DATASET] = ID_OF_DATASET,
                                             [KIND_VALUE_LIST] = ID_OF_VALUE_LIST,
                                             [KIND_WHERE_CLAUSE] = ID_OF_WHERE_CLAUSE,
                                             [KIND_CODELIST] = ID_OF_CODELIST,
                                             [KIND_METHOD] = ID_OF_METHOD,
                                             [KIND_COMMENT] = ID_OF_COMMENT,
                                             [KIND_LEAF] = ID_OF_DOCUMENT,
                                             [KIND_STANDARD] = ID_OF_STANDARD,
                                             [KIND_DISPLAY] = ID_OF_DISPLAY,
                                             [KIND_RESULT] = ID_OF_RESULT};
    const char *prefix = spec_oid_prefix(kinds[kind]);
    oid = text_trim(arena, text_or(oid, ""));
    const char *rest = text_starts_with(oid, prefix) ? oid + strlen(prefix) : oid;
    return text_is_blank(rest) || text_starts_with(rest, prefix) ? oid : text_trim(arena, rest);
}

// An item's ID stands in lists and in clauses, where a variable's name could.
static const char *item_id(Arena *arena, const char *oid)
{
    const char *prefix = spec_oid_prefix(ID_OF_ITEM);
    char *id = text_format(arena, "%s%s", text_starts_with(oid, prefix) ? "" : prefix, oid);
    for (char *at = id; *at; at++) {
        *at = (char)(char_is_word(*at) || *at == '.' || *at == '-' ? *at : '_');
    }
    return id;
}

static const char *wanted_id(Arena *arena, const Definition *definition)
{
    const Element *element = definition->element;
    const char *name = xml_raw_value(element, ATTR_NAME);
    if (definition->kind == KIND_STANDARD) {
        return text_trim(arena, text_format(arena, "%s %s",
                                            text_or(xml_raw_value(element, ATTR_PUBLISHING_SET),
                                                    text_or(name, "")),
                                            text_or(xml_raw_value(element, ATTR_VERSION), "")));
    }
    if ((definition->kind == KIND_DATASET || definition->kind == KIND_DISPLAY) &&
        !text_is_blank(name)) {
        return text_trim(arena, name);
    }
    return definition->kind == KIND_ITEM ? item_id(arena, text_or(definition->oid, ""))
                                         : without_prefix(arena, definition->kind, definition->oid);
}

static void assign_id(SpecWriter *writer, const Definition *definition)
{
    Arena *arena = writer->arena;
    Map *taken = &writer->taken_ids[definition->kind];
    const char *wanted = wanted_id(arena, definition);
    wanted = *wanted ? wanted : "UNNAMED";
    const char *id = wanted;
    size_t *namesakes = map_add(arena, taken, wanted, ARENA_NEW(arena, size_t));
    for (const size_t *holder = namesakes; holder;
         holder = map_add(arena, taken, id, ARENA_NEW(arena, size_t))) {
        id = text_format(arena, "%s_%zu", wanted, ++*namesakes + 1);
    }
    keep_by_address(arena, &writer->ids, definition, id);
}

void assign_ids(SpecWriter *writer)
{
    // A dataset's file goes by the dataset's name.
    FOR_EACH (const Dataset, dataset, writer->define->datasets) {
        assign_id(writer, &dataset->base);
        if (dataset->leaf) {
            map_add(writer->arena, &writer->taken_ids[KIND_LEAF], id_of(writer, dataset),
                    ARENA_NEW(writer->arena, size_t));
            keep_by_address(writer->arena, &writer->ids, dataset->leaf, id_of(writer, dataset));
        }
    }
    FOR_EACH (const Definition, definition, writer->define->definitions) {
        if (!by_address(&writer->ids, definition)) {
            assign_id(writer, definition);
        }
    }
}

const char *id_of(const SpecWriter *writer, const void *definition)
{
    return by_address(&writer->ids, definition);
}

const char *carry_reference(SpecWriter *writer, const Element *element, AttributeId id, Kind kind)
{
    const char *oid = carry_value(writer, element, id);
    const void *target = oid ? define_find(writer->define, kind, oid) : NULL;
    return target               ? id_of(writer, target)
           : text_is_blank(oid) ? NULL
                                : without_prefix(writer->arena, kind, oid);
}

GridRow add_definition(SpecWriter *writer, SheetKind sheet, const Definition *definition)
{
    const GridRow row = grid_add_row(&writer->grid, sheet);
    carry_value(writer, definition->element, definition->kind == KIND_LEAF ? ATTR_ID : ATTR_OID);
    grid_set(row, sheet == SHEET_DATASETS ? COLUMN_DATASET : COLUMN_ID, id_of(writer, definition));
    return row;
}

static bool is_plain_name(const char *name)
{
    const char *at = text_or(name, "");
    while (char_is_word(*at)) {
        at++;
    }
    return name && *name && !*at;
}

const ItemRef *variable_by_name(const Item *item, const Dataset *dataset)
{
    if (!item || !is_plain_name(item->name)) {
        return NULL;
    }
    const ItemRef *own = dataset ? map_get(&dataset->variables_by_name, item->name) : NULL;
    if (own && own->item == item) {
        return own;
    }
    const ItemRef *use = item_main_use(item);
    return use && use->dataset && is_plain_name(use->dataset->name) &&
                   map_get(&use->dataset->variables_by_name, item->name) == use
               ? use
               : NULL;
}

const char *carry_item_name(SpecWriter *writer, const Element *element, AttributeId id,
                            const Dataset *dataset)
{
    const char *oid = text_or(carry_value(writer, element, id), "");
    const Item *item = define_find(writer->define, KIND_ITEM, oid);
    const ItemRef *variable = variable_by_name(item, dataset);
    if (!item) {
        return item_id(writer->arena, oid);
    }
    if (!variable) {
        keep_by_address(writer->arena, &writer->cited_items, item, item);
        return id_of(writer, item);
    }
    return variable->dataset == dataset
               ? item->name
               : text_format(writer->arena, "%s.%s", id_of(writer, variable->dataset), item->name);
}
