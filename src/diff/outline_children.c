// An element's text and children as fields.
#include "base/hash.h"
#include "base/text.h"
#include "diff/layout.h"
#include "diff/outliner.h"

static void qualify(Field *field, const char *qualifier)
{
    if (field && !text_is_blank(qualifier)) {
        field->qualifier = qualifier;
        field->meaning = hash_add(field->meaning, hash_text(qualifier));
    }
}

static const char *description_name(const Element *description)
{
    if (description->tag == TAG_DECODE) {
        return "decode";
    }
    switch (description->parent->tag) {
    case TAG_ITEM_GROUP_DEF:
    case TAG_ITEM_DEF:
        return "label";
    case TAG_ORIGIN:
        return "origin description";
    case TAG_VALUE_LIST_DEF:
        return "value list description";
    case TAG_DOCUMENTATION:
        return "documentation";
    case TAG_COMMENT_DEF:
        return "text";
    default:
        return "description";
    }
}

static void add_translations(Outliner *outliner, Record *record, const Element *holder)
{
    const char *name = description_name(holder);
    outline_attributes(outliner, record, holder);
    outline_prose(outliner, record, name, holder->text);
    // Other dialects have no language, or one for the whole workbook.
    const bool is_only = !xml_next(xml_child(holder, TAG_TRANSLATED_TEXT), TAG_TRANSLATED_TEXT);
    const bool has_language = !is_only || !outliner->is_lenient;
    for (const Element *child = holder->first_child; child; child = child->next) {
        if (child->tag != TAG_TRANSLATED_TEXT) {
            outline_other_element(outliner, record, child);
            continue;
        }
        const char *language =
            text_lower(outliner->arena, text_or(xml_raw_value(child, ATTR_LANG), ""));
        Field *field = outline_prose(outliner, record, name, child->text);
        qualify(field, has_language && !text_equal(language, "en") ? language : NULL);
        outline_element(outliner, record, child);
    }
}

static void add_alias(Outliner *outliner, Record *record, const Element *alias)
{
    const char *context = xml_raw_value(alias, ATTR_CONTEXT);
    const bool is_code = text_equal(context, "nci:ExtCodeID");
    Field *field = outline_text(outliner, record, is_code ? "NCI code" : "alias",
                                xml_raw_value(alias, ATTR_NAME));
    if (field) {
        field->key = "alias";
        qualify(field, is_code ? NULL : context);
    }
}

static void add_code(Outliner *outliner, Record *record, const Element *element)
{
    const char *code = code_without_layout(outliner->arena, xml_text(element));
    if (element->tag == TAG_CODE) {
        outline_text(outliner, record, "code", code);
        return;
    }
    const char *context = xml_raw_value(element, ATTR_CONTEXT);
    Field *field = outline_text(outliner, record, "expression", code);
    qualify(field, context);
    outline_text(outliner, record, "expression context", field ? NULL : context);
}

// Whether it is read with the parent's other records, or as a definition.
static bool is_read_elsewhere(const Outliner *outliner, const Element *child)
{
    const Tag parent = child->parent->tag;
    switch (child->tag) {
    case TAG_ITEM_REF:
        return parent == TAG_ITEM_GROUP_DEF || parent == TAG_VALUE_LIST_DEF;
    case TAG_CODE_LIST_ITEM:
    case TAG_ENUMERATED_ITEM:
        return parent == TAG_CODE_LIST;
    case TAG_ORIGIN:
    case TAG_VALUE_LIST_REF:
        return parent == TAG_ITEM_DEF;
    case TAG_WHERE_CLAUSE_REF:
        return parent == TAG_ITEM_REF || parent == TAG_ANALYSIS_DATASET;
    case TAG_RANGE_CHECK:
        return parent == TAG_WHERE_CLAUSE_DEF;
    case TAG_CHECK_VALUE:
        return parent == TAG_RANGE_CHECK;
    case TAG_ANALYSIS_DATASET:
        return parent == TAG_ANALYSIS_DATASETS;
    case TAG_ANALYSIS_VARIABLE:
        return parent == TAG_ANALYSIS_DATASET;
    case TAG_PDF_PAGE_REF:
        return parent == TAG_DOCUMENT_REF;
    case TAG_DOCUMENT_REF:
        return outliner->pool != POOL_DOCUMENTS;
    default:
        return element_definition(child) != NULL;
    }
}

static void add_child(Outliner *outliner, Record *record, const Element *child)
{
    static const char *const text_names[TAG_COUNT] = {
        [TAG_STUDY_NAME] = "study name",
        [TAG_STUDY_DESCRIPTION] = "study description",
        [TAG_PROTOCOL_NAME] = "protocol name",
        [TAG_TITLE] = "title",
    };
    static const bool wraps_fields[TAG_COUNT] = {
        [TAG_STUDY] = true,
        [TAG_GLOBAL_VARIABLES] = true,
        [TAG_STANDARDS] = true,
        [TAG_ANNOTATED_CRF] = true,
        [TAG_SUPPLEMENTAL_DOC] = true,
        [TAG_CLASS] = true,
        [TAG_SUB_CLASS] = true,
        [TAG_CODE_LIST_REF] = true,
        [TAG_EXTERNAL_CODE_LIST] = true,
        [TAG_ANALYSIS_RESULT_DISPLAYS] = true,
        [TAG_ANALYSIS_DATASETS] = true,
        [TAG_DOCUMENTATION] = true,
        [TAG_PROGRAMMING_CODE] = true,
    };
    if (child->tag == TAG_DESCRIPTION || child->tag == TAG_DECODE) {
        add_translations(outliner, record, child);
        return;
    }
    if (child->tag == TAG_ALIAS) {
        add_alias(outliner, record, child);
    } else if (child->tag == TAG_FORMAL_EXPRESSION || child->tag == TAG_CODE) {
        add_code(outliner, record, child);
    } else if (text_names[child->tag]) {
        outline_prose(outliner, record, text_names[child->tag], child->text);
    } else if (!wraps_fields[child->tag] && child != outliner->define->metadata) {
        outline_other_element(outliner, record, child);
        return;
    }
    outline_element(outliner, record, child);
}

// Whether its text has been read by what called for it.
static bool is_for_text(Tag tag)
{
    return tag == TAG_TRANSLATED_TEXT || tag == TAG_FORMAL_EXPRESSION || tag == TAG_CODE ||
           tag == TAG_STUDY_NAME || tag == TAG_STUDY_DESCRIPTION || tag == TAG_PROTOCOL_NAME ||
           tag == TAG_TITLE || tag == TAG_CHECK_VALUE || tag == TAG_COMPUTATION_METHOD;
}

void outline_element(Outliner *outliner, Record *record, const Element *element)
{
    outline_attributes(outliner, record, element);
    if (element->text && !is_for_text(element->tag)) {
        outline_prose(outliner, record,
                      text_format(outliner->arena, "text of %s", element->name->display),
                      element->text);
    }
    for (const Element *child = element->first_child; child; child = child->next) {
        if (!is_read_elsewhere(outliner, child)) {
            add_child(outliner, record, child);
        }
    }
    if (outliner->pool != POOL_DOCUMENTS) {
        outline_documents(outliner, record, element);
    }
}
