// One linked model for Define-XML 1.0, 2.0 and 2.1.
//
// Every object keeps its element, for positions and for the attributes that need no linking. A
// link is NULL if the reference is absent or names nothing; a string is NULL if it is absent or
// the schema rejected it, unless its comment says otherwise. Lists are in document order.
#ifndef DL_MODEL_MODEL_H
#define DL_MODEL_MODEL_H

#include "base/map.h"
#include "xml/document.h"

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
    const char *oid;  // a leaf's ID; kept even if the schema rejected it
    const char *name; // for messages: Name, else the OID, else "?"; never NULL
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

// The family of standards that a dataset follows.
typedef enum {
    FAMILY_UNKNOWN,
    FAMILY_SDTM,
    FAMILY_SEND,
    FAMILY_ADAM,
} Family;

struct Leaf {
    Definition base;
    const char *href;
    const char *title;
    bool is_annotated_crf; // def:AnnotatedCRF lists it
};

struct Comment {
    Definition base;
    const char *text;
};

// A MethodDef, or a def:ComputationMethod of 1.0.
struct Method {
    Definition base;
    const char *text;
};

// A def:Standard. Before 2.1 there is one, made from MetaDataVersion, with no OID.
struct Standard {
    Definition base;
    const char *name;
    const char *version;
    bool is_guide;
    bool is_terminology;
    Family family;
};

typedef struct {
    long long first;
    long long last;
} PageRange;

// A def:PDFPageRef; in 1.0, the pages named in an Origin attribute.
typedef struct {
    const Element *element;
    LIST(PageRange) ranges;  // physical pages; a single page is a range of one
    StringList destinations; // named ones
    const char *bad_page;    // the first word of PageRefs that is no page number
} PageRef;

// A def:DocumentRef. In 1.0, an ItemDef whose Origin names CRF pages has one too, for the CRF.
typedef struct {
    const Element *element;
    const Leaf *leaf;
    LIST(PageRef) pages;
} DocumentRef;

typedef LIST(DocumentRef) DocumentRefList;

// A def:Origin; in 1.0, the ItemDef's Origin attribute.
typedef struct {
    const Element *element;
    const char *type;
    const char *source;
    const char *description;
    DocumentRefList documents;
} Origin;

typedef struct {
    const Element *element; // CodeListItem or EnumeratedItem
    const char *value;
    const char *decode;
    const char *nci_code;
    bool is_extended;
} Term;

struct CodeList {
    Definition base;
    DataType type;
    const char *nci_code;
    const Element *external; // its ExternalCodeList
    const Standard *standard;
    const Comment *comment;
    LIST(Term) terms;
    Map terms_by_value;  // the first term of each value
    Map terms_by_number; // likewise by the bytes of a double, unless it is a list of text
    ItemList items;      // that use it
};

struct Item {
    Definition base;
    const char *name;
    const char *label; // NULL if there is none, "" if it is empty
    const char *type_name;
    DataType type;
    Number length;
    Number digits;
    const CodeList *codelist;
    const ValueList *value_list;
    const Comment *comment;
    LIST(Origin) origins;
    ItemRefList uses;
};

// A variable if it has a dataset, a value if it has a value list. Misplaced, it has neither.
struct ItemRef {
    const Element *element;
    const Item *item;
    const Dataset *dataset;
    const ValueList *list;
    Number order;
    Number key;
    bool is_mandatory;
    bool has_no_data;
    const Method *method; // in 1.0, its item's
    const CodeList *role_codelist;
    LIST(const WhereClause) where_clauses; // those that resolve; any one of them selects a row
};

struct Dataset {
    Definition base;
    const char *name;
    const char *label; // NULL if there is none, "" if it is empty
    const char *class_name;
    Family family;
    bool has_no_data;
    const Leaf *leaf; // its own child
    const Standard *standard;
    const Comment *comment;
    ItemRefList variables;
    Map variables_by_name; // the first ItemRef of each name
    // In key order, supplemental qualifiers (which are values) among them. In 1.0, the names in
    // def:DomainKeys that are variables.
    ItemRefList keys;
    StringList unknown_keys; // 1.0: the other names in def:DomainKeys
    const Dataset *parent;   // of supplemental qualifiers: AE for SUPPAE
};

