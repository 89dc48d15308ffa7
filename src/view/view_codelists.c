// Codelists with their terms, and the dictionaries that stand in for them.
#include "base/text.h"
#include "view/viewer.h"

enum {
    TERM_VALUE,
    TERM_DECODE,
    TERM_CODE,
    TERM_RANK,
    TERM_MORE
};

static const ViewColumn term_columns[] = {
    {"Term", 30}, {"Decode", 40}, {"C-code", 10}, {"Rank", 6}, {"Description", 30},
};

enum {
    DICTIONARY_NAME,
    DICTIONARY_SOURCE,
    DICTIONARY_VERSION,
    DICTIONARY_MORE,
    DICTIONARY_USERS
};

static const ViewColumn dictionary_columns[] = {
    {"Codelist", 22}, {"Dictionary", 18}, {"Version", 10}, {"Details", 22}, {"Used by", 28},
};

static void add_term(Viewer *viewer, ViewTable *table, const Element *term)
{
    Arena *arena = viewer->arena;
    const char *value = take(viewer, term, ATTR_CODED_VALUE);
    const char *anchor = anchor_new(viewer, viewer->user.anchor, text_or(value, ""));
    entry_of(viewer, term)->anchor = anchor;
    const ViewRow *row = rows_add(arena, table, &table->rows, anchor);
    Pen pen = pen_in(arena, row, TERM_VALUE);
    const bool is_blank = text_is_blank(value);
    pen_write(&pen, is_blank ? "(blank)" : value, is_blank ? STYLE_QUIET : STYLE_PLAIN);
    write_flags(viewer, &pen, term);
    pen = pen_in(arena, row, TERM_DECODE);
    write_translated(viewer, &pen, term, TAG_DECODE);
    pen = pen_in(arena, row, TERM_RANK);
    pen_prose(&pen, take(viewer, term, ATTR_RANK));
    pen_prose(&pen, take(viewer, term, ATTR_DEF_RANK));
    pen = pen_in(arena, row, TERM_MORE);
    write_translated(viewer, &pen, term, TAG_DESCRIPTION);
    Pen code = pen_in(arena, row, TERM_CODE);
    write_aliases(viewer, &pen, term, &code);
}

static void write_dictionary(Viewer *viewer, Pen *pen, const Element *external)
{
    pen_prose(pen, take(viewer, external, ATTR_DICTIONARY));
    const char *href = take(viewer, external, ATTR_HREF);
    pen_break(pen);
    pen_link(pen, href, STYLE_PLAIN, link_of_href(viewer, href));
    pen_captioned(pen, "Reference: ", take(viewer, external, ATTR_REF));
}

// One that has terms as well is shown as a codelist.
static bool is_dictionary(const CodeList *codelist)
{
    return codelist->external && !codelist->terms.count;
}

static void add_codelist(Viewer *viewer, ViewSection *parent, const CodeList *codelist)
{
    static const AttributeFact attributes[] = {
        {"Type", ATTR_DATA_TYPE}, {"SAS format", ATTR_SAS_FORMAT_NAME}, {0}};
    Arena *arena = viewer->arena;
    const Element *element = codelist->base.element;
    take(viewer, element, ATTR_NAME);
    ViewSection *section =
        section_add(arena, &parent->sections, enter_definition(viewer, &codelist->base),
                    codelist->base.name, NULL);
    ViewTable *facts = section_add_facts(arena, section);
    Pen code = fact_start(arena, facts, "C-code");
    add_attribute_facts(viewer, facts, element, attributes);
    Pen pen = fact_start(arena, facts, "Standard");
    write_standard(viewer, &pen, element);
    pen = fact_start(arena, facts, "Status");
    write_flags(viewer, &pen, element);
    pen = fact_start(arena, facts, "Aliases");
    write_aliases(viewer, &pen, element, &code);
    pen = fact_start(arena, facts, "Description");
    write_translated(viewer, &pen, element, TAG_DESCRIPTION);
    pen = fact_start(arena, facts, "Comment");
    write_comment(viewer, &pen, element, NULL);
    pen = fact_start(arena, facts, "Used by");
    write_users(viewer, &pen, &codelist->base);

    ViewTable *table = section_add_table(arena, section, term_columns, COUNT_OF(term_columns));
    const ElementList terms =
        children_in_order(viewer, element, TAG_CODE_LIST_ITEM, TAG_ENUMERATED_ITEM);
    FOR_EACH (const Element, term, terms) {
        add_term(viewer, table, term);
    }
}

void add_codelists(Viewer *viewer, ViewSection *section)
{
    FOR_EACH (const CodeList, codelist, viewer->define->codelists) {
        if (!is_dictionary(codelist)) {
            add_codelist(viewer, section, codelist);
        }
    }
}

static void add_dictionary(Viewer *viewer, ViewTable *table, const CodeList *codelist)
{
    Arena *arena = viewer->arena;
    const Element *element = codelist->base.element;
    const ViewRow *row =
        rows_add(arena, table, &table->rows, enter_definition(viewer, &codelist->base));
    Pen pen = pen_in(arena, row, DICTIONARY_NAME);
    take(viewer, element, ATTR_NAME);
    pen_write(&pen, codelist->base.name, STYLE_NAME);
    write_flags(viewer, &pen, element);
    pen = pen_in(arena, row, DICTIONARY_SOURCE);
    write_dictionary(viewer, &pen, codelist->external);
    pen = pen_in(arena, row, DICTIONARY_VERSION);
    pen_prose(&pen, take(viewer, codelist->external, ATTR_VERSION));
    pen = pen_in(arena, row, DICTIONARY_MORE);
    write_translated(viewer, &pen, element, TAG_DESCRIPTION);
    pen_captioned(&pen, "Type: ", take(viewer, element, ATTR_DATA_TYPE));
    pen_captioned(&pen, "SAS format: ", take(viewer, element, ATTR_SAS_FORMAT_NAME));
    write_standard(viewer, &pen, element);
    write_aliases(viewer, &pen, element, NULL);
    write_comment(viewer, &pen, element, "Comment:");
    pen = pen_in(arena, row, DICTIONARY_USERS);
    write_users(viewer, &pen, &codelist->base);
}

void add_dictionaries(Viewer *viewer, ViewSection *section)
{
    ViewTable *table =
        section_add_table(viewer->arena, section, dictionary_columns, COUNT_OF(dictionary_columns));
    FOR_EACH (const CodeList, codelist, viewer->define->codelists) {
        if (is_dictionary(codelist)) {
            add_dictionary(viewer, table, codelist);
        }
    }
}
