#include "xml/names.h"

#include <string.h>

#include "base/text.h"

// A near miss of these is a typing error, not an extension. ODM's and def's must be exact, because
// they say what the file is.
static Space space_meant_by(Arena *arena, const char *uri)
{
    const Space space = space_of_uri(uri);
    const char *lower = space == SPACE_FOREIGN ? text_lower(arena, uri) : "";
    if (strstr(lower, "w3.org/") && strstr(lower, "/xlink")) {
        return SPACE_XLINK;
    }
    return strstr(lower, "cdisc.org/ns/arm") ? SPACE_ARM : space;
}

Name *name_new(Arena *arena, const char *local, const char *prefix, const char *uri)
{
    Name *name = ARENA_NEW(arena, Name);
    name->local = text_copy(arena, local);
    name->uri = uri;
    name->space = space_meant_by(arena, uri);
    prefix = text_or(space_prefix(name->space), text_or(prefix, ""));
    name->display = *prefix ? text_format(arena, "%s:%s", prefix, local) : name->local;
    // ODM's elements are in its namespace, but its attributes are in none.
    if (name->space != SPACE_FOREIGN && name->space != SPACE_NONE) {
        name->tag = tag_named(name->display);
    }
    if (name->space != SPACE_FOREIGN && name->space != SPACE_ODM) {
        name->attribute = attribute_named(name->display);
    }
    return name;
}

static const char *keep_uri(Arena *arena, NameTable *table, const char *uri)
{
    const char *kept = map_get(&table->uris, uri);
    if (uri && !kept) {
        kept = text_copy(arena, uri);
        map_add(arena, &table->uris, kept, kept);
    }
    return kept;
}

const Name *names_intern(Arena *arena, NameTable *table, const char *local, const char *prefix,
                         const char *uri)
{
    const NameKey key = {local, uri};
    const size_t slot = (uintptr_t)local % RECENT_NAME_SLOTS;
    if (table->recent[slot].key.local == local && table->recent[slot].key.uri == uri) {
        return table->recent[slot].name;
    }
    const Name *name = map_get_bytes(&table->all, &key, sizeof key);
    if (!name) {
        NameKey *kept = ARENA_NEW(arena, NameKey);
        *kept = key;
        name = name_new(arena, local, prefix, keep_uri(arena, table, uri));
        map_add_bytes(arena, &table->all, kept, sizeof *kept, name);
    }
    table->recent[slot].key = key;
    table->recent[slot].name = name;
    return name;
}
