// What many kinds of element have: texts, aliases, flags, comments, methods and standards.
#include "base/text.h"
#include "model/describe.h"
#include "view/viewer.h"

enum {
    LONGEST_BEGINNING = 200, // of a text that is too long to repeat
};

bool is_not_in_workbook(const Viewer *viewer, const Element *element, AttributeId id)
{
    const Attribute *attribute = xml_attribute(element, id);
    return attribute && attribute->cell == NO_CELL &&
           source_has_cells(viewer->define->document->source);
}

void write_broken(Viewer *viewer, Pen *pen, const char *name, const char *noun)
{
    pen_write(pen, text_format(viewer->scratch, "%s (no such %s)", name, noun), STYLE_BROKEN);
}

const void *follow(Viewer *viewer, Pen *pen, Kind kind, const Element *element, AttributeId id)
{
    const char *oid = take(viewer, element, id);
    const void *target = define_target(viewer->define, kind, element, id);
    if (!target && !text_is_blank(oid)) {
        pen_separate(pen, " ");
        const char *typed =
            source_typed_text(viewer->define->document->source, xml_attribute(element, id));
        // The cell that names an item may hold much else: a where clause, or a list.
        write_broken(viewer, pen, typed && kind != KIND_ITEM ? typed : oid, kind_noun(kind));
    }
    return target;
}

void write_reference(Viewer *viewer, Pen *pen, const Definition *definition)
{
    pen_refer(pen, describe_name(viewer->scratch, definition->name), STYLE_PLAIN,
              anchor_of(viewer, definition));
}

void write_translated(Viewer *viewer, Pen *pen, const Element *element, Tag child)
{
    FOR_EACH_CHILD (holder, element, child) {
        const bool has_several =
            xml_next(xml_child(holder, TAG_TRANSLATED_TEXT), TAG_TRANSLATED_TEXT) != NULL;
        pen_prose(pen, holder->text ? ledger_take_text(&viewer->ledger, holder) : NULL);
        FOR_EACH_CHILD (text, holder, TAG_TRANSLATED_TEXT) {
            const char *language = take(viewer, text, ATTR_LANG);
            pen_prose(pen, ledger_take_text(&viewer->ledger, text));
            if (has_several && !text_is_blank(language) && !text_is_blank(text->text)) {
                pen_write(pen, text_format(viewer->scratch, " [%s]", language), STYLE_QUIET);
            }
        }
    }
    pen_break(pen);
}

void write_label(Viewer *viewer, Pen *pen, const Element *element)
{
    pen_prose(pen, take(viewer, element, ATTR_LABEL));
    write_translated(viewer, pen, element, TAG_DESCRIPTION);
}

void write_aliases(Viewer *viewer, Pen *pen, const Element *element, Pen *code_pen)
{
    FOR_EACH_CHILD (alias, element, TAG_ALIAS) {
        const char *name = take(viewer, alias, ATTR_NAME);
        const char *context = text_or(take(viewer, alias, ATTR_CONTEXT), "Alias");
        if (code_pen && text_equal(context, "nci:ExtCodeID")) {
            pen_prose(code_pen, name);
        } else {
            pen_captioned(pen, text_format(viewer->scratch, "%s: ", context),
                          text_is_blank(name) ? "(blank)" : name);
        }
    }
}

void write_flags(Viewer *viewer, Pen *pen, const Element *element)
{
    static const AttributeFact flags[] = {
        {"No data", ATTR_HAS_NO_DATA},
        {"Non-standard", ATTR_IS_NON_STANDARD},
        {"Extended", ATTR_EXTENDED_VALUE},
    };
    for (size_t i = 0; i < COUNT_OF(flags); i++) {
        if (text_equal(xml_raw_value(element, flags[i].id), "Yes")) {
            take(viewer, element, flags[i].id);
            pen_badge(pen, flags[i].heading);
        }
    }
    const Definition *definition = element_definition(element);
    if (definition && definition->earlier) {
        pen_badge(pen, "Repeated OID");
        pen_write(pen, text_format(viewer->scratch, " %s", definition->oid), STYLE_QUIET);
    }
}

