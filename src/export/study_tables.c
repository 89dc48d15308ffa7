// The tables of the study, its standards, its documents and its datasets.
#include "base/buffer.h"
#include "base/text.h"
#include "export/tables.h"

void tabulate_study(Tabulator *tabulator)
{
    static const AttributeColumn of_file[] = {{"file_oid", ATTR_FILE_OID},
                                              {"file_type", ATTR_FILE_TYPE},
                                              {"file_description", ATTR_DESCRIPTION},
                                              {"created", ATTR_CREATION_DATE_TIME},
                                              {"as_of", ATTR_AS_OF_DATE_TIME},
                                              {"context", ATTR_DEF_CONTEXT},
                                              {"odm_version", ATTR_ODM_VERSION},
                                              {"originator", ATTR_ORIGINATOR},
                                              {"source_system", ATTR_SOURCE_SYSTEM},
                                              {"source_system_version", ATTR_SOURCE_SYSTEM_VERSION},
                                              {0}};
    static const AttributeColumn of_metadata[] = {{"define_version", ATTR_DEFINE_VERSION},
                                                  {"metadata_name", ATTR_NAME},
                                                  {"metadata_description", ATTR_DESCRIPTION},
                                                  {"metadata_oid", ATTR_OID},
                                                  {0}};
    const Row *row = table_add_row(tabulator_add_table(
        tabulator, "study",
        "study, description, protocol, define_version, metadata_name, metadata_description, "
        "comment, context, created, as_of, originator, source_system, source_system_version, "
        "odm_version, file_type, file_description, file_oid, study_oid, metadata_oid"));
    const Define *define = tabulator->define;
    const Element *study = xml_child(define->root, TAG_STUDY);
    const Element *globals = xml_child(study, TAG_GLOBAL_VARIABLES);
    put_text(row, "study", take_text(tabulator, xml_child(globals, TAG_STUDY_NAME)));
    put_text(row, "description", take_text(tabulator, xml_child(globals, TAG_STUDY_DESCRIPTION)));
    put_text(row, "protocol", take_text(tabulator, xml_child(globals, TAG_PROTOCOL_NAME)));
    put_text(row, "study_oid", take_value(tabulator, study, ATTR_OID));
    put_text(row, "comment", take_comment(tabulator, define->metadata));
    put_attributes(tabulator, row, define->root, of_file);
    put_attributes(tabulator, row, define->metadata, of_metadata);
}

void tabulate_standards(Tabulator *tabulator)
{
    static const AttributeColumn of_standard[] = {{"name", ATTR_NAME},
                                                  {"version", ATTR_VERSION},
                                                  {"type", ATTR_TYPE},
                                                  {"publishing_set", ATTR_PUBLISHING_SET},
                                                  {"status", ATTR_STATUS},
                                                  {"oid", ATTR_OID},
                                                  {0}};
    static const AttributeColumn of_metadata[] = {
        {"name", ATTR_STANDARD_NAME}, {"version", ATTR_STANDARD_VERSION}, {0}};
    Table *table = tabulator_add_table(tabulator, "standards",
                                       "name, version, type, publishing_set, status, comment, oid");
    FOR_EACH (const Standard, standard, tabulator->define->standards) {
        const Row *row = table_add_row(table);
        const Element *element = standard->base.element;
        if (element->tag == TAG_STANDARD) {
            put_attributes(tabulator, row, element, of_standard);
            put_text(row, "comment", take_comment(tabulator, element));
        } else {
            put_attributes(tabulator, row, element, of_metadata);
        }
    }
}

// Maps the ID of each leaf that the header lists to the element that lists it.
static void take_listed(Tabulator *tabulator, Tag list_tag, Map *listed)
{
    FOR_EACH_CHILD (list, tabulator->define->metadata, list_tag) {
        FOR_EACH_CHILD (document, list, TAG_DOCUMENT_REF) {
            const Leaf *leaf = take_target(tabulator, KIND_LEAF, document, ATTR_LEAF_ID);
            if (leaf) {
                map_add(tabulator->arena, listed, leaf->base.oid, list);
            }
        }
    }
}

