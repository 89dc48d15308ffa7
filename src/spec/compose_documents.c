// Documents and references to their pages; and methods and comments, which cite them.
#include <string.h>

#include "spec/page_syntax.h"
#include "spec/spec_defaults.h"
#include "spec/spec_forms.h"
#include "spec/spec_reader.h"
#include "spec/where_syntax.h"

#define USUAL_CRF "acrf.pdf"

static void put_pages(SpecReader *reader, Element *ref, Record *record, Column column,
                      const char *text)
{
    Field *field = record_slot(reader, record, column);
    PageGroupList groups = {0};
    const char *cause = text ? pages_parse(reader->arena, text, &groups) : NULL;
    if (cause) {
        fault_invalid(reader, record, column,
                      text_format(reader->arena, "%s, so the pages are left out", cause))
            ->help =
            "write pages as in 3 5 7-9, or the names of destinations; after a name that is "
            "no word, add Type=NamedDestination";
    }
    if (field->is_lost) {
        explain(reader, RULE_ORIGIN_PAGES, ref->parent);
        return;
    }
    FOR_EACH (const PageGroup, group, groups) {
        const CellId cell = field_cell(reader, record, field);
        Element *element = compose_element(reader->composer, ref, TAG_PDF_PAGE_REF, cell);
        for (size_t part = 0; part < PAGE_PART_COUNT; part++) {
            if (part != PAGE_TITLE || reader->version == DEFINE_2_1) {
                compose_attribute(reader->composer, element, page_attribute(part),
                                  group->parts[part], cell);
            } else if (group->parts[part]) {
                fault_in(
                    reader, RULE_SPEC_LEFT_OUT, record, field,
                    "the title of the pages of %s is left out: Define-XML 2.0 has no place for it",
                    record_subject(reader, record));
            }
        }
    }
}

static Element *compose_ref(SpecReader *reader, Element *parent, const Named *document, CellId cell)
{
    Element *ref = compose_element(reader->composer, parent, TAG_DOCUMENT_REF, cell);
    compose_attribute(reader->composer, ref, ATTR_LEAF_ID, document->oid, cell);
    if (!document->records.count && reader->has_unread_ids[ID_OF_DOCUMENT]) {
        reject_last_attribute(ref);
    }
    return ref;
}

// Pages are never dropped for want of a row in Documents.
static const Named *annotated_crf(SpecReader *reader, Record *record)
{
    if (reader->annotated_crf) {
        return reader->annotated_crf;
    }
    Composer *composer = reader->composer;
    SpecFault *fault =
        fault_in(reader, RULE_SPEC_MISSING, record, record_slot(reader, record, COLUMN_PAGES),
                 "%s has Pages, but the sheet Documents has no annotated CRF; the define links "
                 "to " USUAL_CRF,
                 record_subject(reader, record));
    fault->help =
        "add the annotated CRF to Documents, or write \"Annotated CRF\" in its column Role";
    fault->identity = "annotated CRF";
    Named *crf = reader->annotated_crf = named_new(reader, ID_OF_DOCUMENT, "acrf");
    crf->element = compose_element(composer, reader->metadata, TAG_LEAF, fault->cell);
    compose_attribute(composer, crf->element, ATTR_ID, crf->oid, NO_CELL);
    compose_attribute(composer, crf->element, ATTR_XLINK_HREF, USUAL_CRF, NO_CELL);
    compose_element(composer, crf->element, TAG_TITLE, fault->cell)->text = "Annotated CRF";
    compose_ref(reader, compose_element(composer, reader->metadata, TAG_ANNOTATED_CRF, fault->cell),
                crf, fault->cell);
    return crf;
}

// Reads "ID" or "ID(pages)", and moves past the comma or line end after it.
static const char *read_citation(Arena *arena, const char **cursor, const char **pages)
{
    const char *start = *cursor;
    const char *at = start + strcspn(start, ",;\n(");
    const char *id = text_trim(arena, text_copy_bytes(arena, start, (size_t)(at - start)));
    *pages = NULL;
    if (*at == '(') {
        start = ++at;
        while (*at && *at != ')') {
            at = where_step(at);
        }
        *pages = text_copy_bytes(arena, start, (size_t)(at - start));
        at += *at == ')';
    }
    *cursor = at + strspn(at, ",; \t\r\n");
    return *id ? id : "?";
}

void put_documents(SpecReader *reader, Element *parent, Record *record, Column documents,
                   Column pages)
{
    const char *text = record_take(record, documents);
    bool has_pages = record_peek(record, pages);
    if (text_is_blank(text) && has_pages && parent->tag == TAG_ORIGIN) {
        Element *ref = compose_ref(reader, parent, annotated_crf(reader, record),
                                   column_cell(reader, record, pages));
        put_pages(reader, ref, record, pages, record_take(record, pages));
    }
    const bool is_one = id_find(reader, ID_OF_DOCUMENT, text);
    for (const char *at = text_is_blank(text) ? "" : text; *at;) {
        const char *own_pages = NULL;
        const char *id = is_one ? text : read_citation(reader->arena, &at, &own_pages);
        at = is_one ? "" : at;
        Element *ref = compose_ref(reader, parent, id_refer(reader, ID_OF_DOCUMENT, id),
                                   part_cell(reader, record, documents, id));
        if (own_pages) {
            put_pages(reader, ref, record, documents, own_pages);
        } else if (has_pages) {
            put_pages(reader, ref, record, pages, record_take(record, pages));
            has_pages = false;
        }
    }
}

