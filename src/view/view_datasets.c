// The list of datasets, and a section for each.
#include "base/text.h"
#include "model/describe.h"
#include "view/viewer.h"

enum {
    COLUMN_NAME,
    COLUMN_LABEL,
    COLUMN_CLASS,
    COLUMN_STRUCTURE,
    COLUMN_KEYS,
    COLUMN_COMMENT,
    COLUMN_FILE
};

static const ViewColumn columns[] = {
    {"Dataset", 7}, {"Label", 17},   {"Class", 11}, {"Structure", 20},
    {"Keys", 19},   {"Comment", 25}, {"File", 8},
};

static void write_class(Viewer *viewer, Pen *pen, const Element *dataset)
{
    pen_prose(pen, take(viewer, dataset, ATTR_CLASS));
    FOR_EACH_CHILD (class_element, dataset, TAG_CLASS) {
        pen_prose(pen, take(viewer, class_element, ATTR_NAME));
        FOR_EACH_CHILD (subclass, class_element, TAG_SUB_CLASS) {
            const char *name = text_or(take(viewer, subclass, ATTR_NAME), "");
            const char *parent = take(viewer, subclass, ATTR_PARENT_CLASS);
            pen_captioned(pen, "Subclass: ",
                          parent ? text_format(viewer->scratch, "%s (of %s)", name, parent) : name);
        }
    }
}

static void write_keys(Viewer *viewer, Pen *pen, const Dataset *dataset)
{
    Arena *scratch = viewer->scratch;
    const StringList names =
        text_split(scratch, take(viewer, dataset->base.element, ATTR_DOMAIN_KEYS), ", \t\r\n");
    for (size_t i = 0; i < names.count; i++) {
        const char *name = names.items[i];
        const ItemRef *key = map_get(&dataset->variables_by_name, name);
        pen_separate(pen, ", ");
        if (key) {
            entry_of(viewer, key->element)->key_number = i + 1;
            pen_refer(pen, name, STYLE_PLAIN, anchor_of_variable(viewer, key));
        } else {
            write_broken(viewer, pen, name, "variable");
        }
    }
    if (viewer->define->version == DEFINE_1_0) {
        return;
    }
    pen_break(pen);
    FOR_EACH (const ItemRef, key, dataset->keys) {
        // A supplemental qualifier is a value in another dataset.
        pen_separate(pen, ", ");
        pen_refer(pen, key->dataset ? ref_name(scratch, key) : describe_ref(scratch, key),
                  STYLE_PLAIN, anchor_of_variable(viewer, ref_variable(key)));
    }
}

static void write_files(Viewer *viewer, Pen *pen, const Element *dataset)
{
    const Leaf *named = follow(viewer, pen, KIND_LEAF, dataset, ATTR_ARCHIVE_LOCATION_ID);
    if (named && named->base.element->parent != dataset) {
        write_leaf(viewer, pen, named);
    }
    FOR_EACH_CHILD (leaf, dataset, TAG_LEAF) {
        take(viewer, leaf, ATTR_ID);
        const char *href = take(viewer, leaf, ATTR_XLINK_HREF);
        const char *title = ledger_take_text(&viewer->ledger, xml_child(leaf, TAG_TITLE));
        title = text_is_blank(title) ? href : text_trim(viewer->scratch, title);
        pen_break(pen);
        pen_link(pen, title, STYLE_PLAIN, link_of_href(viewer, href));
        write_flags(viewer, pen, leaf);
        pen_break(pen);
        pen_write(pen, text_equal(title, href) ? NULL : href, STYLE_QUIET);
    }
}

