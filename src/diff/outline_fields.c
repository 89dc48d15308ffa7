// An element's attributes and children as fields. What the tables here do not name is a field too,
// under its name in the XML, so nothing can change unseen.
#include <string.h>

#include "base/hash.h"
#include "base/text.h"
#include "diff/dialects.h"
#include "diff/layout.h"
#include "diff/outliner.h"

typedef enum {
    AS_NOTHING, // it means nothing, or is read elsewhere
    AS_TEXT,
    AS_PROSE,
    AS_NUMBER,
    AS_LINK,
    AS_COMMENT,
} Reading;

#define ANY_TAG TAG_UNKNOWN

// The first row that fits counts.
static const struct {
    AttributeId id;
    Tag tag;
    Reading reading;
    Kind target; // of a link
    const char *name;
} attribute_readings[] = {
    {ATTR_OID},
    {ATTR_ID, TAG_LEAF},
    {ATTR_ODM_ID},
    {ATTR_FILE_OID},
    {ATTR_PRIOR_FILE_OID},
    {ATTR_CREATION_DATE_TIME},
    {ATTR_AS_OF_DATE_TIME},
    {ATTR_DEFINE_VERSION},
    {ATTR_STANDARD_NAME, TAG_META_DATA_VERSION},
    {ATTR_STANDARD_VERSION, TAG_META_DATA_VERSION},
    {ATTR_ITEM_OID},
    {ATTR_DEF_ITEM_OID},
    {ATTR_ITEM_GROUP_OID},
    {ATTR_PARAMETER_OID},
    {ATTR_WHERE_CLAUSE_OID},
    {ATTR_VALUE_LIST_OID},
    {ATTR_ARCHIVE_LOCATION_ID},
    {ATTR_COMPUTATION_METHOD_OID, TAG_ITEM_DEF},
    {ATTR_LEAF_ID},
    {ATTR_ORDER_NUMBER},
    {ATTR_KEY_SEQUENCE, TAG_ITEM_REF},
    {ATTR_DOMAIN_KEYS},
    {ATTR_CODED_VALUE},
    {ATTR_COMPARATOR},
    {ATTR_SOFT_HARD},
    {ATTR_PAGE_REFS},
    {ATTR_FIRST_PAGE},
    {ATTR_LAST_PAGE},
    {ATTR_TYPE, TAG_PDF_PAGE_REF},
    {ATTR_ORIGIN, TAG_ITEM_DEF},
    {ATTR_LANG, TAG_TRANSLATED_TEXT},
    {ATTR_CONTEXT, TAG_FORMAL_EXPRESSION},
    {ATTR_CONTEXT, TAG_ALIAS},
    {ATTR_NAME, TAG_ALIAS},
    {ATTR_NAME, TAG_META_DATA_VERSION, AS_PROSE, .name = "metadata name"},
    {ATTR_NAME, TAG_CLASS, AS_TEXT, .name = "class"},
    {ATTR_NAME, TAG_SUB_CLASS, AS_TEXT, .name = "subclass"},
    {ATTR_NAME, ANY_TAG, AS_TEXT, .name = "name"},
    {ATTR_ANALYSIS_PURPOSE, ANY_TAG, AS_TEXT, .name = "purpose"},
    {ATTR_ANALYSIS_REASON, ANY_TAG, AS_TEXT, .name = "reason"},
    {ATTR_CLASS, ANY_TAG, AS_TEXT, .name = "class"},
    {ATTR_CODE_LIST_OID, ANY_TAG, AS_LINK, KIND_CODELIST, "codelist"},
    {ATTR_COMMENT, ANY_TAG, AS_COMMENT, .name = "comment"},
    {ATTR_COMMENT_OID, TAG_WHERE_CLAUSE_DEF, AS_LINK, KIND_COMMENT, "where comment"},
    {ATTR_COMMENT_OID, TAG_ANALYSIS_DATASETS, AS_LINK, KIND_COMMENT, "join comment"},
    {ATTR_COMMENT_OID, ANY_TAG, AS_LINK, KIND_COMMENT, "comment"},
    {ATTR_CONTEXT, TAG_PROGRAMMING_CODE, AS_TEXT, .name = "code context"},
    {ATTR_DATA_TYPE, ANY_TAG, AS_TEXT, .name = "type"},
    {ATTR_DEF_CONTEXT, ANY_TAG, AS_TEXT, .name = "context"},
    {ATTR_DEF_RANK, ANY_TAG, AS_NUMBER, .name = "rank"},
    {ATTR_DESCRIPTION, TAG_ODM, AS_PROSE, .name = "file description"},
    {ATTR_DESCRIPTION, ANY_TAG, AS_PROSE, .name = "metadata description"},
    {ATTR_DICTIONARY, ANY_TAG, AS_TEXT, .name = "dictionary"},
    {ATTR_DISPLAY_FORMAT, ANY_TAG, AS_TEXT, .name = "format"},
    {ATTR_DOMAIN, ANY_TAG, AS_TEXT, .name = "domain"},
    {ATTR_EXTENDED_VALUE, ANY_TAG, AS_TEXT, .name = "extended"},
    {ATTR_FILE_TYPE, ANY_TAG, AS_TEXT, .name = "file type"},
    {ATTR_HAS_NO_DATA, ANY_TAG, AS_TEXT, .name = "has no data"},
    {ATTR_HREF, ANY_TAG, AS_TEXT, .name = "link"},
    {ATTR_IS_NON_STANDARD, ANY_TAG, AS_TEXT, .name = "non-standard"},
    {ATTR_IS_REFERENCE_DATA, ANY_TAG, AS_TEXT, .name = "reference data"},
    {ATTR_LABEL, ANY_TAG, AS_PROSE, .name = "label"},
    {ATTR_LENGTH, ANY_TAG, AS_NUMBER, .name = "length"},
    {ATTR_MANDATORY, ANY_TAG, AS_TEXT, .name = "mandatory"},
    {ATTR_METHOD_OID, ANY_TAG, AS_LINK, KIND_METHOD, "method"},
    {ATTR_ODM_VERSION, ANY_TAG, AS_TEXT, .name = "ODM version"},
    {ATTR_ORIGINATOR, ANY_TAG, AS_TEXT, .name = "originator"},
    {ATTR_PARENT_CLASS, ANY_TAG, AS_TEXT, .name = "parent class"},
    {ATTR_PUBLISHING_SET, ANY_TAG, AS_TEXT, .name = "publishing set"},
    {ATTR_PURPOSE, ANY_TAG, AS_TEXT, .name = "purpose"},
    {ATTR_RANK, ANY_TAG, AS_NUMBER, .name = "rank"},
    {ATTR_REF, ANY_TAG, AS_TEXT, .name = "reference"},
    {ATTR_REPEATING, ANY_TAG, AS_TEXT, .name = "repeating"},
    {ATTR_ROLE, ANY_TAG, AS_TEXT, .name = "role"},
    {ATTR_ROLE_CODE_LIST_OID, ANY_TAG, AS_LINK, KIND_CODELIST, "role codelist"},
    {ATTR_SAS_DATASET_NAME, ANY_TAG, AS_TEXT, .name = "SAS name"},
    {ATTR_SAS_FIELD_NAME, ANY_TAG, AS_TEXT, .name = "SAS name"},
    {ATTR_SAS_FORMAT_NAME, ANY_TAG, AS_TEXT, .name = "SAS format"},
    {ATTR_SIGNIFICANT_DIGITS, ANY_TAG, AS_NUMBER, .name = "significant digits"},
    {ATTR_SOURCE, ANY_TAG, AS_TEXT, .name = "origin source"},
    {ATTR_SOURCE_SYSTEM, ANY_TAG, AS_TEXT, .name = "source system"},
    {ATTR_SOURCE_SYSTEM_VERSION, ANY_TAG, AS_TEXT, .name = "source system version"},
    {ATTR_STANDARD_OID, ANY_TAG, AS_LINK, KIND_STANDARD, "standard"},
    {ATTR_STATUS, ANY_TAG, AS_TEXT, .name = "status"},
    {ATTR_STRUCTURE, ANY_TAG, AS_PROSE, .name = "structure"},
    {ATTR_TITLE, ANY_TAG, AS_PROSE, .name = "page title"},
    {ATTR_TYPE, TAG_ORIGIN, AS_TEXT, .name = "origin"},
    {ATTR_TYPE, ANY_TAG, AS_TEXT, .name = "type"},
    {ATTR_VERSION, ANY_TAG, AS_TEXT, .name = "version"},
    {ATTR_XLINK_HREF, ANY_TAG, AS_TEXT, .name = "file"},
};

