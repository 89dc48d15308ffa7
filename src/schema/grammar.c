// This reads only as much of XML Schema as the bundled files use: see schemas/README.md.
#include "schema/grammar.h"

#include <string.h>

#include "base/embedded.h"
#include "base/map.h"
#include "base/path.h"
#include "base/text.h"
#include "xml/document.h"

// A top-level declaration, and the prefix of the namespace that it is in.
typedef struct {
    const Element *element;
    const char *prefix;
    const char *name;
} Declaration;

typedef struct {
    Arena *arena;
    Map files;
    Map declarations; // by "kind prefix:name"
    LIST(const Declaration) elements;
    Grammar *grammar;
} Loader;

static bool is_kind(const Element *element, const char *kind)
{
    return text_equal(element->name->local, kind);
}

// A reference as the vocabulary writes it: "odm:Alias" is "Alias", and "leaf" in def is "def:leaf".
static const char *qualify(const Loader *loader, const char *reference, const char *prefix)
{
    if (text_starts_with(reference, "odm:")) {
        return reference + strlen("odm:");
    }
    return strchr(reference, ':') || !*prefix
               ? reference
               : text_format(loader->arena, "%s:%s", prefix, reference);
}

static const Declaration *find(const Loader *loader, const char *kind, const char *reference,
                               const char *prefix)
{
    return map_get(&loader->declarations,
                   text_format(loader->arena, "%s %s", kind, qualify(loader, reference, prefix)));
}

static const char *neighbour_path(Arena *arena, const char *path, const char *location)
{
    const char *folder = path_folder(arena, path);
    return text_starts_with(location, "../")
               ? path_join(arena, path_folder(arena, folder), location + strlen("../"))
               : path_join(arena, folder, location);
}

static void load_file(Loader *loader, const char *path, const char *prefix)
{
    Arena *arena = loader->arena;
    if (map_add(arena, &loader->files, path, path)) {
        return;
    }
    const Element *schema = document_read(arena, embedded_file(path))->root;
    const char *target = xml_value_named(schema, "targetNamespace");
    prefix = target ? space_prefix(space_of_uri(target)) : prefix;
    for (const Element *child = schema->first_child; child; child = child->next) {
        const char *location = xml_value_named(child, "schemaLocation");
        const char *name = xml_value_named(child, "name");
        if (location) {
            load_file(loader, neighbour_path(arena, path, location), prefix);
        } else if (name) {
            Declaration *declaration = ARENA_NEW(arena, Declaration);
            *declaration = (Declaration){child, prefix, qualify(loader, name, prefix)};
            map_add(arena, &loader->declarations,
                    text_format(arena, "%s %s", child->name->local, declaration->name),
                    declaration);
            if (is_kind(child, "element")) {
                LIST_PUSH(arena, loader->elements, declaration);
            }
        }
    }
}

static void read_type(const Loader *loader, const char *reference, const char *prefix,
                      ValueGrammar *value)
{
    const Declaration *type = find(loader, "simpleType", reference, prefix);
    const Element *top = type ? type->element : NULL;
    for (const Element *at = top; at; at = xml_following(at, top, true)) {
        if (is_kind(at, "documentation")) {
            value->description = xml_text(at);
        } else if (is_kind(at, "enumeration")) {
            LIST_PUSH(loader->arena, value->values, xml_value_named(at, "value"));
        } else if (is_kind(at, "union")) {
            const StringList members =
                text_split(loader->arena, xml_value_named(at, "memberTypes"), " ");
            FOR_EACH (const char, member, members) {
                read_type(loader, member, type->prefix, value);
            }
        }
    }
}

static void read_attribute(const Loader *loader, const Element *use, const char *prefix,
                           ElementGrammar *owner)
{
    const char *reference = xml_value_named(use, "ref");
    const Declaration local = {use, prefix, xml_value_named(use, "name")};
    const Declaration *declaration =
        reference ? find(loader, "attribute", reference, prefix) : &local;
    AttributeGrammar *attribute = ARENA_NEW(loader->arena, AttributeGrammar);
    attribute->id = attribute_named(declaration->name);
    attribute->is_required = text_equal(xml_value_named(use, "use"), "required");
    read_type(loader, xml_value_named(declaration->element, "type"), declaration->prefix,
              &attribute->value);
    LIST_PUSH(loader->arena, owner->attributes, attribute);
}

