// Where each element is shown, how often it may be, and who uses it.
#include <string.h>

#include "base/text.h"
#include "model/describe.h"
#include "view/viewer.h"

enum {
    LONGEST_ANCHOR = 64,
    ELEMENT_WEIGHT = 16, // besides the bytes of its text and its attributes
    HEAVIEST_REPEATED = 1500,
};

const Entry *entry_find(const Viewer *viewer, const Element *element)
{
    return map_get_bytes(&viewer->entries, (const void *)&element, sizeof(void *));
}

Entry *entry_of(Viewer *viewer, const Element *element)
{
    Entry *entry = (Entry *)entry_find(viewer, element);
    if (!entry) {
        entry = ARENA_NEW(viewer->scratch, Entry);
        entry->element = element;
        map_add_bytes(viewer->scratch, &viewer->entries, (const void *)&entry->element,
                      sizeof(void *), entry);
    }
    return entry;
}

const Entry *entry_around(const Viewer *viewer, const Element *element)
{
    for (;; element = element->parent) {
        const Entry *entry = entry_find(viewer, element);
        if (entry && entry->anchor) {
            return entry;
        }
    }
}

const char *anchor_new(Viewer *viewer, const char *prefix, const char *name)
{
    char plain[LONGEST_ANCHOR];
    size_t size = 0;
    const char *const parts[] = {prefix, "-", name};
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        for (const char *at = parts[i]; *at && size < sizeof plain; at++) {
            if (char_is_word(*at) || *at == '.') {
                plain[size++] = *at;
            } else if (size && plain[size - 1] != '-') {
                plain[size++] = '-';
            }
        }
    }
    const char *anchor = text_copy_bytes(viewer->arena, plain, size);
    size_t *count = map_get(&viewer->anchors, anchor);
    if (count) {
        // No plain anchor has two hyphens in a row.
        return text_format(viewer->arena, "%s--%zu", anchor, ++*count + 1);
    }
    map_add(viewer->scratch, &viewer->anchors, anchor, ARENA_NEW(viewer->scratch, size_t));
    return anchor;
}

const char *anchor_of(Viewer *viewer, const Definition *definition)
{
    const Element *parent = definition->element->parent;
    if (definition->kind == KIND_LEAF && parent->tag == TAG_ITEM_GROUP_DEF) {
        definition = element_definition(parent);
    }
    Entry *entry = entry_of(viewer, definition->element);
    if (!entry->anchor) {
        const bool goes_by_name = definition->kind == KIND_DATASET || !definition->oid;
        entry->anchor = anchor_new(
            viewer, kind_noun(definition->kind),
            describe_name(viewer->scratch, goes_by_name ? definition->name : definition->oid));
    }
    return entry->anchor;
}

const char *anchor_of_variable(Viewer *viewer, const ItemRef *variable)
{
    Entry *entry = entry_of(viewer, variable->element);
    if (!entry->anchor) {
        entry->anchor = anchor_new(viewer, "variable", describe_ref(viewer->scratch, variable));
    }
    return entry->anchor;
}

static size_t weight_of(const Element *top)
{
    size_t weight = 0;
    for (const Element *element = top; element; element = xml_following(element, top, true)) {
        weight += ELEMENT_WEIGHT + strlen(xml_text(element));
        for (size_t i = 0; i < element->attribute_count; i++) {
            weight += 1 + strlen(element->attributes[i].value);
        }
    }
    return weight;
}

bool may_tell(Viewer *viewer, const Element *element)
{
    Entry *entry = entry_of(viewer, element);
    if (entry->weight) {
        return entry->weight <= HEAVIEST_REPEATED;
    }
    entry->weight = weight_of(element);
    entry->anchor = text_or(entry->anchor, viewer->user.value_anchor);
    entry->anchor = text_or(entry->anchor, viewer->user.anchor);
    return true;
}

const char *enter_definition(Viewer *viewer, const Definition *definition)
{
    take(viewer, definition->element, definition->kind == KIND_LEAF ? ATTR_ID : ATTR_OID);
    const char *anchor = anchor_of(viewer, definition);
    viewer->user = (User){describe_name(viewer->scratch, definition->name), anchor};
    return anchor;
}

void note_use(Viewer *viewer, const void *definition)
{
    if (!definition) {
        return;
    }
    Entry *entry = entry_of(viewer, ((const Definition *)definition)->element);
    const User *last = entry->users.count ? entry->users.items[entry->users.count - 1] : NULL;
    if (last && last->anchor == viewer->user.anchor &&
        last->value_anchor == viewer->user.value_anchor) {
        return;
    }
    User *user = ARENA_NEW(viewer->scratch, User);
    *user = viewer->user;
    LIST_PUSH(viewer->scratch, entry->users, user);
}

// DM.SEX, VS.VSORRES (HEIGHT, WEIGHT)
void write_users(Viewer *viewer, Pen *pen, const Definition *definition)
{
    const Entry *entry = entry_of(viewer, definition->element);
    const User *last = NULL;
    FOR_EACH (const User, user, entry->users) {
        const bool was_value = last && last->value_name;
        if (was_value && user->value_name && last->anchor == user->anchor) {
            pen_separate(pen, ", ");
        } else {
            pen_separate(pen, was_value ? "), " : ", ");
            pen_refer(pen, user->name, STYLE_PLAIN, user->anchor);
            pen_separate(pen, user->value_name ? " (" : NULL);
        }
        pen_refer(pen, user->value_name, STYLE_PLAIN, user->value_anchor);
        last = user;
    }
    pen_separate(pen, last && last->value_name ? ")" : NULL);
    if (!last) {
        pen_write(pen, definition->is_used ? NULL : "Not used", STYLE_QUIET);
    }
}