Field *outline_text(Outliner *outliner, Record *record, const char *name, const char *value)
{
    if (text_is_blank(value)) {
        return NULL;
    }
    Field *field = record_add_field(outliner->arena, record, name, value);
    dialects_adjust(outliner, record, field);
    return field;
}

Field *outline_prose(Outliner *outliner, Record *record, const char *name, const char *value)
{
    Arena *arena = outliner->arena;
    Field *field = outline_text(outliner, record, name, text_trim(arena, text_or(value, "")));
    if (field) {
        field->meaning = hash_text(prose_without_layout(arena, value));
    }
    return field;
}

void outline_usual(const Outliner *outliner, Field *field, bool is_usual)
{
    if (field && is_usual && outliner->is_lenient) {
        field->absence = ABSENCE_AGREES;
    }
}

void outline_link(Outliner *outliner, Record *record, const char *name, Kind kind, const char *oid)
{
    static const Pool pools[KIND_COUNT] = {[KIND_CODELIST] = POOL_CODELISTS,
                                           [KIND_METHOD] = POOL_METHODS,
                                           [KIND_STANDARD] = POOL_STANDARDS,
                                           [KIND_COMMENT] = POOL_COMMENTS,
                                           [KIND_LEAF] = POOL_DOCUMENTS};
    if (text_is_blank(oid)) {
        return;
    }
    Arena *arena = outliner->arena;
    const Definition *definition = define_find(outliner->define, kind, oid);
    // No schema lets a definition refer to its own kind or an earlier one, and that could loop.
    Record *target = pools[kind] > outliner->pool ? outliner_recall(outliner, definition) : NULL;
    if (target) {
        dialects_adjust(outliner, record, record_add_link(arena, record, name, target));
    } else if (!definition) {
        outline_text(outliner, record, name, outline_undefined(arena, oid))->meaning = 0;
    } else {
        const char *href = kind == KIND_LEAF ? ((const Leaf *)definition)->href : NULL;
        outline_text(outliner, record, name,
                     text_clip(arena, text_or(href, definition->name), LONGEST_NAME));
    }
}