static bool is_optional(const Element *particle)
{
    return text_equal(xml_value_named(particle, "minOccurs"), "0");
}

static bool repeats(const Element *particle)
{
    return text_equal(xml_value_named(particle, "maxOccurs"), "unbounded");
}

// A group in a sequence stands for the one element that it holds.
static Tag tag_of_particle(const Loader *loader, const Element *particle, const char *prefix)
{
    const char *reference =
        text_or(xml_value_named(particle, "ref"), xml_value_named(particle, "name"));
    if (is_kind(particle, "group")) {
        const Declaration *group = find(loader, "group", reference, prefix);
        return tag_of_particle(loader, group->element->first_child->first_child, group->prefix);
    }
    return tag_named(qualify(loader, reference, prefix));
}

static void read_sequence(const Loader *loader, const Element *sequence, const char *prefix,
                          ElementGrammar *owner)
{
    size_t step = 0;
    for (const Element *particle = sequence->first_child; particle;
         particle = particle->next, step++) {
        const bool is_choice = is_kind(particle, "choice");
        const Element *first = is_choice ? particle->first_child : particle;
        const Element *end = is_choice ? NULL : particle->next;
        bool is_required = !is_optional(particle);
        for (const Element *member = first; member != end; member = member->next) {
            is_required = is_required && !is_optional(member);
        }
        for (const Element *member = first; member != end; member = member->next) {
            ChildGrammar *child = ARENA_NEW(loader->arena, ChildGrammar);
            *child = (ChildGrammar){.tag = tag_of_particle(loader, member, prefix),
                                    .step = step,
                                    .is_required = is_required,
                                    .may_repeat = repeats(particle) || repeats(member),
                                    .excludes_kin = is_choice && !repeats(particle)};
            LIST_PUSH(loader->arena, owner->children, child);
        }
    }
}

static void read_parts(const Loader *loader, const Element *top, const char *prefix,
                       ElementGrammar *owner)
{
    for (const Element *at = top; at; at = xml_following(at, top, true)) {
        const char *reference = xml_value_named(at, "ref");
        if (is_kind(at, "sequence")) {
            read_sequence(loader, at, prefix, owner);
        } else if (is_kind(at, "attribute")) {
            read_attribute(loader, at, prefix, owner);
        } else if (is_kind(at, "attributeGroup") && reference) {
            const Declaration *group = find(loader, "attributeGroup", reference, prefix);
            read_parts(loader, group->element, group->prefix, owner);
        }
    }
}

const char *grammar_entry_path(Arena *arena, DefineVersion version)
{
    return text_format(arena, "schemas/define-%s/define.xsd", version_name(version));
}

const Grammar *grammar_load(Arena *arena, DefineVersion version)
{
    Loader loader = {.arena = arena, .grammar = ARENA_NEW(arena, Grammar)};
    loader.grammar->version = version;
    load_file(&loader, grammar_entry_path(arena, version), "");
    FOR_EACH (const Declaration, declaration, loader.elements) {
        ElementGrammar *element = &loader.grammar->elements[tag_named(declaration->name)];
        element->is_declared = true;
        read_parts(&loader, declaration->element, declaration->prefix, element);
    }
    return loader.grammar;
}

const ChildGrammar *grammar_child(const Grammar *grammar, Tag parent, Tag child)
{
    FOR_EACH (const ChildGrammar, candidate, grammar->elements[parent].children) {
        if (candidate->tag == child) {
            return candidate;
        }
    }
    return NULL;
}

const AttributeGrammar *grammar_attribute(const Grammar *grammar, Tag element, AttributeId id)
{
    FOR_EACH (const AttributeGrammar, candidate, grammar->elements[element].attributes) {
        if (candidate->id == id) {
            return candidate;
        }
    }
    return NULL;
}
