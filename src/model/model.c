#include "model/model.h"

#include <string.h>

#include "base/text.h"
#include "catalogue/terms.h"
#include "model/builder.h"

enum {
    LONGEST_DATASET_NAME = 127,
};

const Define *define_build(Document *document, DefineVersion version)
{
    Define *define = ARENA_NEW(document->arena, Define);
    define->arena = document->arena;
    define->document = document;
    define->version = version;
    define->root = document->root;
    define->is_submission = version != DEFINE_2_1 ||
                            text_equal(xml_value(define->root, ATTR_DEF_CONTEXT), "Submission");
    model_collect(define);
    model_resolve_references(define);
    model_read_standards(define);
    model_read_documents(define);
    model_read_codelists(define);
    model_read_items(define);
    model_read_datasets(define);
    model_read_keys(define);
    model_read_analysis_results(define);
    return define;
}

const void *define_find(const Define *define, Kind kind, const char *oid)
{
    return map_get(&define->by_oid[kind], oid);
}

void *model_target(const Define *define, Kind kind, const Element *element, AttributeId id)
{
    return map_get(&define->by_oid[kind], xml_raw_value(element, id));
}

const void *define_target(const Define *define, Kind kind, const Element *element, AttributeId id)
{
    return model_target(define, kind, element, id);
}

const Dataset *define_dataset_named(const Define *define, const char *name)
{
    char upper[LONGEST_DATASET_NAME + 1] = "";
    if (!name || strlen(name) > LONGEST_DATASET_NAME) {
        return NULL;
    }
    for (size_t i = 0; name[i]; i++) {
        upper[i] = char_upper(name[i]);
    }
    return map_get(&define->datasets_by_name, upper);
}

const char *model_name(const Define *define, const Element *element)
{
    const char *name = xml_value(element, ATTR_NAME);
    return name ? text_trim(define->arena, name) : NULL;
}

Number model_number(const Element *element, AttributeId id)
{
    Number number = {0};
    number.is_known = text_to_integer(xml_value(element, id), &number.value);
    return number;
}

DataType model_data_type(const char *name)
{
    if (!name) {
        return TYPE_UNKNOWN;
    }
    if (text_equal(name, "text")) {
        return TYPE_TEXT;
    }
    if (text_equal(name, "integer")) {
        return TYPE_INTEGER;
    }
    if (text_equal(name, "float")) {
        return TYPE_FLOAT;
    }
    return terms_contain(&terms_date_types, name) ? TYPE_DATE_OR_TIME : TYPE_OTHER;
}

bool model_says_yes(const Element *element, AttributeId id)
{
    return text_equal(xml_value(element, id), "Yes");
}

const char *element_translated(const Element *element, Tag child)
{
    const Element *holder = xml_child(element, child);
    const Element *first = xml_child(holder, TAG_TRANSLATED_TEXT);
    if (xml_next(first, TAG_TRANSLATED_TEXT)) {
        FOR_EACH_CHILD (text, holder, TAG_TRANSLATED_TEXT) {
            if (text_starts_with_any_case(xml_value(text, ATTR_LANG), "en")) {
                return xml_text(text);
            }
        }
    }
    return xml_text(first ? first : holder);
}

const char *element_alias(const Element *element, const char *context)
{
    FOR_EACH_CHILD (alias, element, TAG_ALIAS) {
        if (text_equal(xml_raw_value(alias, ATTR_CONTEXT), context)) {
            return xml_raw_value(alias, ATTR_NAME);
        }
    }
    return NULL;
}

const ItemRef *ref_variable(const ItemRef *ref)
{
    if (!ref || ref->dataset) {
        return ref;
    }
    return ref->list ? ref->list->variable : NULL;
}

const ItemRef *item_main_use(const Item *item)
{
    // model_read_datasets() links the variables before the values.
    return item && item->uses.count ? item->uses.items[0] : NULL;
}

const char *supplemental_parent_name(const char *dataset_name)
{
    const size_t skipped = text_starts_with_any_case(dataset_name, "SUPP") ? strlen("SUPP")
                           : text_starts_with_any_case(dataset_name, "SQ") ? strlen("SQ")
                                                                           : 0;
    return skipped && strlen(dataset_name + skipped) >= 2 ? dataset_name + skipped : NULL;
}
