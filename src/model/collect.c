#include "base/text.h"
#include "model/builder.h"

// KIND_COUNT for an element that defines nothing.
static Kind kind_of_tag(Tag tag)
{
    switch (tag) {
    case TAG_ITEM_DEF:
        return KIND_ITEM;
    case TAG_ITEM_GROUP_DEF:
        return KIND_DATASET;
    case TAG_VALUE_LIST_DEF:
        return KIND_VALUE_LIST;
    case TAG_WHERE_CLAUSE_DEF:
        return KIND_WHERE_CLAUSE;
    case TAG_CODE_LIST:
        return KIND_CODELIST;
    case TAG_METHOD_DEF:
    case TAG_COMPUTATION_METHOD:
        return KIND_METHOD;
    case TAG_COMMENT_DEF:
        return KIND_COMMENT;
    case TAG_LEAF:
        return KIND_LEAF;
    case TAG_STANDARD:
        return KIND_STANDARD;
    case TAG_RESULT_DISPLAY:
        return KIND_DISPLAY;
    case TAG_ANALYSIS_RESULT:
        return KIND_RESULT;
    default:
        return KIND_COUNT;
    }
}

const Definition *element_definition(const Element *element)
{
    return element && kind_of_tag(element->tag) != KIND_COUNT ? element->model : NULL;
}

Element *define_following(const Define *define, const Element *element)
{
    // Another MetaDataVersion has OIDs of its own, so it would only repeat the first.
    const bool is_further_version =
        element->tag == TAG_META_DATA_VERSION && element != define->metadata;
    const bool look_inside = element->name->space != SPACE_FOREIGN &&
                             !tag_is_odm_only(element->tag) && !is_further_version;
    return xml_following(element, define->root, look_inside);
}

#define ADD_NEW(list, Type)                                          \
    (LIST_PUSH(define->arena, list, ARENA_NEW(define->arena, Type)), \
     &(list).items[(list).count - 1]->base)

static Definition *new_definition(Define *define, Kind kind)
{
    switch (kind) {
    case KIND_ITEM:
        return ADD_NEW(define->items, Item);
    case KIND_DATASET:
        return ADD_NEW(define->datasets, Dataset);
    case KIND_VALUE_LIST:
        return ADD_NEW(define->value_lists, ValueList);
    case KIND_WHERE_CLAUSE:
        return ADD_NEW(define->where_clauses, WhereClause);
    case KIND_CODELIST:
        return ADD_NEW(define->codelists, CodeList);
    case KIND_METHOD:
        return ADD_NEW(define->methods, Method);
    case KIND_COMMENT:
        return ADD_NEW(define->comments, Comment);
    case KIND_LEAF:
        return ADD_NEW(define->leaves, Leaf);
    case KIND_STANDARD:
        return ADD_NEW(define->standards, Standard);
    case KIND_DISPLAY:
        return ADD_NEW(define->displays, ResultDisplay);
    default:
        return ADD_NEW(define->results, AnalysisResult);
    }
}

static void add_definition(Define *define, Element *element, Kind kind)
{
    Definition *definition = new_definition(define, kind);
    const Attribute *id = xml_attribute(element, kind == KIND_LEAF ? ATTR_ID : ATTR_OID);
    const char *oid = id ? id->value : NULL;
    const char *name = xml_raw_value(element, ATTR_NAME);
    definition->kind = kind;
    definition->element = element;
    definition->oid = oid && *oid ? oid : NULL;
    definition->name = text_is_blank(name) ? text_or(definition->oid, "?") : name;
    if (source_has_cells(define->document->source)) {
        definition->typed_id = text_or(source_typed_text(define->document->source, id), "");
    }
    if (definition->oid) {
        definition->earlier = map_add(define->arena, &define->by_oid[kind], oid, definition);
    }
    element->model = definition;
    LIST_PUSH(define->arena, define->definitions, definition);
}

void model_collect(Define *define)
{
    for (Element *element = define->document->root; element;
         element = define_following(define, element)) {
        const Kind kind = kind_of_tag(element->tag);
        if (kind != KIND_COUNT) {
            add_definition(define, element, kind);
        } else if (element->tag == TAG_ITEM_REF) {
            ItemRef *ref = element->model = ARENA_NEW(define->arena, ItemRef);
            ref->element = element;
            LIST_PUSH(define->arena, define->item_refs, ref);
        } else if (element->tag == TAG_DOCUMENT_REF) {
            DocumentRef *ref = element->model = ARENA_NEW(define->arena, DocumentRef);
            ref->element = element;
            LIST_PUSH(define->arena, define->document_refs, ref);
        } else if (element->tag == TAG_META_DATA_VERSION && !define->metadata) {
            define->metadata = element;
        } else if (element->tag == TAG_META_DATA_VERSION) {
            LIST_PUSH(define->arena, define->other_metadata, element);
        } else if (element->tag == TAG_STUDY_NAME && !define->study_name) {
            define->study_name = text_trim(define->arena, xml_text(element));
        }
    }
}