void tabulate_documents(Tabulator *tabulator)
{
    Table *table = tabulator_add_table(
        tabulator, "documents", "document, title, file, annotated_crf, supplemental, dataset");
    Map crfs = {0};
    Map supplements = {0};
    take_listed(tabulator, TAG_ANNOTATED_CRF, &crfs);
    take_listed(tabulator, TAG_SUPPLEMENTAL_DOC, &supplements);
    FOR_EACH (const Leaf, leaf, tabulator->define->leaves) {
        const Element *element = leaf->base.element;
        const Definition *owner = element_definition(element->parent);
        Row *row = table_add_row(table);
        row_add_text(row, take_value(tabulator, element, ATTR_ID));
        row_add_text(row, take_text(tabulator, xml_child(element, TAG_TITLE)));
        row_add_text(row, take_value(tabulator, element, ATTR_XLINK_HREF));
        row_add_text(row, map_get(&crfs, leaf->base.oid) ? "Yes" : NULL);
        row_add_text(row, map_get(&supplements, leaf->base.oid) ? "Yes" : NULL);
        row_add_text(row, owner && owner->kind == KIND_DATASET ? owner->name : NULL);
    }
}

static const char *take_keys(Tabulator *tabulator, const Dataset *dataset)
{
    const char *written = take_value(tabulator, dataset->base.element, ATTR_DOMAIN_KEYS);
    StringList names = text_split(tabulator->arena, written, ", \t\r\n");
    FOR_EACH (const ItemRef, key, dataset->keys) {
        if (!written && key->item) {
            LIST_PUSH(tabulator->arena, names, key->item->base.name);
        }
    }
    return text_join(tabulator->arena, names, " ");
}

static void put_class(Tabulator *tabulator, const Row *row, const Element *dataset)
{
    const Element *class = xml_child(dataset, TAG_CLASS);
    put_text(row, "class",
             class ? take_value(tabulator, class, ATTR_NAME)
                   : take_value(tabulator, dataset, ATTR_CLASS));
    StringList lines = {0};
    FOR_EACH_CHILD (subclass, class, TAG_SUB_CLASS) {
        const char *name = text_or(take_value(tabulator, subclass, ATTR_NAME), "");
        const char *parent = take_value(tabulator, subclass, ATTR_PARENT_CLASS);
        LIST_PUSH(tabulator->arena, lines,
                  parent ? text_format(tabulator->arena, "%s (of %s)", name, parent) : name);
    }
    put_text(row, "subclass", lines_text(tabulator->arena, lines));
}

void tabulate_datasets(Tabulator *tabulator)
{
    static const AttributeColumn attributes[] = {{"dataset", ATTR_NAME},
                                                 {"domain", ATTR_DOMAIN},
                                                 {"structure", ATTR_STRUCTURE},
                                                 {"purpose", ATTR_PURPOSE},
                                                 {"repeating", ATTR_REPEATING},
                                                 {"reference_data", ATTR_IS_REFERENCE_DATA},
                                                 {"non_standard", ATTR_IS_NON_STANDARD},
                                                 {"has_no_data", ATTR_HAS_NO_DATA},
                                                 {"sas_name", ATTR_SAS_DATASET_NAME},
                                                 {"oid", ATTR_OID},
                                                 {0}};
    Table *table = tabulator_add_table(
        tabulator, "datasets",
        "dataset, label, order, domain, class, subclass, structure, purpose, repeating, "
        "reference_data, keys, file, comment, standard, non_standard, has_no_data, aliases, "
        "sas_name, oid, comment_oid");
    FOR_EACH (const Dataset, dataset, tabulator->define->datasets) {
        const Element *element = dataset->base.element;
        const Row *row = table_add_row(table);
        const Leaf *leaf = take_target(tabulator, KIND_LEAF, element, ATTR_ARCHIVE_LOCATION_ID);
        leaf = dataset->leaf ? dataset->leaf : leaf;
        put_attributes(tabulator, row, element, attributes);
        put_class(tabulator, row, element);
        put_text(row, "label", take_label(tabulator, element));
        put_integer(row, "order", text_format(tabulator->arena, "%zu", table->rows.count));
        put_text(row, "keys", take_keys(tabulator, dataset));
        put_text(row, "file", leaf ? leaf->href : NULL);
        put_text(row, "comment", take_comment(tabulator, element));
        put_text(row, "comment_oid", dataset->comment ? dataset->comment->base.oid : NULL);
        put_text(row, "standard", take_standard(tabulator, element));
        put_text(row, "aliases", take_aliases(tabulator, element, NULL));
    }
}
