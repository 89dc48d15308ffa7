#include "view/view_items.h"

#include "base/text.h"
#include "model/describe.h"
#include "model/predecessor.h"

enum {
    MOST_TERMS_IN_ROW = 5,
    WIDTH_WITHOUT_CONDITIONS = 14,
};

// In the order of ItemPens.
static const ViewColumn columns[] = {
    {"Variable", 22},
    {"Label", 19},
    {"Type", 10},
    {"Length", 8},
    {"Role", 11},
    {"Codelist or format", 19},
    {"Origin, method and comment", 38},
};

ViewTable *items_add_table(Viewer *viewer, ViewSection *section)
{
    return section_add_table(viewer->arena, section, columns, COUNT_OF(columns));
}

void items_fit_table(ViewTable *table)
{
    FOR_EACH (const ViewRow, row, table->rows) {
        if (row->rows.count) {
            return;
        }
    }
    table->columns.items[0]->width = WIDTH_WITHOUT_CONDITIONS;
}

ItemPens items_pens(const Viewer *viewer, const ViewRow *row)
{
    ItemPens pens;
    Pen *const in_order[] = {&pens.name, &pens.label, &pens.type,  &pens.length,
                             &pens.role, &pens.terms, &pens.source};
    for (size_t i = 0; i < COUNT_OF(in_order); i++) {
        *in_order[i] = pen_in(viewer->arena, row, i);
    }
    return pens;
}

static void write_few_terms(Viewer *viewer, Pen *pen, const CodeList *codelist)
{
    Arena *scratch = viewer->scratch;
    if (codelist->terms.count > MOST_TERMS_IN_ROW) {
        pen_write(pen, text_format(scratch, " (%zu\u00A0terms)", codelist->terms.count),
                  STYLE_QUIET);
        return;
    }
    FOR_EACH (const Term, term, codelist->terms) {
        const char *value = describe_name(scratch, text_or(term->value, ""));
        const char *decode = text_trim(scratch, describe_name(scratch, text_or(term->decode, "")));
        pen_break(pen);
        pen_write(pen,
                  *decode && !text_equal(value, decode)
                      ? text_format(scratch, "%s = %s", value, decode)
                      : value,
                  STYLE_QUIET);
    }
}

static void write_codelist(Viewer *viewer, Pen *pen, const CodeList *codelist)
{
    note_use(viewer, codelist);
    write_reference(viewer, pen, &codelist->base);
    write_few_terms(viewer, pen, codelist);
    static const AttributeId ids[] = {ATTR_DICTIONARY, ATTR_VERSION};
    pen_break(pen);
    for (size_t i = 0; codelist->external && i < COUNT_OF(ids); i++) {
        const char *word = text_or(xml_raw_value(codelist->external, ids[i]), "");
        pen_separate(pen, " ");
        pen_write(pen, describe_name(viewer->scratch, word), STYLE_QUIET);
    }
}

static void write_type(Viewer *viewer, ItemPens *pens, const Item *item)
{
    const Element *element = item->base.element;
    pen_prose(&pens->type, take(viewer, element, ATTR_DATA_TYPE));
    pen_prose(&pens->length, take(viewer, element, ATTR_LENGTH));
    FOR_EACH_CHILD (ref, element, TAG_CODE_LIST_REF) {
        const CodeList *codelist =
            follow(viewer, &pens->terms, KIND_CODELIST, ref, ATTR_CODE_LIST_OID);
        if (codelist) {
            write_codelist(viewer, &pens->terms, codelist);
        }
        pen_break(&pens->terms);
    }
    pen_captioned(&pens->terms, "Format: ", take(viewer, element, ATTR_DISPLAY_FORMAT));
    pen_captioned(&pens->terms,
                  "Significant digits: ", take(viewer, element, ATTR_SIGNIFICANT_DIGITS));
    pen_write(&pens->terms, item->type == TYPE_DATE_OR_TIME ? "ISO 8601" : NULL, STYLE_QUIET);
}

// The variable of this define that a predecessor names; or NULL.
static const ItemRef *predecessor_of(const Define *define, const Origin *origin)
{
    Citation citation;
    if (!origin_predecessor(origin, &citation) || *citation.library) {
        return NULL;
    }
    const Dataset *dataset = define_dataset_named(define, citation.dataset);
    return dataset ? dataset_variable_named(dataset, citation.variable) : NULL;
}

