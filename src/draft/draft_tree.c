// The outline as the tree of a define. What a workbook's reader supplies by itself is left out.
#include "base/escape.h"
#include "base/text.h"
#include "draft/outline.h"
#include "xml/compose.h"

typedef struct {
    const Outline *outline;
    Arena *arena;
    Composer *composer;
    Element *metadata;
} Tree;

static Element *add(const Tree *tree, Element *parent, Tag tag)
{
    return compose_element(tree->composer, parent, tag, NO_CELL);
}

static void set(const Tree *tree, Element *element, AttributeId id, const char *value)
{
    compose_attribute(tree->composer, element, id, value, NO_CELL);
}

static void set_number(const Tree *tree, Element *element, AttributeId id, size_t number)
{
    set(tree, element, id, text_format(tree->arena, "%zu", number));
}

static Element *add_with(const Tree *tree, Element *parent, Tag tag, AttributeId id,
                         const char *value)
{
    Element *element = add(tree, parent, tag);
    set(tree, element, id, value);
    return element;
}

static void add_text(const Tree *tree, Element *parent, Tag tag, const char *text)
{
    if (text) {
        add_with(tree, add(tree, parent, tag), TAG_TRANSLATED_TEXT, ATTR_LANG, "en")->text = text;
    }
}

static void add_alias(const Tree *tree, Element *parent, const char *context, const char *name)
{
    if (name) {
        set(tree, add_with(tree, parent, TAG_ALIAS, ATTR_CONTEXT, context), ATTR_NAME, name);
    }
}

// IT.LB.LBORRES, and for a value IT.LB.LBORRES.ALT.
static const char *oid_of(const Tree *tree, const char *prefix, const DraftDataset *dataset,
                          const DraftItem *item)
{
    return text_format(tree->arena, "%s.%s.%s%s%s", prefix, dataset->survey.name,
                       item->variable->column->name, item->code ? "." : "",
                       text_or(item->code, ""));
}

static const char *standard_oid(const Tree *tree, const char *name, const char *version)
{
    return text_format(tree->arena, "STD.%s%s%s", name, version ? "." : "", text_or(version, ""));
}

static const char *release_oid(const Tree *tree, const Release *release)
{
    return standard_oid(tree, text_or(release->publishing_set, "CT"), release->date);
}

static Element *add_standard(const Tree *tree, Element *standards, const char *oid,
                             const char *name, const char *version)
{
    Element *element = add_with(tree, standards, TAG_STANDARD, ATTR_OID, oid);
    set(tree, element, ATTR_NAME, name);
    set(tree, element, ATTR_VERSION, version);
    set(tree, element, ATTR_STATUS, "Final");
    return element;
}

static void add_standards(const Tree *tree)
{
    Element *standards = add(tree, tree->metadata, TAG_STANDARDS);
    FOR_EACH (const DraftStandard, guide, tree->outline->standards) {
        const char *oid = standard_oid(tree, guide->name, guide->version);
        set(tree, add_standard(tree, standards, oid, guide->name, guide->version), ATTR_TYPE, "IG");
    }
    Map added = {0};
    FOR_EACH (const DraftList, list, tree->outline->codelists) {
        const char *oid = list->release ? release_oid(tree, list->release) : NULL;
        if (oid && !map_add(tree->arena, &added, oid, list)) {
            Element *element = add_standard(tree, standards, oid, "CDISC/NCI", list->release->date);
            set(tree, element, ATTR_TYPE, "CT");
            set(tree, element, ATTR_PUBLISHING_SET, list->release->publishing_set);
        }
    }
}

static Element *add_reference(const Tree *tree, Element *parent, const DraftDataset *dataset,
                              const DraftItem *item, size_t order)
{
    Element *ref =
        add_with(tree, parent, TAG_ITEM_REF, ATTR_ITEM_OID, oid_of(tree, "IT", dataset, item));
    set_number(tree, ref, ATTR_ORDER_NUMBER, order);
    if (item->code || dataset->standard->guide) {
        set(tree, ref, ATTR_MANDATORY, item->match.core == CORE_REQUIRED ? "Yes" : "No");
    }
    if (!item->seen->facts.has_values && dataset->survey.reader.table.row_count) {
        set(tree, ref, ATTR_HAS_NO_DATA, "Yes");
    }
    return ref;
}