static void add_attribute(Outliner *outliner, Record *record, const Attribute *attribute,
                          size_t row)
{
    Arena *arena = outliner->arena;
    const char *name = attribute_readings[row].name;
    const char *value = dialects_written(outliner, attribute);
    Field *field = NULL;
    switch (attribute_readings[row].reading) {
    case AS_NOTHING:
        break;
    case AS_TEXT:
        field = outline_text(outliner, record, name, value);
        break;
    case AS_PROSE:
        field = outline_prose(outliner, record, name, value);
        break;
    case AS_NUMBER:
        field = outline_text(outliner, record, name, number_without_layout(arena, value));
        break;
    case AS_LINK:
        outline_link(outliner, record, name, attribute_readings[row].target, attribute->value);
        break;
    case AS_COMMENT:
        if (outliner->pool >= POOL_COMMENTS) {
            outline_prose(outliner, record, name, value);
        } else if (!text_is_blank(value)) {
            record_add_link(arena, record, name, outline_inline_comment(outliner, value));
        }
        break;
    }
    dialects_mark_default(outliner, record, field, attribute);
}

void outline_attributes(Outliner *outliner, Record *record, const Element *element)
{
    for (size_t i = 0; i < element->attribute_count; i++) {
        const Attribute *attribute = &element->attributes[i];
        size_t row = 0;
        while (row < COUNT_OF(attribute_readings) &&
               (attribute_readings[row].id != attribute->id ||
                (attribute_readings[row].tag && attribute_readings[row].tag != element->tag))) {
            row++;
        }
        if (row < COUNT_OF(attribute_readings)) {
            add_attribute(outliner, record, attribute, row);
        } else {
            outline_other_attribute(outliner, record, attribute);
        }
    }
}
