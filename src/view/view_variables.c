// Tables of variables, with the values of each folded under it. A value list is shown once, under
// the first row that has it, which also ends a cycle.
#include "base/text.h"
#include "model/conditions.h"
#include "model/describe.h"
#include "view/view_items.h"

enum {
    MOST_WORDS_IN_VALUE_NAME = 3,
};

// Where rows are being added.
typedef struct {
    ViewTable *table;
    const ItemRef *variable; // that they describe; NULL at the top, and outside a dataset
    const ItemRef *owner;    // the row that they fold under, or NULL
    size_t depth;
} Level;

// A few words that tell a value from the others of its variable: "GLUC URINE".
static const char *value_name(Arena *arena, const ItemRef *value)
{
    StringList words = {0};
    const WhereClause *clause = value->where_clauses.count ? value->where_clauses.items[0] : NULL;
    for (size_t i = 0; clause && i < clause->checks.count && i < MOST_WORDS_IN_VALUE_NAME; i++) {
        const RangeCheck *check = clause->checks.items[i];
        if (check->values.count && *xml_text(check->values.items[0])) {
            const bool is_plain =
                check->comparator == COMPARE_EQ || check->comparator == COMPARE_IN;
            const char *comparator =
                describe_name(arena, xml_raw_value(check->element, ATTR_COMPARATOR));
            LIST_PUSH(arena, words,
                      text_format(arena, "%s%s%s%s",
                                  is_plain ? "" : comparator_text(comparator, WORDING_ANNOTATION),
                                  is_plain ? "" : " ",
                                  describe_name(arena, xml_text(check->values.items[0])),
                                  check->values.count > 1 ? "…" : ""));
        }
    }
    return words.count ? describe_name(arena, text_join(arena, words, " / "))
                       : ref_name(arena, value);
}

// Whole only once, if it is long.
static const char *item_name(Viewer *viewer, const Item *item)
{
    const bool is_told = entry_of(viewer, item->base.element)->weight != 0;
    take(viewer, item->base.element, ATTR_NAME);
    return is_told ? describe_name(viewer->scratch, item->base.name) : item->base.name;
}

// Many a value is named after what its condition tests for.
static bool is_tested_for(const ItemRef *value, const char *name)
{
    const WhereClause *clause = value->where_clauses.count ? value->where_clauses.items[0] : NULL;
    const RangeCheck *check = clause && clause->checks.count ? clause->checks.items[0] : NULL;
    return check && check->values.count && text_equal(xml_text(check->values.items[0]), name);
}

static void write_value_name(Viewer *viewer, ItemPens *pens, const ItemRef *value, Level level)
{
    const Dataset *dataset = level.variable ? level.variable->dataset : NULL;
    const bool is_named =
        write_implied_condition(viewer, &pens->name, value, level.variable, level.depth);
    write_criteria(viewer, &pens->name, value->element, dataset);
    pen_break(&pens->name);
    if (!follow(viewer, &pens->name, KIND_ITEM, value->element, ATTR_ITEM_OID)) {
        return;
    }
    const char *name = item_name(viewer, value->item);
    const bool is_variables = level.variable && text_equal(name, level.variable->item->base.name);
    if (!pens->name.cell->paragraphs.count) {
        pen_write(&pens->name, name, STYLE_NAME);
    } else if (!is_named && !is_variables && !is_tested_for(value, name)) {
        pen_write(&pens->name, name, STYLE_QUIET);
    }
}

static void add_ref(Viewer *viewer, ViewRowList *rows, const ItemRef *ref, Level level);

static void add_refs(Viewer *viewer, ViewRowList *rows, const Element *parent, Level level)
{
    const User user = viewer->user;
    const ElementList refs = children_in_order(viewer, parent, TAG_ITEM_REF, TAG_ITEM_REF);
    FOR_EACH (const Element, ref, refs) {
        add_ref(viewer, rows, ref->model, level);
        viewer->user = user;
    }
}

static const char *anchor_of_list(Viewer *viewer, const ValueList *list)
{
    Entry *entry = entry_of(viewer, list->base.element);
    if (!entry->anchor) {
        entry->anchor =
            anchor_new(viewer, "values", describe_name(viewer->scratch, list->base.name));
    }
    return entry->anchor;
}

static void add_values(Viewer *viewer, ViewRow *row, ItemPens *pens, const ValueList *list,
                       Level level)
{
    const Element *element = list->base.element;
    Entry *entry = entry_of(viewer, element);
    pen_break(&pens->name);
    if (entry->anchor || level.depth == VIEW_DEEPEST_ROW) {
        const char *owner = entry->ref ? describe_ref(viewer->scratch, entry->ref) : NULL;
        pen_write(&pens->name, owner ? "Values as for " : "Values: ", STYLE_QUIET);
        pen_refer(&pens->name, text_or(owner, describe_name(viewer->scratch, list->base.name)),
                  STYLE_PLAIN, anchor_of_list(viewer, list));
        return;
    }
    entry->anchor = row->anchor;
    entry->ref = level.owner;
    may_tell(viewer, element);
    take(viewer, element, ATTR_OID);
    write_translated(viewer, &pens->label, element, TAG_DESCRIPTION);
    level.depth++;
    add_refs(viewer, &row->rows, element, level);
}

