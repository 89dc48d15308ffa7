#include "schema/validation.h"

#include <string.h>

#include "base/suggest.h"
#include "base/text.h"

enum {
    LONGEST_NAME_SHOWN = 60,
};

const Grammar *validation_grammar(Validation *validation)
{
    if (!validation->grammar) {
        validation->grammar = grammar_load(validation->arena, validation->version);
    }
    return validation->grammar;
}

void validation_add(Validation *validation, SchemaFault fault)
{
    SchemaFault *kept = ARENA_NEW(validation->arena, SchemaFault);
    *kept = fault;
    LIST_PUSH(validation->arena, validation->faults, kept);
}

bool validation_skips(const Validation *validation, const Name *name)
{
    return name->space == SPACE_FOREIGN && !map_get(&validation->schema->namespaces, name->uri);
}

const char *validation_shown(const Validation *validation, const Name *name)
{
    return text_clip(validation->arena, name->display, LONGEST_NAME_SHOWN);
}

const char *validation_name(const Validation *validation, const Element *element)
{
    return element->tag ? tag_name(element->tag) : validation_shown(validation, element->name);
}

static const char *without_prefix(const char *name)
{
    const char *colon = strchr(name, ':');
    return colon ? colon + 1 : name;
}

const char *explain_near_name(Arena *arena, const Name *wrong, StringList candidates)
{
    Arena *scratch = arena_new_child(arena);
    StringList locals = {0};
    FOR_EACH (const char, candidate, candidates) {
        LIST_PUSH(scratch, locals, without_prefix(candidate));
    }
    const char *near = suggest_word(wrong->local, locals);
    arena_free(scratch);
    FOR_EACH (const char, candidate, candidates) {
        if (without_prefix(candidate) == near) {
            return candidate;
        }
    }
    return NULL;
}
