#include "rewrite/prefixes.h"

#include <string.h>

#include "base/text.h"

static bool needs_prefix(const Prefixes *prefixes, const Name *name, bool is_attribute)
{
    return name->uri && (is_attribute || !text_equal(name->uri, prefixes->default_uri));
}

static bool is_usual(const char *prefix)
{
    for (Space space = SPACE_DEF; space < SPACE_FOREIGN; space++) {
        if (text_equal(prefix, space_prefix(space))) {
            return true;
        }
    }
    return false;
}

static const char *free_prefix(Prefixes *prefixes, const Name *name)
{
    const char *colon = strchr(name->display, ':');
    const char *prefix =
        colon ? text_copy_bytes(prefixes->arena, name->display, (size_t)(colon - name->display))
              : NULL;
    if (space_of_uri(name->uri) == SPACE_FOREIGN && is_usual(prefix)) {
        prefix = NULL;
    }
    while (!prefix || map_get(&prefixes->by_prefix, prefix)) {
        prefix = text_format(prefixes->arena, "ns%zu", ++prefixes->invented_count);
    }
    return prefix;
}

static void bind_name(Prefixes *prefixes, const Name *name, bool is_attribute)
{
    if (!needs_prefix(prefixes, name, is_attribute) || map_get(&prefixes->by_uri, name->uri)) {
        return;
    }
    Binding *binding = ARENA_NEW(prefixes->arena, Binding);
    *binding = (Binding){name->uri, free_prefix(prefixes, name)};
    map_add(prefixes->arena, &prefixes->by_uri, binding->uri, binding);
    map_add(prefixes->arena, &prefixes->by_prefix, binding->prefix, binding);
    if (name->space != SPACE_XML) {
        LIST_PUSH(prefixes->arena, prefixes->bindings, binding);
    }
}

static int compare_bindings(const void *left, const void *right)
{
    return strcmp((*(const Binding *const *)left)->prefix,
                  (*(const Binding *const *)right)->prefix);
}

Prefixes prefixes_choose(Arena *arena, const Element *root)
{
    Prefixes prefixes = {.arena = arena, .default_uri = root->name->uri};
    for (const Element *element = root; element; element = xml_following(element, root, true)) {
        bind_name(&prefixes, element->name, false);
        for (size_t i = 0; i < element->attribute_count; i++) {
            bind_name(&prefixes, element->attributes[i].name, true);
        }
    }
    LIST_SORT(prefixes.bindings, compare_bindings);
    return prefixes;
}

const char *prefix_of(const Prefixes *prefixes, const Name *name, bool is_attribute)
{
    const Binding *binding =
        needs_prefix(prefixes, name, is_attribute) ? map_get(&prefixes->by_uri, name->uri) : NULL;
    return binding ? binding->prefix : NULL;
}