static const char *stated_role(const Named *document)
{
    return form_choice(&terms_spec_document_roles,
                       record_peek(document->records.items[0], COLUMN_DOCUMENT_ROLE));
}

static bool is_crf_role(const char *role)
{
    return text_equal(role, "Annotated CRF") || text_equal(role, "Both");
}

// The one that a Role or the study's sheet names, else the one that looks most like it.
static Named *find_annotated_crf(SpecReader *reader)
{
    Named *likeliest = NULL;
    size_t most = 0;
    FOR_EACH (Named, document, reader->named[ID_OF_DOCUMENT]) {
        const Record *record = document->records.items[0];
        const size_t likelihood = default_crf_likelihood(
            reader->arena, record_peek(record, COLUMN_ID), record_peek(record, COLUMN_TITLE),
            record_peek(record, COLUMN_HREF));
        if (is_crf_role(stated_role(document))) {
            return document;
        }
        if (!stated_role(document) && likelihood > most) {
            likeliest = document;
            most = likelihood;
        }
    }
    const char *id = record_take(reader->study, COLUMN_ANNOTATED_CRF);
    Named *named = id_find(reader, ID_OF_DOCUMENT, id);
    if (id && (!named || stated_role(named))) {
        fault_invalid(reader, reader->study, COLUMN_ANNOTATED_CRF, "it is left out")->help =
            "write the ID that the annotated CRF has in Documents";
    }
    return named && !stated_role(named) ? named : likeliest;
}

static void list_document(SpecReader *reader, Element **list, Tag tag, const Named *document)
{
    Record *record = document->records.items[0];
    if (!*list) {
        *list =
            compose_element(reader->composer, reader->metadata, tag, row_cell_of(reader, record));
    }
    Element *ref = compose_ref(reader, *list, document, column_cell(reader, record, COLUMN_ID));
    put_pages(reader, ref, record, COLUMN_PAGES, record_take(record, COLUMN_PAGES));
}

void compose_documents(SpecReader *reader)
{
    Element *crfs = NULL;
    Element *others = NULL;
    reader->annotated_crf = find_annotated_crf(reader);
    FOR_EACH (Named, document, reader->named[ID_OF_DOCUMENT]) {
        Record *record = document->records.items[0];
        Element *leaf = compose_named(reader, reader->metadata, TAG_LEAF, document);
        if (!put_or(reader, leaf, record, COLUMN_HREF, "") && !xml_has(leaf, ATTR_XLINK_HREF)) {
            put_stand_in(reader, leaf, record, COLUMN_HREF, "");
        }
        put_text_child(reader, leaf, TAG_TITLE, record, COLUMN_TITLE, true);
        const char *role =
            text_or(take_checked(reader, record, COLUMN_DOCUMENT_ROLE),
                    document == reader->annotated_crf ? "Annotated CRF" : "Supplemental");
        if (is_crf_role(role)) {
            list_document(reader, &crfs, TAG_ANNOTATED_CRF, document);
        }
        if (text_equal(role, "Supplemental") || text_equal(role, "Both")) {
            list_document(reader, &others, TAG_SUPPLEMENTAL_DOC, document);
        }
    }
}

static void compose_method(SpecReader *reader, Named *method)
{
    Record *record = method->records.items[0];
    Element *element = compose_named(reader, reader->metadata, TAG_METHOD_DEF, method);
    put_or(reader, element, record, COLUMN_NAME, record_peek(record, COLUMN_ID));
    put(reader, element, record, COLUMN_METHOD_TYPE);
    put_translated(reader, element, TAG_DESCRIPTION, record, COLUMN_DESCRIPTION, true);
    FOR_EACH_REPEAT(repeat, record)
    {
        Element *expression =
            put_text_child(reader, element, TAG_FORMAL_EXPRESSION, repeat, COLUMN_EXPRESSION_CODE,
                           record_peek(repeat, COLUMN_EXPRESSION_CONTEXT));
        if (expression) {
            put(reader, expression, repeat, COLUMN_EXPRESSION_CONTEXT);
        }
    }
    put_aliases(reader, element, record, NO_COLUMN, COLUMN_ALIAS_CONTEXT, COLUMN_ALIAS_NAME);
    put_documents(reader, element, record, COLUMN_DOCUMENT, COLUMN_PAGES);
}

void compose_methods_and_comments(SpecReader *reader)
{
    FOR_EACH (Named, method, reader->named[ID_OF_METHOD]) {
        compose_method(reader, method);
    }
    FOR_EACH (Named, comment, reader->named[ID_OF_COMMENT]) {
        Record *record = comment->records.items[0];
        Element *element = compose_named(reader, reader->metadata, TAG_COMMENT_DEF, comment);
        put_translated(reader, element, TAG_DESCRIPTION, record, COLUMN_DESCRIPTION,
                       reader->version == DEFINE_2_1);
        put_documents(reader, element, record, COLUMN_DOCUMENT, COLUMN_PAGES);
    }
}
