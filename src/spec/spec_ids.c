// IDs, and the OIDs that are made of them. No two things of any kind get the same OID.
#include <string.h>

#include "base/buffer.h"
#include "base/unicode.h"
#include "spec/spec_reader.h"

// A leaf's ID is a name of XML, so it has none but the plainest characters.
static const char *readable_oid(Arena *arena, IdKind kind, const char *id)
{
    const char *prefix = spec_oid_prefix(kind);
    Buffer oid = {.arena = arena};
    buffer_add(&oid, text_starts_with(id, prefix) ? "" : prefix);
    while (*id) {
        const char first = *id;
        const uint32_t character = utf8_next(&id);
        const bool is_plain = char_is_word(first) || first == '.' || first == '-';
        if (is_plain || (kind != ID_OF_DOCUMENT && !char_is_blank(first))) {
            utf8_add(&oid, character);
        } else {
            buffer_add_char(&oid, kind == ID_OF_STANDARD ? '.' : '_');
        }
    }
    return buffer_text(&oid);
}

Named *named_new(SpecReader *reader, IdKind kind, const char *id)
{
    Arena *arena = reader->arena;
    const char *wanted = readable_oid(arena, kind, id);
    Named *named = ARENA_NEW(arena, Named);
    named->oid = wanted;
    Named *holder = map_add(arena, &reader->oids, wanted, named);
    for (const Named *taken = holder; taken;
         taken = map_add(arena, &reader->oids, named->oid, named)) {
        named->oid = text_format(arena, "%s.%zu", wanted, ++holder->namesakes + 1);
    }
    return named;
}

Named *id_declare(SpecReader *reader, IdKind kind, const char *id, Record *record)
{
    Named *named = map_get(&reader->ids[kind], id);
    if (!named) {
        named = named_new(reader, kind, id);
        map_add(reader->arena, &reader->ids[kind], id, named);
    }
    if (!named->records.count) {
        LIST_PUSH(reader->arena, reader->named[kind], named);
    }
    LIST_PUSH(reader->arena, named->records, record);
    return named;
}

void fault_duplicate_id(SpecReader *reader, Record *record, Record *first)
{
    Field *field = record_slot(reader, record, COLUMN_ID);
    SpecFault *fault =
        fault_in(reader, RULE_OID_DUPLICATE, record, field,
                 "the ID %s is taken by row %u of %s, so this row is left out",
                 text_quote(reader->arena, field->text), (unsigned)first->row, first->sheet->name);
    fault->help = "remove one of the rows, or give it an ID of its own";
    fault->related_cell = column_cell(reader, first, COLUMN_ID);
    fault->related_message = "it is first defined";
    record_drop(reader, record);
}

void ids_declare(SpecReader *reader, SheetKind sheet, IdKind kind, bool has_groups)
{
    FOR_EACH (Record, record, reader->sheets[sheet].records) {
        const char *id = record_take(record, COLUMN_ID);
        const Named *earlier = map_get(&reader->ids[kind], id);
        if (text_is_blank(id)) {
            fault_missing(reader, record, COLUMN_ID, "it is left out");
            record_drop(reader, record);
        } else if (earlier && earlier->records.count && !has_groups) {
            fault_duplicate_id(reader, record, earlier->records.items[0]);
        } else {
            id_declare(reader, kind, id, record);
        }
    }
    reader->has_unread_ids[kind] = reader->has_unread_ids[kind] || reader->sheets[sheet].is_unread;
}

Named *id_find(const SpecReader *reader, IdKind kind, const char *id)
{
    const char *prefix = spec_oid_prefix(kind);
    Named *named = map_get(&reader->ids[kind], id);
    if (!named && id) {
        named = map_get(&reader->ids[kind], text_starts_with(id, prefix)
                                                ? id + strlen(prefix)
                                                : text_format(reader->arena, "%s%s", prefix, id));
    }
    return named && (named->records.count || named->element) ? named : NULL;
}

Named *id_refer(SpecReader *reader, IdKind kind, const char *id)
{
    Named *named = id_find(reader, kind, id);
    named = named ? named : map_get(&reader->ids[kind], id);
    if (!named) {
        named = named_new(reader, kind, id);
        map_add(reader->arena, &reader->ids[kind], id, named);
    }
    return named;
}

Element *compose_named(SpecReader *reader, Element *parent, Tag tag, Named *named)
{
    Record *record = named->records.items[0];
    const CellId row = row_cell_of(reader, record);
    const CellId cell =
        record_peek(record, COLUMN_ID) ? column_cell(reader, record, COLUMN_ID) : row;
    named->element = compose_element(reader->composer, parent, tag, row);
    compose_attribute(reader->composer, named->element, tag == TAG_LEAF ? ATTR_ID : ATTR_OID,
                      named->oid, cell);
    return named->element;
}

void name_add(Arena *arena, Map *names, const char *name, const void *value)
{
    // A blank starts no name, so the two kinds of key are apart.
    map_add(arena, names, name, value);
    map_add(arena, names, text_format(arena, " %s", text_upper(arena, name)), value);
}

void *name_find(Arena *arena, const Map *names, const char *name)
{
    void *value = map_get(names, name);
    return value || !name ? value
                          : map_get(names, text_format(arena, " %s", text_upper(arena, name)));
}