static void write_origin(Viewer *viewer, Pen *pen, const Origin *origin)
{
    const Element *element = origin->element;
    const size_t first = pen->cell->paragraphs.count;
    pen_break(pen);
    if (element->tag == TAG_ORIGIN) {
        pen_write(pen, take(viewer, element, ATTR_TYPE), STYLE_NAME);
        const char *source = take(viewer, element, ATTR_SOURCE);
        if (!text_is_blank(source)) {
            pen_separate(pen, " ");
            pen_write(pen, text_format(viewer->scratch, "(%s)", source), STYLE_PLAIN);
        }
        write_translated(viewer, pen, element, TAG_DESCRIPTION);
    } else {
        write_origin_text(viewer, pen, take(viewer, element, ATTR_ORIGIN),
                          origin->documents.count ? origin->documents.items[0] : NULL);
    }
    const ItemRef *predecessor = predecessor_of(viewer->define, origin);
    const size_t count = pen->cell->paragraphs.count;
    if (predecessor && count > first) {
        pen->cell->paragraphs.items[count - 1]->runs.items[0]->link =
            (ViewLink){LINK_ANCHOR, anchor_of_variable(viewer, predecessor)};
    }
    write_documents(viewer, pen, element);
}

static void write_other_names(Viewer *viewer, Pen *pen, const Item *item)
{
    static const AttributeFact names[] = {{"SAS name: ", ATTR_SAS_FIELD_NAME},
                                          {"SDS name: ", ATTR_SDS_VAR_NAME}};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const char *name = take(viewer, item->base.element, names[i].id);
        pen_captioned(pen, names[i].heading, text_equal(name, item->base.name) ? NULL : name);
    }
    write_aliases(viewer, pen, item->base.element, NULL);
}

static void write_item(Viewer *viewer, ItemPens *pens, const Item *item, const ItemRef *ref)
{
    const Element *element = item->base.element;
    take(viewer, element, ATTR_OID);
    write_flags(viewer, &pens->name, element);
    write_label(viewer, &pens->label, element);
    write_other_names(viewer, &pens->label, item);
    write_type(viewer, pens, item);
    FOR_EACH (const Origin, origin, item->origins) {
        write_origin(viewer, &pens->source, origin);
    }
    if (viewer->define->version != DEFINE_1_0) {
        pen_prose(&pens->source, take(viewer, element, ATTR_ORIGIN));
    }
    write_method(viewer, &pens->source, ref ? ref->element : NULL, ATTR_METHOD_OID);
    write_method(viewer, &pens->source, element, ATTR_COMPUTATION_METHOD_OID);
    write_comment(viewer, &pens->source, element, "Comment:");
}

static void write_item_briefly(Viewer *viewer, ItemPens *pens, const Item *item, const ItemRef *ref)
{
    Arena *scratch = viewer->scratch;
    pen_prose(&pens->label, describe_name(scratch, text_or(item->label, "")));
    pen_prose(&pens->type, describe_name(scratch, text_or(item->type_name, "")));
    if (item->length.is_known) {
        pen_prose(&pens->length, text_format(scratch, "%lld", item->length.value));
    }
    if (item->codelist) {
        write_codelist(viewer, &pens->terms, item->codelist);
    }
    const Entry *first = entry_of(viewer, item->base.element);
    pen_write(&pens->source, "As for ", STYLE_PLAIN);
    pen_refer(&pens->source, describe_ref(scratch, first->ref), STYLE_PLAIN, first->anchor);
    write_method(viewer, &pens->source, ref->element, ATTR_METHOD_OID);
    note_use(viewer, ref->method);
    note_use(viewer, item->comment);
}

static void write_role(Viewer *viewer, Pen *pen, const Element *ref)
{
    const char *role = take(viewer, ref, ATTR_ROLE);
    const CodeList *roles = follow(viewer, pen, KIND_CODELIST, ref, ATTR_ROLE_CODE_LIST_OID);
    note_use(viewer, roles);
    pen_break(pen);
    if (roles && text_is_blank(role)) {
        write_reference(viewer, pen, &roles->base);
    } else {
        pen_refer(pen, role, STYLE_PLAIN, roles ? anchor_of(viewer, &roles->base) : NULL);
    }
    const char *mandatory = take(viewer, ref, ATTR_MANDATORY);
    pen_break(pen);
    if (text_equal(mandatory, "Yes")) {
        pen_write(pen, "Mandatory", STYLE_QUIET);
    } else if (!text_equal(mandatory, "No")) {
        pen_captioned(pen, "Mandatory: ", mandatory);
    }
}

bool items_write(Viewer *viewer, ItemPens *pens, const Item *item, const ItemRef *ref)
{
    if (ref) {
        write_flags(viewer, &pens->name, ref->element);
        write_role(viewer, &pens->role, ref->element);
    }
    if (!item) {
        write_method(viewer, &pens->source, ref ? ref->element : NULL, ATTR_METHOD_OID);
        return true;
    }
    Entry *entry = entry_of(viewer, item->base.element);
    entry->ref = entry->ref ? entry->ref : ref;
    if (may_tell(viewer, item->base.element) || !ref) {
        write_item(viewer, pens, item, ref);
        return true;
    }
    write_item_briefly(viewer, pens, item, ref);
    return false;
}
