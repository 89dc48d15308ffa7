#include "diff/record.h"

#include <string.h>

#include "base/buffer.h"
#include "base/hash.h"
#include "base/text.h"

enum {
    MOST_DETAILS = 40,
    LONGEST_LABEL = 160,
    LONGEST_LINKED = 1000, // in a summary, of a text that many may refer to
};

uint64_t hash_text(const char *text)
{
    text = text_or(text, "");
    size_t size = strlen(text);
    uint64_t hash = size;
    while (size) {
        uint64_t word = 0;
        for (size_t i = 0; size && i < sizeof word; i++, size--) {
            word = word << 8 | (unsigned char)*text++;
        }
        hash = hash_add(hash_add(hash, 1), word);
    }
    return hash ? hash : 1;
}

Record *record_new(Arena *arena, RecordRole role, const char *noun, const char *name)
{
    Record *record = ARENA_NEW(arena, Record);
    *record = (Record){.role = role, .noun = noun, .name = name};
    if (role == RECORD_PART || role == RECORD_GROUP) {
        record->clues[CLUE_LAST] = hash_text(noun);
    }
    return record;
}

Field *record_add_field(Arena *arena, Record *record, const char *name, const char *value)
{
    Field *field = ARENA_NEW(arena, Field);
    *field = (Field){.key = name, .name = name, .value = value, .meaning = hash_text(value)};
    LIST_PUSH(arena, record->fields, field);
    return field;
}

Field *record_add_link(Arena *arena, Record *record, const char *name, Record *target)
{
    Field *field = record_add_field(arena, record, name, NULL);
    field->value = text_or(target->headline, text_or(target->name, ""));
    field->meaning = target->clues[CLUE_ALL];
    field->target = target;
    LIST_PUSH(arena, target->holders, record);
    return field;
}

void record_add_nuance(Arena *arena, Record *record, const char *name, const char *value,
                       uint64_t rest)
{
    Field *field = record_add_field(arena, record, name, value);
    field->key = text_format(arena, "%s %llx", name, (unsigned long long)rest);
    field->absence = ABSENCE_AGREES;
}

void record_add_child(Arena *arena, Record *record, Record *child)
{
    const bool is_part = child->role == RECORD_PART || child->role == RECORD_GROUP;
    RecordList *children = is_part ? &record->parts : &record->members;
    LIST_PUSH(arena, *children, child);
    LIST_PUSH(arena, child->holders, record);
}

static int compare_fields(const void *left_slot, const void *right_slot)
{
    const Field *left = *(const Field *const *)left_slot;
    const Field *right = *(const Field *const *)right_slot;
    const int order = strcmp(left->key, right->key);
    return order ? order : (left->meaning > right->meaning) - (left->meaning < right->meaning);
}

// Sums, so that order counts only where it is hashed in.
static void add_children(Record *record, RecordList children, bool is_ordered)
{
    for (size_t i = 0; i < children.count; i++) {
        const Record *child = children.items[i];
        const uint64_t place = is_ordered ? i + 2 : 1;
        record->digest += hash_add(place, child->clues[CLUE_ALL]);
        record->shape += hash_add(hash_add(place, child->shape), child->clues[CLUE_NAME]);
    }
}

void record_finish(Record *record)
{
    LIST_SORT(record->fields, compare_fields);
    record->digest = record->shape = hash_text(record->noun);
    FOR_EACH (const Field, field, record->fields) {
        if (!field->is_soft && !field->is_open && field->absence == ABSENCE_DIFFERS) {
            const uint64_t hash = hash_add(hash_text(field->key), field->meaning);
            record->digest += hash;
            record->shape += field->target || !field->meaning ? 0 : hash;
        }
    }
    add_children(record, record->parts, false);
    add_children(record, record->members, record->order_name != NULL);
    record->clues[CLUE_ALL] = hash_add(record->digest, record->clues[CLUE_NAME]);
}

uint64_t record_identity(const Record *record)
{
    uint64_t identity = record->clues[CLUE_ALL];
    FOR_EACH (const Field, field, record->fields) {
        if (field->is_soft && !field->is_open && field->absence == ABSENCE_DIFFERS) {
            identity +=
                hash_add(hash_text(field->key), field->pattern ? field->pattern : field->meaning);
        }
    }
    return identity;
}

Field *record_field(const Record *record, const char *name)
{
    FOR_EACH (Field, field, record->fields) {
        if (text_equal(field->name, name)) {
            return field;
        }
    }
    return NULL;
}

const char *record_value(const Record *record, const char *name)
{
    const Field *field = record_field(record, name);
    return field ? field->value : NULL;
}

const char *field_title(Arena *arena, const Field *field)
{
    return field->qualifier ? text_format(arena, "%s (%s)", field->name, field->qualifier)
                            : field->name;
}

static void gather_details(Arena *arena, const Record *record, const char *name, FieldList *details)
{
    for (size_t i = 0; i < record->fields.count && details->count < MOST_DETAILS; i++) {
        Field *field = record->fields.items[i];
        const bool is_name =
            text_ends_with(field->name, "name") || text_equal(field->name, "where");

        if (!field->is_open && field->absence != ABSENCE_AGREES &&
            !(is_name && text_equal(field->value, name))) {
            LIST_PUSH(arena, *details, field);
        }
    }
    for (size_t i = 0; i < record->parts.count && i < MOST_DETAILS; i++) {
        gather_details(arena, record->parts.items[i], name, details);
    }
    if (record->members.count) {
        StringList names = {0};
        for (size_t i = 0; i < record->members.count && i < MOST_DETAILS; i++) {
            LIST_PUSH(arena, names,
                      text_clip(arena, record->members.items[i]->name, LONGEST_LABEL));
        }
        const size_t rest = record->members.count - names.count;
        const char *first = text_join(arena, names, ", ");
        Field *field = ARENA_NEW(arena, Field);
        *field =
            (Field){.name = text_format(arena, "%ss", record->members.items[0]->noun),
                    .value = rest ? text_format(arena, "%s and %zu more", first, rest) : first};
        LIST_PUSH(arena, *details, field);
    }
}

FieldList record_details(Arena *arena, const Record *record)
{
    FieldList details = {0};
    gather_details(arena, record, record->name, &details);
    return details;
}

const char *record_summary(Arena *arena, const Record *record)
{
    Buffer text = {.arena = arena};
    const char *gist = record->headline;
    buffer_add(&text, text_or(gist, ""));
    const FieldList details = record_details(arena, record);
    FOR_EACH (const Field, field, details) {
        if (field->value != gist) {
            buffer_add_separated(&text, "; ", field_title(arena, field));
            buffer_format(&text, ": %s",
                          field->target ? text_clip(arena, field->value, LONGEST_LINKED)
                                        : field->value);
        }
    }
    return buffer_text(&text);
}

const char *subject_label(Arena *arena, const char *noun, const char *dataset, const char *variable,
                          const char *name)
{
    const char *clipped = text_clip(arena, name, LONGEST_LABEL);
    if (!variable) {
        return !name ? noun : dataset ? clipped : text_format(arena, "%s %s", noun, clipped);
    }
    const bool is_value = name != variable;
    return text_format(arena, "%s.%s%s%s", text_clip(arena, dataset, LONGEST_LABEL),
                       text_clip(arena, variable, LONGEST_LABEL), is_value ? " where " : "",
                       is_value ? clipped : "");
}
