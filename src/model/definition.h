// What all the model's objects share.
#ifndef DL_MODEL_DEFINITION_H
#define DL_MODEL_DEFINITION_H

#include "base/map.h"
#include "xml/tree.h"

typedef struct Item Item;
typedef struct ItemRef ItemRef;
typedef struct Dataset Dataset;
typedef struct ValueList ValueList;
typedef struct WhereClause WhereClause;
typedef struct CodeList CodeList;
typedef struct Method Method;
typedef struct Comment Comment;
typedef struct Leaf Leaf;
typedef struct Standard Standard;

typedef LIST(ItemRef) ItemRefList;
typedef LIST(Item) ItemList;

typedef enum {
    KIND_ITEM,
    KIND_DATASET,
    KIND_VALUE_LIST,
    KIND_WHERE_CLAUSE,
    KIND_CODELIST,
    KIND_METHOD,
    KIND_COMMENT,
    KIND_LEAF,
    KIND_STANDARD,
    KIND_DISPLAY,
    KIND_RESULT,
    KIND_COUNT,
} Kind;

// What can be referred to. It is the first member of each kind's struct, as `base`.
typedef struct Definition {
    Kind kind;
    bool is_used;
    const char *oid;      // a leaf's ID; kept even if the schema rejected it
    const char *name;     // for messages: Name, else the OID, else "?"; never NULL
    const char *typed_id; // NULL unless it is of a workbook: what was typed for the OID, or ""
    const Element *element;
    const struct Definition *earlier; // the first of this kind and OID, if this one is not it
} Definition;

typedef LIST(Definition) DefinitionList;

// One attribute that refers to a definition.
typedef struct {
    Kind kind;
    const Element *element;
    const Attribute *attribute;
} Reference;

typedef struct {
    bool is_known;
    long long value;
} Number;

typedef enum {
    TYPE_UNKNOWN, // absent or rejected
    TYPE_TEXT,
    TYPE_INTEGER,
    TYPE_FLOAT,
    TYPE_DATE_OR_TIME, // any of them, durations and intervals too
    TYPE_OTHER,        // of ODM, but not of Define-XML: string, boolean, double, ...
} DataType;

static inline bool type_is_number(DataType type)
{
    return type == TYPE_INTEGER || type == TYPE_FLOAT;
}

// The types that have a Length, and that a codelist can have.
static inline bool type_is_basic(DataType type)
{
    return type == TYPE_TEXT || type_is_number(type);
}

// The element's definition, or NULL if it is not one.
const Definition *element_definition(const Element *element);

// The first TranslatedText of a Description or Decode child (English, if there are several);
// "" if that child has none, NULL if there is no such child.
const char *element_translated(const Element *element, Tag child);

// The Name of the element's Alias of that Context, or NULL.
const char *element_alias(const Element *element, const char *context);

#endif