// The text of a comment or a method where it is used, after a caption that links to its own row.
static void write_shared_text(Viewer *viewer, Pen *pen, const Definition *definition,
                              const char *text, const char *caption)
{
    const Element *element = definition->element;
    const char *anchor = anchor_of(viewer, definition);
    note_use(viewer, definition);
    ViewCell told = {0};
    Pen teller = {.arena = pen->arena, .cell = &told};
    if (may_tell(viewer, element)) {
        pen_prose(&teller, element->text);
        write_translated(viewer, &teller, element, TAG_DESCRIPTION);
        write_documents(viewer, &teller, element);
        pen_refer(&teller, xml_child(element, TAG_FORMAL_EXPRESSION) ? "See its expression" : NULL,
                  STYLE_PLAIN, anchor);
    } else {
        pen_prose(&teller, text_clip(viewer->scratch, text, LONGEST_BEGINNING));
        pen_separate(&teller, " ");
        pen_refer(&teller, "Read all", STYLE_PLAIN, anchor);
    }
    pen_break(pen);
    if (!told.paragraphs.count) {
        write_reference(viewer, pen, definition);
    } else if (caption) {
        pen_refer(pen, caption, STYLE_QUIET, anchor);
        pen_write(pen, " ", STYLE_PLAIN);
    }
    FOR_EACH (const ViewParagraph, paragraph, told.paragraphs) {
        pen_continue(pen, paragraph);
        pen_break(pen);
    }
    pen_break(pen);
}

void write_comment(Viewer *viewer, Pen *pen, const Element *element, const char *caption)
{
    pen_captioned(pen, caption ? text_format(viewer->scratch, "%s ", caption) : NULL,
                  take(viewer, element, ATTR_COMMENT));
    pen_break(pen);
    const Comment *comment = follow(viewer, pen, KIND_COMMENT, element, ATTR_COMMENT_OID);
    if (comment) {
        write_shared_text(viewer, pen, &comment->base, comment->text, caption);
    }
    pen_break(pen);
}

void write_method(Viewer *viewer, Pen *pen, const Element *element, AttributeId id)
{
    pen_break(pen);
    const Method *method = follow(viewer, pen, KIND_METHOD, element, id);
    if (method) {
        write_shared_text(viewer, pen, &method->base, method->text, "Method:");
    }
    pen_break(pen);
}

const char *standard_title(Arena *arena, const Standard *standard)
{
    const Element *element = standard->base.element;
    const bool is_own = element->tag == TAG_STANDARD;
    const char *const parts[] = {
        xml_raw_value(element, is_own ? ATTR_NAME : ATTR_STANDARD_NAME),
        xml_raw_value(element, ATTR_PUBLISHING_SET),
        xml_raw_value(element, is_own ? ATTR_VERSION : ATTR_STANDARD_VERSION),
    };
    StringList words = {0};
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        if (parts[i] && *parts[i]) {
            LIST_PUSH(arena, words, describe_name(arena, parts[i]));
        }
    }
    return words.count ? text_join(arena, words, " ") : describe_name(arena, standard->base.name);
}

void write_standard(Viewer *viewer, Pen *pen, const Element *element)
{
    const Standard *standard = follow(viewer, pen, KIND_STANDARD, element, ATTR_STANDARD_OID);
    if (standard) {
        pen_refer(pen, standard_title(viewer->scratch, standard), STYLE_PLAIN,
                  anchor_of(viewer, &standard->base));
    }
}

void add_attribute_facts(Viewer *viewer, ViewTable *facts, const Element *element,
                         const AttributeFact *attributes)
{
    for (; attributes->heading; attributes++) {
        const char *value = take(viewer, element, attributes->id);
        if (value && !is_not_in_workbook(viewer, element, attributes->id)) {
            Pen pen = fact_start(viewer->arena, facts, attributes->heading);
            pen_prose(&pen, value);
        }
    }
}

typedef struct {
    const Element *element;
    long long number;
    size_t index;
} Ordered;

static int compare_order(const void *left_slot, const void *right_slot)
{
    const Ordered *left = *(const Ordered *const *)left_slot;
    const Ordered *right = *(const Ordered *const *)right_slot;
    if (left->number != right->number) {
        return left->number < right->number ? -1 : 1;
    }
    return left->index < right->index ? -1 : 1;
}

ElementList children_in_order(Viewer *viewer, const Element *parent, Tag tag, Tag other_tag)
{
    LIST(Ordered) children = {0};
    bool are_numbered = true;
    for (const Element *child = parent->first_child; child; child = child->next) {
        if (child->tag != tag && child->tag != other_tag) {
            continue;
        }
        Ordered *ordered = ARENA_NEW(viewer->scratch, Ordered);
        *ordered = (Ordered){.element = child, .index = children.count};
        if (text_to_integer(xml_raw_value(child, ATTR_ORDER_NUMBER), &ordered->number)) {
            take(viewer, child, ATTR_ORDER_NUMBER);
        } else {
            are_numbered = false;
        }
        LIST_PUSH(viewer->scratch, children, ordered);
    }
    if (are_numbered) {
        LIST_SORT(children, compare_order);
    }
    ElementList elements = {0};
    FOR_EACH (const Ordered, ordered, children) {
        LIST_PUSH(viewer->scratch, elements, ordered->element);
    }
    return elements;
}
