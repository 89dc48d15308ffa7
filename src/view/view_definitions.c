// The lists of methods, comments and documents, and of all that has no other place.
#include "base/text.h"
#include "model/describe.h"
#include "view/viewer.h"

// A row whose first cell names the definition.
static const ViewRow *add_definition(Viewer *viewer, ViewTable *table, const Definition *definition)
{
    const ViewRow *row =
        rows_add(viewer->arena, table, &table->rows, enter_definition(viewer, definition));
    Pen pen = pen_in(viewer->arena, row, 0);
    take(viewer, definition->element, ATTR_NAME);
    const bool is_named = definition->name != definition->oid;
    pen_write(&pen, is_named ? definition->name : definition_id(definition), STYLE_NAME);
    write_flags(viewer, &pen, definition->element);
    return row;
}

void add_methods(Viewer *viewer, ViewSection *section)
{
    enum {
        NAME,
        TYPE,
        DESCRIPTION,
        USERS
    };
    static const ViewColumn columns[] = {
        {"Method", 20}, {"Type", 12}, {"Description", 50}, {"Used by", 20}};
    Arena *arena = viewer->arena;
    ViewTable *table = section_add_table(arena, section, columns, COUNT_OF(columns));
    FOR_EACH (const Method, method, viewer->define->methods) {
        const Element *element = method->base.element;
        const ViewRow *row = add_definition(viewer, table, &method->base);
        Pen pen = pen_in(arena, row, TYPE);
        pen_prose(&pen, take(viewer, element, ATTR_TYPE));
        pen = pen_in(arena, row, DESCRIPTION);
        pen_prose(&pen, ledger_take_text(&viewer->ledger, element));
        write_translated(viewer, &pen, element, TAG_DESCRIPTION);
        FOR_EACH_CHILD (expression, element, TAG_FORMAL_EXPRESSION) {
            pen_write(&pen, take(viewer, expression, ATTR_CONTEXT), STYLE_QUIET);
            pen_code(&pen, ledger_take_text(&viewer->ledger, expression));
        }
        write_aliases(viewer, &pen, element, NULL);
        write_documents(viewer, &pen, element);
        pen = pen_in(arena, row, USERS);
        write_users(viewer, &pen, &method->base);
    }
}

void add_comments(Viewer *viewer, ViewSection *section)
{
    enum {
        NAME,
        TEXT,
        USERS
    };
    static const ViewColumn columns[] = {{"Comment", 20}, {"Text", 60}, {"Used by", 20}};
    Arena *arena = viewer->arena;
    ViewTable *table = section_add_table(arena, section, columns, COUNT_OF(columns));
    FOR_EACH (const Comment, comment, viewer->define->comments) {
        const ViewRow *row = add_definition(viewer, table, &comment->base);
        Pen pen = pen_in(arena, row, TEXT);
        write_translated(viewer, &pen, comment->base.element, TAG_DESCRIPTION);
        write_documents(viewer, &pen, comment->base.element);
        pen = pen_in(arena, row, USERS);
        write_users(viewer, &pen, &comment->base);
    }
}

void add_documents(Viewer *viewer, ViewSection *section)
{
    enum {
        TITLE,
        LOCATION
    };
    static const ViewColumn columns[] = {{"Document", 1}, {"File", 1}};
    Arena *arena = viewer->arena;
    ViewTable *table = section_add_table(arena, section, columns, COUNT_OF(columns));
    FOR_EACH (const Leaf, leaf, viewer->define->leaves) {
        const Element *element = leaf->base.element;
        if (element->parent->tag == TAG_ITEM_GROUP_DEF) {
            continue;
        }
        const ViewRow *row =
            rows_add(arena, table, &table->rows, enter_definition(viewer, &leaf->base));
        Pen pen = pen_in(arena, row, TITLE);
        FOR_EACH_CHILD (title, element, TAG_TITLE) {
            pen_prose(&pen, ledger_take_text(&viewer->ledger, title));
        }
        pen_write(&pen, pen.line ? NULL : leaf->base.name, STYLE_PLAIN);
        write_flags(viewer, &pen, element);
        pen = pen_in(arena, row, LOCATION);
        const char *href = take(viewer, element, ATTR_XLINK_HREF);
        pen_link(&pen, href, STYLE_PLAIN, link_of_href(viewer, href));
    }
}

static bool has_rest(const Viewer *viewer, const Element *element)
{
    for (size_t i = 0; i < element->attribute_count; i++) {
        if (ledger_is_left(&viewer->ledger, element, &element->attributes[i])) {
            return true;
        }
    }
    return ledger_is_left(&viewer->ledger, element, NULL);
}

static void write_rest(Viewer *viewer, Pen *pen, const Element *element, const Map *dangling)
{
    Arena *scratch = viewer->scratch;
    for (size_t i = 0; i < element->attribute_count; i++) {
        const Attribute *attribute = &element->attributes[i];
        if (!ledger_is_left(&viewer->ledger, element, attribute)) {
            continue;
        }
        const Reference *broken = map_get_bytes(dangling, (const void *)&attribute, sizeof(void *));
        pen_write(pen, text_format(scratch, "%s: ", attribute->name->display), STYLE_QUIET);
        if (broken) {
            write_broken(viewer, pen, attribute->value, kind_noun(broken->kind));
        } else {
            pen_write(pen, attribute->value, STYLE_PLAIN);
        }
        pen_break(pen);
    }
    if (ledger_is_left(&viewer->ledger, element, NULL)) {
        pen_prose(pen, element->text);
    }
}

void add_the_rest(Viewer *viewer, ViewSection *section)
{
    enum {
        OWNER,
        ELEMENT,
        CONTENT
    };
    static const ViewColumn columns[] = {{"In", 3}, {"Element", 2}, {"Content", 5}};
    Arena *arena = viewer->arena;
    Map dangling = {0};
    FOR_EACH (const Reference, reference, viewer->define->dangling) {
        map_add_bytes(viewer->scratch, &dangling, (const void *)&reference->attribute,
                      sizeof(void *), reference);
    }
    ViewTable *table = section_add_table(arena, section, columns, COUNT_OF(columns));
    const Element *root = viewer->define->root;
    for (const Element *element = root; element; element = xml_following(element, root, true)) {
        if (!has_rest(viewer, element)) {
            continue;
        }
        const ViewRow *row = rows_add(arena, table, &table->rows, NULL);
        Pen pen = pen_in(arena, row, OWNER);
        const char *owner = describe_subject(viewer->scratch, subject_of(element, NULL));
        pen_refer(&pen, text_or(owner, "the study"), STYLE_PLAIN,
                  entry_around(viewer, element)->anchor);
        pen = pen_in(arena, row, ELEMENT);
        pen_write(&pen, element->name->display, STYLE_PLAIN);
        pen = pen_in(arena, row, CONTENT);
        write_rest(viewer, &pen, element, &dangling);
    }
}