struct ValueList {
    Definition base;
    ItemRefList values;
    ItemList owners;         // the items that refer to it
    const ItemRef *variable; // the first that reaches it, directly or through other value lists
};

typedef enum {
    COMPARE_UNKNOWN,
    COMPARE_EQ,
    COMPARE_NE,
    COMPARE_LT,
    COMPARE_LE,
    COMPARE_GT,
    COMPARE_GE,
    COMPARE_IN,
    COMPARE_NOTIN,
} Comparator;

typedef struct {
    const Element *element;
    const Item *item;
    Comparator comparator;
    ElementList values; // its CheckValues
} RangeCheck;

struct WhereClause {
    Definition base;
    LIST(RangeCheck) checks; // a row must meet them all
    const Comment *comment;
    ItemRefList uses;
};

typedef struct {
    const Element *element;
    const Dataset *dataset;
    const WhereClause *where_clause;
    ElementList variables; // its arm:AnalysisVariables; see define_target()
} AnalysisDataset;

typedef struct {
    Definition base;
    const Item *parameter;
    LIST(AnalysisDataset) datasets;
} AnalysisResult;

typedef struct {
    Definition base;
    LIST(AnalysisResult) results;
} ResultDisplay;

typedef struct {
    Arena *arena;
    Document *document;
    DefineVersion version;
    const Element *root;
    const Element *metadata;    // the first MetaDataVersion, or NULL
    ElementList other_metadata; // which the model leaves out
    const char *study_name;
    bool is_submission;
    Family family;             // of its implementation guides, if they agree
    const Leaf *annotated_crf; // the first that def:AnnotatedCRF lists

    // Later definitions of an OID are in these lists too: see Definition.earlier.
    ItemList items;
    LIST(Dataset) datasets;
    LIST(ValueList) value_lists;
    LIST(WhereClause) where_clauses;
    LIST(CodeList) codelists;
    LIST(Method) methods;
    LIST(Comment) comments;
    LIST(Leaf) leaves;
    LIST(Standard) standards;
    LIST(ResultDisplay) displays;
    LIST(AnalysisResult) results;
    DefinitionList definitions; // all of the above

    ItemRefList item_refs;
    DocumentRefList document_refs;
    size_t reference_count;
    LIST(Reference) dangling; // the references that name nothing
    Map by_oid[KIND_COUNT];
    Map datasets_by_name; // the first of each name, in upper case
} Define;

// Run the schema check first, if at all: the model leaves out what that rejected.
NEVER_NULL const Define *define_build(Document *document, DefineVersion version);

// The first definition of that kind and OID, as its own struct; or NULL.
const void *define_find(const Define *define, Kind kind, const char *oid);

// What the element's attribute refers to; or NULL.
const void *define_target(const Define *define, Kind kind, const Element *element, AttributeId id);

// The next element that the model covers: not inside an extension, unused ODM, or any
// MetaDataVersion but the first.
Element *define_following(const Define *define, const Element *element);

// In any letter case.
const Dataset *define_dataset_named(const Define *define, const char *name);

// The first TranslatedText of a Description or Decode child (English, if there are several);
// "" if that child has none, NULL if there is no such child.
const char *element_translated(const Element *element, Tag child);

// The Name of the element's Alias of that Context, or NULL.
const char *element_alias(const Element *element, const char *context);

// The element's def:DocumentRef children.
DocumentRefList element_documents(Arena *arena, const Element *element);

// The element's definition, or NULL if it is not one.
const Definition *element_definition(const Element *element);

// The term of that value, or NULL. In a list of numbers, 1.0 finds 1.
const Term *codelist_term(const CodeList *codelist, const char *value);

// The file that the leaf links to: percent-decoded, with slashes for backslashes and without a
// #fragment. NULL if it has no link.
const char *leaf_path(Arena *arena, const Leaf *leaf);

// The dataset's variable for that very item, or NULL.
const ItemRef *dataset_variable_for(const Dataset *dataset, const Item *item);

// The variable itself, or the one whose value this is. NULL if no dataset reaches it.
const ItemRef *ref_variable(const ItemRef *ref);

// The use that stands for the item in messages: its first as a variable, else its first.
const ItemRef *item_main_use(const Item *item);

// "SUPPAE" gives "AE", as does "SQAE". NULL for other names.
const char *supplemental_parent_name(const char *dataset_name);

#endif
