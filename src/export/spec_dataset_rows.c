// The rows of Datasets, Codelists and Dictionaries, which have their standards in common.
#include "export/spec_writer.h"
#include "spec/spec_defaults.h"

// NULL unless the keys are variables that can be named, numbered 1, 2 and so on.
static const char *key_variables(SpecWriter *writer, const Dataset *dataset)
{
    StringList names = {0};
    FOR_EACH (const ItemRef, key, dataset->keys) {
        if (key->dataset != dataset) {
            continue;
        }
        if (variable_by_name(key->item, dataset) != key ||
            !text_equal(xml_raw_value(key->element, ATTR_KEY_SEQUENCE),
                        text_format(writer->arena, "%zu", names.count + 1))) {
            return NULL;
        }
        LIST_PUSH(writer->arena, names, key->item->name);
    }
    return names.count ? text_join(writer->arena, names, ", ") : NULL;
}

static void carry_class(SpecWriter *writer, GridRow row, const Element *dataset)
{
    const Element *element = xml_child(dataset, TAG_CLASS);
    const char *name = element ? carry_value(writer, element, ATTR_NAME)
                               : carry_value(writer, dataset, ATTR_CLASS);
    grid_set(row, COLUMN_CLASS, name);
    grid_mark(row, COLUMN_CLASS, text_is_blank(name));
    size_t count = 0;
    FOR_EACH_CHILD (subclass, element, TAG_SUB_CLASS) {
        carry_columns(writer, grid_repeat(row, count++), subclass,
                      (const Column[]){COLUMN_SUBCLASS, COLUMN_PARENT_CLASS, NO_COLUMN});
    }
}

static void carry_file(SpecWriter *writer, GridRow row, const Dataset *dataset, const char *name)
{
    const Element *leaf = dataset->leaf ? dataset->leaf->base.element : NULL;
    carry_value(writer, leaf, ATTR_ID);
    const char *href =
        carry_unless(writer, row, leaf, COLUMN_HREF, default_data_file(writer->arena, name));
    grid_set_unless(row, COLUMN_TITLE, carry_text(writer, xml_child(leaf, TAG_TITLE)), href);
    const char *location =
        carry_reference(writer, dataset->base.element, ATTR_ARCHIVE_LOCATION_ID, KIND_LEAF);
    if (!writer->is_draft) {
        grid_set_unless(row, COLUMN_ARCHIVE_LOCATION, location,
                        leaf ? id_of(writer, dataset) : NULL);
    }
}

static void write_dataset(SpecWriter *writer, const Dataset *dataset, bool any_names_a_standard)
{
    const Element *element = dataset->base.element;
    const GridRow row = add_definition(writer, SHEET_DATASETS, &dataset->base);
    const char *name =
        text_or(carry_unless(writer, row, element, COLUMN_NAME, id_of(writer, dataset)),
                id_of(writer, dataset));
    const char *standard = writer->define->version == DEFINE_2_0
                               ? xml_raw_value(writer->define->metadata, ATTR_STANDARD_NAME)
                           : xml_has(element, ATTR_STANDARD_OID) && dataset->standard
                               ? dataset->standard->name
                               : NULL;
    const bool is_analysis = default_is_analysis(standard, dataset->class_name, name);
    carry_unless(writer, row, element, COLUMN_PURPOSE, is_analysis ? "Analysis" : "Tabulation");
    carry_unless(writer, row, element, COLUMN_DOMAIN,
                 is_analysis ? NULL : default_domain(writer->arena, name));
    carry_unless(writer, row, element, COLUMN_SAS_DATASET_NAME, default_sas_name(name));
    grid_mark(row, COLUMN_STRUCTURE,
              text_is_blank(carry_unless(writer, row, element, COLUMN_STRUCTURE, "")));
    carry_columns(writer, row, element,
                  (const Column[]){COLUMN_STANDARD, COLUMN_REPEATING, COLUMN_REFERENCE_DATA,
                                   COLUMN_HAS_NO_DATA, COLUMN_COMMENT, COLUMN_ODM_ORIGIN,
                                   COLUMN_ODM_COMMENT, COLUMN_DATASET_ROLE, NO_COLUMN});
    carry_flag(writer, row, element, COLUMN_NON_STANDARD,
               any_names_a_standard && !xml_has(element, ATTR_STANDARD_OID));
    carry_translated(writer, row, xml_child(element, TAG_DESCRIPTION), COLUMN_LABEL, false);
    carry_aliases(writer, row, element, COLUMN_DOMAIN_DESCRIPTION, COLUMN_ALIAS_CONTEXT,
                  COLUMN_ALIAS_NAME);
    carry_class(writer, row, element);
    carry_file(writer, row, dataset, name);
    const char *keys = key_variables(writer, dataset);
    grid_set(row, COLUMN_KEYS, keys);
    grid_mark(row, COLUMN_KEYS, !dataset->keys.count);
    grid_mark(row, COLUMN_LABEL, text_is_blank(dataset->label));
    grid_mark(row, COLUMN_REPEATING, text_is_blank(xml_value(element, ATTR_REPEATING)));
    add_rows_of_variables(writer, dataset, keys);
}