static void add_value_list(const Tree *tree, const DraftDataset *dataset, const DraftItem *owner)
{
    if (!owner->values.count) {
        return;
    }
    Element *list = add_with(tree, tree->metadata, TAG_VALUE_LIST_DEF, ATTR_OID,
                             oid_of(tree, "VL", dataset, owner));
    size_t order = 0;
    FOR_EACH (const DraftItem, value, owner->values) {
        add_with(tree, add_reference(tree, list, dataset, value, ++order), TAG_WHERE_CLAUSE_REF,
                 ATTR_WHERE_CLAUSE_OID, oid_of(tree, "WC", dataset, value));
    }
}

static void add_where_clauses(const Tree *tree, const DraftDataset *dataset, const DraftItem *owner)
{
    FOR_EACH (const DraftItem, value, owner->values) {
        Element *clause = add_with(tree, tree->metadata, TAG_WHERE_CLAUSE_DEF, ATTR_OID,
                                   oid_of(tree, "WC", dataset, value));
        Element *check = add_with(tree, clause, TAG_RANGE_CHECK, ATTR_COMPARATOR, "EQ");
        set(tree, check, ATTR_SOFT_HARD, "Soft");
        set(tree, check, ATTR_DEF_ITEM_OID,
            oid_of(tree, "IT", dataset, &(DraftItem){dataset->survey.selector}));
        add(tree, check, TAG_CHECK_VALUE)->text = value->code;
    }
}

static void add_item(const Tree *tree, const DraftDataset *dataset, const DraftItem *item)
{
    const Column *column = item->variable->column;
    Element *element =
        add_with(tree, tree->metadata, TAG_ITEM_DEF, ATTR_OID, oid_of(tree, "IT", dataset, item));
    set(tree, element, ATTR_NAME, item->code ? NULL : column->name);
    set(tree, element, ATTR_DATA_TYPE, item->shape.type);
    if (item->shape.length) {
        set_number(tree, element, ATTR_LENGTH, item->shape.length);
    }
    if (item->shape.digits) {
        set_number(tree, element, ATTR_SIGNIFICANT_DIGITS, (size_t)item->shape.digits);
    }
    if (!item->code && item->shape.length && !text_is_blank(column->format)) {
        set(tree, element, ATTR_DISPLAY_FORMAT, column->format);
    }
    add_text(tree, element, TAG_DESCRIPTION, item->label);
    if (item->codelist) {
        add_with(tree, element, TAG_CODE_LIST_REF, ATTR_CODE_LIST_OID,
                 text_format(tree->arena, "CL.%s", item->codelist->id));
    }
    if (item->values.count) {
        add_with(tree, element, TAG_VALUE_LIST_REF, ATTR_VALUE_LIST_OID,
                 oid_of(tree, "VL", dataset, item));
    }
    FOR_EACH (const DraftItem, value, item->values) {
        add_item(tree, dataset, value);
    }
}

// The label of the domain that the dataset is a part of, or holds qualifiers for.
static const char *domain_label(const Tree *tree, const DraftDataset *dataset)
{
    if (!dataset->domain || text_equal(dataset->domain, dataset->survey.name)) {
        return NULL;
    }
    const DraftDataset *whole = map_get(&tree->outline->datasets_by_name, dataset->domain);
    return whole ? whole->label : dataset->domain_label;
}

static void add_variables(const Tree *tree, Element *group, const DraftDataset *dataset)
{
    const ColumnList keys = dataset->survey.keys.keys;
    size_t order = 0;
    FOR_EACH (const DraftItem, item, dataset->variables) {
        Element *ref = add_reference(tree, group, dataset, item, ++order);
        for (size_t i = 0; i < keys.count; i++) {
            if (keys.items[i] == item->variable->column) {
                set_number(tree, ref, ATTR_KEY_SEQUENCE, i + 1);
            }
        }
        set(tree, ref, ATTR_ROLE, item->match.variable ? item->match.variable->role : NULL);
    }
}