static void add_value_lists(Viewer *viewer, ViewRow *row, ItemPens *pens, const Item *item,
                            Level level)
{
    FOR_EACH_CHILD (ref, item->base.element, TAG_VALUE_LIST_REF) {
        pen_break(&pens->name);
        const ValueList *list =
            follow(viewer, &pens->name, KIND_VALUE_LIST, ref, ATTR_VALUE_LIST_OID);
        if (list) {
            add_values(viewer, row, pens, list, level);
        }
    }
}

static const char *enter_ref(Viewer *viewer, const ItemRef *ref)
{
    if (ref->dataset) {
        viewer->user = (User){describe_ref(viewer->scratch, ref), anchor_of_variable(viewer, ref)};
        return viewer->user.anchor;
    }
    viewer->user.value_name = value_name(viewer->scratch, ref);
    viewer->user.value_anchor = anchor_new(viewer, viewer->user.anchor, viewer->user.value_name);
    return entry_of(viewer, ref->element)->anchor = viewer->user.value_anchor;
}

static void add_ref(Viewer *viewer, ViewRowList *rows, const ItemRef *ref, Level level)
{
    ViewRow *row = rows_add(viewer->arena, level.table, rows, enter_ref(viewer, ref));
    ItemPens pens = items_pens(viewer, row);
    if (!ref->dataset) {
        write_value_name(viewer, &pens, ref, level);
    } else if (follow(viewer, &pens.name, KIND_ITEM, ref->element, ATTR_ITEM_OID)) {
        pen_write(&pens.name, item_name(viewer, ref->item), STYLE_NAME);
        level.variable = ref;
    }
    const char *key = take(viewer, ref->element, ATTR_KEY_SEQUENCE);
    const size_t listed_as = entry_of(viewer, ref->element)->key_number;
    if (text_is_blank(key) && listed_as) {
        key = text_format(viewer->scratch, "%zu", listed_as);
    }
    if (!text_is_blank(key)) {
        pen_badge(&pens.name, text_format(viewer->scratch, "Key\u00A0%s", key));
    }
    level.owner = ref;
    if (items_write(viewer, &pens, ref->item, ref) && ref->item) {
        add_value_lists(viewer, row, &pens, ref->item, level);
    }
}

void add_variables(Viewer *viewer, ViewSection *section, const Dataset *dataset)
{
    ViewTable *table = items_add_table(viewer, section);
    add_refs(viewer, &table->rows, dataset->base.element, (Level){table});
    items_fit_table(table);
}

static void add_lone_list(Viewer *viewer, ViewSection *parent, const ValueList *list)
{
    const Element *element = list->base.element;
    const char *anchor = anchor_of_list(viewer, list);
    viewer->user = (User){describe_name(viewer->scratch, list->base.name), anchor};
    may_tell(viewer, element);
    take(viewer, element, ATTR_OID);
    ViewSection *section =
        section_add(viewer->arena, &parent->sections, anchor, list->base.name, "Value list");
    Pen about = fact_start(viewer->arena, section_add_facts(viewer->arena, section), "Description");
    write_translated(viewer, &about, element, TAG_DESCRIPTION);
    write_flags(viewer, &about, element);
    ViewTable *table = items_add_table(viewer, section);
    add_refs(viewer, &table->rows, element, (Level){table});
}

static void add_lone_item(Viewer *viewer, ViewTable *table, const Item *item)
{
    const char *oid = describe_name(viewer->scratch, text_or(item->base.oid, item->base.name));
    viewer->user = (User){oid, anchor_new(viewer, "item", oid)};
    ViewRow *row = rows_add(viewer->arena, table, &table->rows, viewer->user.anchor);
    ItemPens pens = items_pens(viewer, row);
    pen_write(&pens.name, item_name(viewer, item), STYLE_NAME);
    pen_captioned(&pens.name, "OID: ", item->base.earlier ? NULL : item->base.oid);
    items_write(viewer, &pens, item, NULL);
    add_value_lists(viewer, row, &pens, item, (Level){table});
}

static bool is_told(Viewer *viewer, const Definition *definition)
{
    return entry_of(viewer, definition->element)->weight != 0;
}

static void add_lone_clauses(Viewer *viewer, ViewSection *section)
{
    static const ViewColumn columns[] = {{"Where clause", 1}, {"Condition", 3}};
    ViewTable *table = section_add_table(viewer->arena, section, columns, COUNT_OF(columns));
    FOR_EACH (const WhereClause, clause, viewer->define->where_clauses) {
        if (is_told(viewer, &clause->base)) {
            continue;
        }
        const char *oid = describe_name(viewer->scratch, clause->base.name);
        viewer->user = (User){oid, anchor_new(viewer, "where", oid)};
        const ViewRow *row = rows_add(viewer->arena, table, &table->rows, viewer->user.anchor);
        Pen name = pen_in(viewer->arena, row, 0);
        pen_write(&name, clause->base.name, STYLE_NAME);
        write_flags(viewer, &name, clause->base.element);
        Pen condition = pen_in(viewer->arena, row, 1);
        write_where_clause(viewer, &condition, clause, NULL);
    }
}

void add_unused(Viewer *viewer, ViewSection *section)
{
    FOR_EACH (const ValueList, list, viewer->define->value_lists) {
        if (!is_told(viewer, &list->base)) {
            add_lone_list(viewer, section, list);
        }
    }
    ViewTable *table = items_add_table(viewer, section);
    FOR_EACH (const Item, item, viewer->define->items) {
        if (!is_told(viewer, &item->base)) {
            add_lone_item(viewer, table, item);
        }
    }
    add_lone_clauses(viewer, section);
}