void add_rows_of_datasets(SpecWriter *writer)
{
    bool any_names_a_standard = false;
    FOR_EACH (const Dataset, dataset, writer->define->datasets) {
        any_names_a_standard =
            any_names_a_standard || xml_has(dataset->base.element, ATTR_STANDARD_OID);
    }
    FOR_EACH (const Dataset, dataset, writer->define->datasets) {
        write_dataset(writer, dataset, any_names_a_standard);
    }
}

// Each row repeats the usual columns of its list. Only the first has the further ones.
static GridRow add_list_row(SpecWriter *writer, const CodeList *codelist, bool is_first,
                            bool any_names_a_standard)
{
    const Element *element = codelist->base.element;
    const GridRow row = add_definition(
        writer, codelist->external ? SHEET_DICTIONARIES : SHEET_CODELISTS, &codelist->base);
    carry_columns(writer, row, element,
                  (const Column[]){COLUMN_LIST_NAME, COLUMN_LIST_TYPE, COLUMN_TERMINOLOGY,
                                   COLUMN_LIST_COMMENT, NO_COLUMN});
    if (!is_first) {
        grid_set(row, COLUMN_LIST_CODE, codelist->nci_code);
        return row;
    }
    const bool has_code = carry_aliases(writer, row, element, COLUMN_LIST_CODE,
                                        COLUMN_LIST_ALIAS_CONTEXT, COLUMN_LIST_ALIAS_NAME);
    carry_columns(writer, row, element, (const Column[]){COLUMN_SAS_FORMAT_NAME, NO_COLUMN});
    carry_flag(writer, row, element, COLUMN_LIST_NON_STANDARD,
               writer->define->version == DEFINE_2_1 && !codelist->external &&
                   !xml_has(element, ATTR_STANDARD_OID) && (any_names_a_standard || !has_code));
    carry_translated(writer, row, xml_child(element, TAG_DESCRIPTION), COLUMN_CODELIST_DESCRIPTION,
                     false);
    return row;
}

static void write_terms(SpecWriter *writer, const CodeList *codelist, bool any_names_a_standard)
{
    bool has_decodes = false;
    FOR_EACH (const Term, term, codelist->terms) {
        has_decodes = has_decodes || !text_is_blank(term->decode);
    }
    note_order(writer, codelist->base.element);
    for (size_t i = 0; i < codelist->terms.count; i++) {
        const Element *term = codelist->terms.items[i]->element;
        const GridRow row = add_list_row(writer, codelist, i == 0, any_names_a_standard);
        carry_columns(writer, row, term,
                      (const Column[]){COLUMN_ORDER, COLUMN_TERM, COLUMN_RANK, NO_COLUMN});
        const bool has_code = carry_aliases(writer, row, term, COLUMN_TERM_CODE,
                                            COLUMN_ALIAS_CONTEXT, COLUMN_ALIAS_NAME);
        carry_flag(writer, row, term, COLUMN_EXTENDED, codelist->nci_code && !has_code);
        carry_translated(writer, row, xml_child(term, TAG_DECODE), COLUMN_DECODE, has_decodes);
        carry_translated(writer, row, xml_child(term, TAG_DESCRIPTION), COLUMN_TERM_DESCRIPTION,
                         false);
        grid_mark(row, COLUMN_DECODE,
                  has_decodes && text_is_blank(codelist->terms.items[i]->decode));
    }
    if (!codelist->terms.count) {
        grid_mark(add_list_row(writer, codelist, true, any_names_a_standard), COLUMN_TERM, true);
    }
}

void add_rows_of_codelists(SpecWriter *writer)
{
    bool any_names_a_standard = false;
    FOR_EACH (const CodeList, codelist, writer->define->codelists) {
        any_names_a_standard =
            any_names_a_standard ||
            (!codelist->external && xml_has(codelist->base.element, ATTR_STANDARD_OID));
    }
    FOR_EACH (const CodeList, codelist, writer->define->codelists) {
        if (!codelist->external) {
            write_terms(writer, codelist, any_names_a_standard);
            continue;
        }
        const GridRow row = add_list_row(writer, codelist, true, any_names_a_standard);
        carry_columns(writer, row, codelist->external,
                      (const Column[]){COLUMN_DICTIONARY, COLUMN_VERSION, COLUMN_DICTIONARY_HREF,
                                       COLUMN_DICTIONARY_REF, NO_COLUMN});
        grid_mark(row, COLUMN_VERSION, text_is_blank(xml_value(codelist->external, ATTR_VERSION)));
    }
}
