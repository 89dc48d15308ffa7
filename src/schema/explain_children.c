// Children that are unknown, missing, repeated or out of order.
//
// libxml2 names the first child that does not fit, which is often an innocent one that follows the
// culprit. Here the children are cut into blocks of one name, the most blocks that can stay are
// kept, and the others are the misplaced ones.
#include "base/text.h"
#include "schema/validation.h"

enum {
    MOST_STEPS = 32, // of any sequence in the bundled schemas
};

typedef struct Block {
    Element *first;
    size_t size;
    const ChildGrammar *grammar;  // NULL if the parent has no such child
    const struct Block *previous; // in the best ordered chain that ends here
    uint64_t chain_weight;
    bool stays;
} Block;

typedef struct {
    Validation *validation;
    Arena *arena;
    const Grammar *grammar;
    Element *parent;
    const char *parent_name;
    LIST(Block) blocks;
    const Element *first_of_step[MOST_STEPS];
} Content;

static void add_fault(const Content *content, const Element *element, const char *mistake,
                      const char *message, const char *help)
{
    validation_add(content->validation, (SchemaFault){.kind = FAULT_ELEMENT,
                                                      .element = element,
                                                      .mistake = mistake,
                                                      .message = message,
                                                      .help = help});
}

static const char *and_the_rest(const Content *content, const Block *block)
{
    return block->size > 1 ? text_format(content->arena, " (and the %zu after it)", block->size - 1)
                           : "";
}

static void cut_into_blocks(Content *content)
{
    Block *block = NULL;
    for (Element *child = content->parent->first_child; child; child = child->next) {
        if (child->name->space == SPACE_FOREIGN) {
            continue;
        }
        if (!block || block->first->name != child->name) {
            block = ARENA_NEW(content->arena, Block);
            block->first = child;
            block->grammar = grammar_child(content->grammar, content->parent->tag, child->tag);
            LIST_PUSH(content->arena, content->blocks, block);
        }
        block->size++;
    }
}

// From here on the block's elements count as what they were meant to be.
static const char *adopt_near_name(const Content *content, Block *block, StringList allowed)
{
    const Name *name = block->first->name;
    const char *meant = name->tag ? NULL : explain_near_name(content->arena, name, allowed);
    if (!meant) {
        return NULL;
    }
    const Tag tag = tag_named(meant);
    block->grammar = grammar_child(content->grammar, content->parent->tag, tag);
    size_t left = block->size;
    for (Element *element = block->first; left; element = element->next) {
        if (element->name == name) {
            element->tag = (uint8_t)tag;
            left--;
        }
    }
    return name->space == SPACE_NONE && text_equal(meant, name->display)
               ? "it is in no namespace: remove its xmlns=\"\", or give it ODM's prefix"
               : text_format(content->arena, "did you mean %s?", meant);
}

static const char *stranger_help(const Content *content, Tag tag)
{
    Arena *arena = content->arena;
    StringList homes = {0};
    for (Tag home = TAG_UNKNOWN; tag && home < TAG_COUNT; home++) {
        if (grammar_child(content->grammar, home, tag)) {
            LIST_PUSH(arena, homes, tag_name(home));
        }
    }
    if (homes.count) {
        return text_format(arena, "it belongs in %s", text_enumerate(arena, homes, "or", 8));
    }
    if (tag) {
        return text_format(
            arena, "remove it: it is from another version of Define-XML, and this file is %s",
            version_name(content->grammar->version));
    }
    return content->grammar->elements[content->parent->tag].children.count
               ? "remove it, or put it in a namespace of your own"
               : "remove it, or write &lt; if the < is meant as text";
}

static void report_strangers(const Content *content)
{
    StringList allowed = {0};
    FOR_EACH (const ChildGrammar, child,
              content->grammar->elements[content->parent->tag].children) {
        LIST_PUSH(content->arena, allowed, tag_name(child->tag));
    }
    FOR_EACH (Block, block, content->blocks) {
        if (block->grammar) {
            continue;
        }
        const Tag tag = block->first->tag;
        const char *message = text_format(
            content->arena, "%s%s %s in %s", validation_name(content->validation, block->first),
            and_the_rest(content, block), tag ? "is not allowed" : "is an unknown element",
            content->parent_name);
        const char *near = adopt_near_name(content, block, allowed);
        add_fault(content, block->first, "stranger", message,
                  near ? near : stranger_help(content, tag));
    }
}

// The heaviest chain of blocks whose steps never fall. Blocks count before elements: one long
// block in the wrong place is one mistake, and so more likely than two short ones.
static void choose_blocks_that_stay(const Content *content)
{
    const Block *best_of_step[MOST_STEPS] = {0};
    const Block *best = NULL;
    FOR_EACH (Block, block, content->blocks) {
        if (!block->grammar) {
            continue;
        }
        for (size_t step = 0; step <= block->grammar->step; step++) {
            const Block *before = best_of_step[step];
            if (before &&
                (!block->previous || before->chain_weight > block->previous->chain_weight)) {
                block->previous = before;
            }
        }
        const Block *previous = block->previous;
        const bool continues = previous && previous->grammar == block->grammar;
        block->chain_weight = (previous ? previous->chain_weight : 0) +
                              (continues ? 0 : UINT64_C(1) << 32) + block->size;
        best_of_step[block->grammar->step] = block;
        best = !best || block->chain_weight > best->chain_weight ? block : best;
    }
    for (; best; best = best->previous) {
        ((Block *)best)->stays = true;
    }
}