static void add_overview_row(Viewer *viewer, ViewTable *table, const Dataset *dataset,
                             const char *anchor)
{
    const Element *element = dataset->base.element;
    const ViewRow *row = rows_add(viewer->arena, table, &table->rows, NULL);
    Pen pen = pen_in(viewer->arena, row, COLUMN_NAME);
    take(viewer, element, ATTR_NAME);
    pen_refer(&pen, dataset->base.name, STYLE_NAME, anchor);
    write_flags(viewer, &pen, element);
    pen = pen_in(viewer->arena, row, COLUMN_LABEL);
    write_label(viewer, &pen, element);
    pen = pen_in(viewer->arena, row, COLUMN_CLASS);
    write_class(viewer, &pen, element);
    pen = pen_in(viewer->arena, row, COLUMN_STRUCTURE);
    pen_prose(&pen, take(viewer, element, ATTR_STRUCTURE));
    pen = pen_in(viewer->arena, row, COLUMN_KEYS);
    write_keys(viewer, &pen, dataset);
    pen = pen_in(viewer->arena, row, COLUMN_COMMENT);
    write_comment(viewer, &pen, element, NULL);
    pen = pen_in(viewer->arena, row, COLUMN_FILE);
    write_files(viewer, &pen, element);
}

static void add_relatives(Viewer *viewer, ViewTable *facts, const Dataset *dataset)
{
    if (dataset->parent) {
        Pen pen = fact_start(viewer->arena, facts, "Qualifies");
        write_reference(viewer, &pen, &dataset->parent->base);
    }
    if (entry_of(viewer, dataset->base.element)->users.count) {
        Pen pen = fact_start(viewer->arena, facts, "Qualified by");
        write_users(viewer, &pen, &dataset->base);
    }
}

static void add_facts(Viewer *viewer, ViewSection *section, const Dataset *dataset)
{
    static const AttributeFact attributes[] = {
        {"Structure", ATTR_STRUCTURE},
        {"Purpose", ATTR_PURPOSE},
        {"Repeating", ATTR_REPEATING},
        {"Reference data", ATTR_IS_REFERENCE_DATA},
        {"Origin", ATTR_ORIGIN},
        {"Role", ATTR_ROLE},
        {0},
    };
    static const AttributeFact names[] = {{"Domain", ATTR_DOMAIN},
                                          {"SAS name", ATTR_SAS_DATASET_NAME}};
    Arena *arena = viewer->arena;
    const Element *element = dataset->base.element;
    ViewTable *facts = section_add_facts(arena, section);
    Pen pen = fact_start(arena, facts, "Class");
    write_class(viewer, &pen, element);
    add_attribute_facts(viewer, facts, element, attributes);
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const char *name = take(viewer, element, names[i].id);
        pen = fact_start(arena, facts, names[i].heading);
        pen_prose(&pen, text_equal(name, dataset->base.name) ? NULL : name);
    }
    pen = fact_start(arena, facts, "Standard");
    write_standard(viewer, &pen, element);
    pen = fact_start(arena, facts, "Status");
    write_flags(viewer, &pen, element);
    pen = fact_start(arena, facts, "File");
    write_files(viewer, &pen, element);
    add_relatives(viewer, facts, dataset);
    pen = fact_start(arena, facts, "Keys");
    write_keys(viewer, &pen, dataset);
    pen = fact_start(arena, facts, "Aliases");
    write_aliases(viewer, &pen, element, NULL);
    pen = fact_start(arena, facts, "Comment");
    write_comment(viewer, &pen, element, NULL);
}

void add_datasets(Viewer *viewer, ViewSection *section)
{
    ViewTable *overview = section_add_table(viewer->arena, section, columns, COUNT_OF(columns));
    FOR_EACH (const Dataset, dataset, viewer->define->datasets) {
        add_overview_row(viewer, overview, dataset, enter_definition(viewer, &dataset->base));
        note_use(viewer, dataset->parent);
    }
    FOR_EACH (const Dataset, dataset, viewer->define->datasets) {
        ViewSection *own =
            section_add(viewer->arena, &section->sections, enter_definition(viewer, &dataset->base),
                        dataset->base.name, dataset->label);
        own->starts_page = true;
        add_facts(viewer, own, dataset);
        add_variables(viewer, own, dataset);
    }
}
