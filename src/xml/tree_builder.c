#include "xml/tree_builder.h"

#include <string.h>

#include "base/text.h"

// libxml2 hands an ampersand in an attribute on as "&#38;".
static const char *attribute_value(Arena *arena, const xmlChar *start, const xmlChar *end)
{
    char *value = text_copy_bytes(arena, (const char *)start, (size_t)(end - start));
    char *to = memchr(value, '&', (size_t)(end - start));
    if (to) {
        for (const char *from = to; *from; to++) {
            const size_t size = text_starts_with(from, "&#38;") ? strlen("&#38;") : 1;
            *to = *from;
            from += size;
        }
        *to = '\0';
    }
    return value;
}

static const Name *intern(TreeBuilder *tree, const xmlChar *local, const xmlChar *prefix,
                          const xmlChar *uri)
{
    static const char undeclared[] = UNDECLARED_URI;
    return names_intern(tree->arena, &tree->names, (const char *)local, (const char *)prefix,
                        prefix && !uri && tree->assumes_def ? undeclared : (const char *)uri);
}

static Element *new_element(TreeBuilder *tree, const StartTag *tag, size_t offset)
{
    Element *element =
        arena_alloc(tree->arena, 1, sizeof(Element) + tag->attribute_count * sizeof(Attribute));
    element->name = intern(tree, tag->local, tag->prefix, tag->uri);
    element->tag = (uint8_t)element->name->tag;
    element->offset = (uint32_t)offset;
    element->attributes = (Attribute *)(element + 1);
    element->attribute_count = (uint16_t)tag->attribute_count;
    for (size_t i = 0; i < tag->attribute_count; i++) {
        const xmlChar **fields = tag->attributes + i * FIELDS_PER_ATTRIBUTE;
        const Name *name = intern(tree, fields[0], fields[1], fields[2]);
        element->attributes[i] =
            (Attribute){.name = name,
                        .id = (uint8_t)name->attribute,
                        .value = attribute_value(tree->arena, fields[3], fields[4])};
    }
    return element;
}

// Blanks before a first child are no text. tree_wants_text() then drops those between the later
// ones.
static void drop_indentation(TreeBuilder *tree)
{
    const size_t start = tree->text_starts[tree->depth];
    if (text_is_blank(buffer_text(&tree->text) + start)) {
        tree->text.size = start;
    }
}

void tree_open_element(TreeBuilder *tree, const StartTag *tag, size_t offset)
{
    Element *element = new_element(tree, tag, offset);
    element->parent = tree->open;
    if (tree->last_closed) {
        tree->last_closed->next = element;
    } else if (element->parent) {
        element->parent->first_child = element;
        drop_indentation(tree);
    } else {
        tree->root = element;
    }
    tree->open = element;
    tree->last_closed = NULL;
    tree->text_starts[++tree->depth] = tree->text.size;
}

void tree_close_element(TreeBuilder *tree)
{
    Element *element = tree->open;
    const size_t start = tree->text_starts[tree->depth--];
    if (tree->text.size > start) {
        element->text =
            text_copy_bytes(tree->arena, tree->text.bytes + start, tree->text.size - start);
        tree->text.size = start;
    }
    tree->last_closed = element;
    tree->open = element->parent;
}

static bool is_all_blank(Bytes characters)
{
    size_t i = 0;
    while (i < characters.size && char_is_blank(characters.data[i])) {
        i++;
    }
    return i == characters.size;
}

bool tree_wants_text(const TreeBuilder *tree, Bytes characters)
{
    const bool is_indentation = tree->last_closed &&
                                tree->text.size == tree->text_starts[tree->depth] &&
                                is_all_blank(characters);
    return tree->open && !is_indentation;
}

size_t tree_add_text(TreeBuilder *tree, Bytes characters)
{
    buffer_add_bytes(&tree->text, characters.data, characters.size);
    return tree->text.size - tree->text_starts[tree->depth];
}
