#include "rewrite/extensions.h"

#include "base/text.h"
#include "rewrite/xml_writer.h"

static void add_if_foreign(const Rewriter *rewriter, ExtensionList *list, const Element *owner,
                           const Name *name)
{
    Arena *arena = rewriter->arena;
    if (name->space == SPACE_FOREIGN && name != &text_run_name) {
        Extension *extension = ARENA_NEW(arena, Extension);
        *extension = (Extension){
            text_format(arena, "%zu %s %s", (size_t)owner->offset, text_or(name->uri, ""),
                        name->local),
            text_format(arena, "%s of %s", name->display, name_for_note(rewriter, owner))};
        LIST_PUSH(arena, *list, extension);
    }
}

ExtensionList extensions_of(const Rewriter *rewriter)
{
    ExtensionList list = {0};
    const Element *root = rewriter->define->root;
    for (const Element *at = root; at;
         at = xml_following(at, root, at->name->space != SPACE_FOREIGN)) {
        add_if_foreign(rewriter, &list, at, at->name);
        for (size_t i = 0; at->name->space != SPACE_FOREIGN && i < at->attribute_count; i++) {
            add_if_foreign(rewriter, &list, at, at->attributes[i].name);
        }
    }
    return list;
}

void note_lost_extensions(Rewriter *rewriter, ExtensionList before)
{
    Arena *arena = rewriter->arena;
    const ExtensionList after = before.count ? extensions_of(rewriter) : before;
    Map kept = {0};
    FOR_EACH (const Extension, extension, after) {
        map_add(arena, &kept, extension->identity, extension);
    }
    FOR_EACH (const Extension, extension, before) {
        if (!map_get(&kept, extension->identity)) {
            note(rewriter->notes, NOTE_LEFT_OUT, extension->name,
                 "an extension of an element that was replaced or left out");
        }
    }
}