// Whether the step was already full, which is then the block's one fault.
static bool report_repeated(Content *content, const Block *block)
{
    Arena *arena = content->arena;
    const Element **first = &content->first_of_step[block->grammar->step];
    const Element *earlier = *first;
    const char *name = tag_name(block->grammar->tag);
    *first = earlier ? earlier : block->first;
    if (earlier && block->grammar->excludes_kin && earlier->tag != block->first->tag) {
        add_fault(content, block->first, "mixed",
                  text_format(arena, "%s%s cannot stand beside %s in one %s", name,
                              and_the_rest(content, block), tag_name(earlier->tag),
                              content->parent_name),
                  "use one of the two kinds throughout");
        return true;
    }
    if (!block->grammar->may_repeat && (earlier || block->size > 1)) {
        add_fault(content, earlier ? block->first : xml_next(block->first, block->first->tag),
                  "repeated",
                  text_format(arena, "%s has more than one %s", content->parent_name, name),
                  "keep one, and remove the others");
        return earlier != NULL;
    }
    return false;
}

static const char *where_it_belongs(const Content *content, const Block *const *staying,
                                    size_t step)
{
    const char *after = NULL;
    const char *before = NULL;
    for (size_t other = 0; other < MOST_STEPS; other++) {
        if (staying[other] && other < step) {
            after = tag_name(staying[other]->grammar->tag);
        } else if (staying[other] && other > step && !before) {
            before = tag_name(staying[other]->grammar->tag);
        }
    }
    if (after && before) {
        return text_format(content->arena, "after %s and before %s", after, before);
    }
    return text_format(content->arena, "%s %s", after ? "after" : "before",
                       text_or(after, text_or(before, "the others")));
}

static void report_order(Content *content)
{
    const Block *staying[MOST_STEPS] = {0};
    FOR_EACH (const Block, block, content->blocks) {
        if (block->stays) {
            staying[block->grammar->step] = block;
        }
    }
    FOR_EACH (const Block, block, content->blocks) {
        if (block->grammar && !report_repeated(content, block) && !block->stays) {
            const char *place = where_it_belongs(content, staying, block->grammar->step);
            add_fault(content, block->first, "order",
                      text_format(content->arena, "%s%s is out of order in %s: it belongs %s",
                                  tag_name(block->grammar->tag), and_the_rest(content, block),
                                  content->parent_name, place),
                      block->size > 1 ? "move the whole block there" : "move it there");
        }
    }
}

static void report_missing(const Content *content)
{
    Arena *arena = content->arena;
    for (size_t step = 0; step < MOST_STEPS; step++) {
        StringList names = {0};
        FOR_EACH (const ChildGrammar, child,
                  content->grammar->elements[content->parent->tag].children) {
            if (child->step == step && child->is_required && !content->first_of_step[step]) {
                LIST_PUSH(arena, names, tag_name(child->tag));
            }
        }
        // Bare text in place of a TranslatedText has been reported as that.
        if (names.count && !(content->parent->text && content->parent->is_rejected)) {
            const char *wanted = text_enumerate(arena, names, "or", names.count);
            content->parent->is_rejected = true;
            add_fault(content, content->parent, wanted,
                      text_format(arena, "%s has no %s", content->parent_name, wanted),
                      text_format(arena, "add the %s", wanted));
        }
    }
}

// A user's schema can ask for more than our grammar knows of.
static void report_as_found(const Content *content, const Element *unexpected)
{
    static const char help[] = "compare the element's children with the schema given to --schema";
    if (unexpected) {
        add_fault(content, unexpected, "unexpected",
                  text_format(content->arena, "the given schema does not allow %s here in %s",
                              validation_name(content->validation, unexpected),
                              content->parent_name),
                  help);
    } else if (!content->parent->is_rejected) {
        add_fault(content, content->parent, "incomplete",
                  text_format(content->arena, "%s lacks an element that the given schema requires",
                              content->parent_name),
                  help);
    }
}

void explain_children(Validation *validation, Element *parent, const Element *unexpected)
{
    Content content = {.validation = validation,
                       .arena = validation->arena,
                       .grammar = validation_grammar(validation),
                       .parent = parent,
                       .parent_name = validation_name(validation, parent)};
    const size_t known_before = validation->faults.count;
    if (content.grammar->elements[parent->tag].is_declared) {
        cut_into_blocks(&content);
        report_strangers(&content);
        choose_blocks_that_stay(&content);
        report_order(&content);
        report_missing(&content);
    }
    if (validation->faults.count == known_before ||
        (unexpected && unexpected->name->space == SPACE_FOREIGN)) {
        report_as_found(&content, unexpected);
    }
}