static void add_dataset(const Tree *tree, const DraftDataset *dataset)
{
    Arena *arena = tree->arena;
    const Survey *survey = &dataset->survey;
    const DraftStandard *standard = dataset->standard;
    const char *leaf_id = text_format(arena, "LF.%s", survey->name);
    Element *group = add_with(tree, tree->metadata, TAG_ITEM_GROUP_DEF, ATTR_OID,
                              text_format(arena, "IG.%s", survey->name));
    set(tree, group, ATTR_NAME, survey->name);
    set(tree, group, ATTR_DOMAIN, dataset->domain);
    set(tree, group, ATTR_REPEATING, survey_repeating(survey));
    set(tree, group, ATTR_IS_REFERENCE_DATA, survey_has_subjects(survey) ? "No" : "Yes");
    set(tree, group, ATTR_PURPOSE, standard->family == FAMILY_ADAM ? "Analysis" : "Tabulation");
    set(tree, group, ATTR_STRUCTURE, dataset->blueprint->structure);
    set(tree, group, ATTR_STANDARD_OID, standard_oid(tree, standard->name, standard->version));
    set(tree, group, ATTR_HAS_NO_DATA, survey->reader.table.row_count ? NULL : "Yes");
    set(tree, group, ATTR_ARCHIVE_LOCATION_ID, leaf_id);
    add_text(tree, group, TAG_DESCRIPTION, dataset->label);
    add_variables(tree, group, dataset);
    add_alias(tree, group, "DomainDescription", domain_label(tree, dataset));
    if (dataset->blueprint->class_name) {
        add_with(tree, group, TAG_CLASS, ATTR_NAME, dataset->blueprint->class_name);
    }
    Element *leaf = add_with(tree, group, TAG_LEAF, ATTR_ID, leaf_id);
    set(tree, leaf, ATTR_XLINK_HREF, escape_uri_part(arena, survey->file));
    add(tree, leaf, TAG_TITLE)->text = survey->file;
}

static void add_codelist(const Tree *tree, const DraftList *list)
{
    static const char nci_context[] = "nci:ExtCodeID";
    Element *element = add_with(tree, tree->metadata, TAG_CODE_LIST, ATTR_OID,
                                text_format(tree->arena, "CL.%s", list->id));
    set(tree, element, ATTR_NAME, list->name);
    set(tree, element, ATTR_DATA_TYPE, list->type);
    set(tree, element, ATTR_STANDARD_OID, list->release ? release_oid(tree, list->release) : NULL);
    size_t order = 0;
    FOR_EACH (const DraftTerm, term, list->terms) {
        Element *item =
            add_with(tree, element, term->decode ? TAG_CODE_LIST_ITEM : TAG_ENUMERATED_ITEM,
                     ATTR_CODED_VALUE, term->value);
        set_number(tree, item, ATTR_ORDER_NUMBER, ++order);
        set(tree, item, ATTR_EXTENDED_VALUE, list->standard && !term->nci_code ? "Yes" : NULL);
        add_text(tree, item, TAG_DECODE, term->decode);
        add_alias(tree, item, nci_context, term->nci_code);
    }
    add_alias(tree, element, nci_context, list->standard ? list->standard->code : NULL);
}

static void for_each_variable(const Tree *tree, void (*compose)(const Tree *, const DraftDataset *,
                                                                const DraftItem *))
{
    FOR_EACH (const DraftDataset, dataset, tree->outline->datasets) {
        FOR_EACH (const DraftItem, variable, dataset->variables) {
            compose(tree, dataset, variable);
        }
    }
}

// Dataset-JSON files name the define that they belong to.
static void keep_stated_oids(const Tree *tree)
{
    FOR_EACH (const DraftDataset, dataset, tree->outline->datasets) {
        const DataTable *table = &dataset->survey.reader.table;
        if (!text_is_blank(table->study_oid) && !text_is_blank(table->metadata_oid)) {
            set(tree, tree->metadata->parent, ATTR_OID, table->study_oid);
            set(tree, tree->metadata, ATTR_OID, table->metadata_oid);
            return;
        }
    }
}

Document *outline_compose(const Outline *outline)
{
    Tree tree = {outline, outline->arena, composer_new(outline->arena, DEFINE_2_1)};
    Element *root = add_with(&tree, NULL, TAG_ODM, ATTR_DEF_CONTEXT, "Submission");
    Element *study = add(&tree, root, TAG_STUDY);
    Element *globals = add(&tree, study, TAG_GLOBAL_VARIABLES);
    const char *name = outline_study_name(outline);
    add(&tree, globals, TAG_STUDY_NAME)->text = name;
    add(&tree, globals, TAG_STUDY_DESCRIPTION)->text = outline_summary(outline, "title");
    add(&tree, globals, TAG_PROTOCOL_NAME)->text = name;
    tree.metadata = add(&tree, study, TAG_META_DATA_VERSION);
    keep_stated_oids(&tree);
    add_standards(&tree);
    for_each_variable(&tree, add_value_list);
    for_each_variable(&tree, add_where_clauses);
    FOR_EACH (const DraftDataset, dataset, outline->datasets) {
        add_dataset(&tree, dataset);
    }
    for_each_variable(&tree, add_item);
    FOR_EACH (const DraftList, list, outline->codelists) {
        add_codelist(&tree, list);
    }
    return composer_document(tree.composer);
}
