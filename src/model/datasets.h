// Datasets and their variables.
#ifndef DL_MODEL_DATASETS_H
#define DL_MODEL_DATASETS_H

#include "model/documents.h"
#include "model/standards.h"

// A def:Origin; in 1.0, the ItemDef's Origin attribute.
typedef struct {
    const Element *element;
    const char *type;
    const char *source;
    const char *description;
    DocumentRefList documents;
} Origin;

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
    Map variables_by_name;     // the first ItemRef of each name
    Map variables_by_capitals; // likewise, but only those whose own name is not in capitals
    bool is_unfinished; // a variable is lost or has no name, so any may be the one that it lacks
    // In key order, supplemental qualifiers (which are values) among them. In 1.0, the names in
    // def:DomainKeys that are variables.
    ItemRefList keys;
    StringList unknown_keys; // 1.0: the other names in def:DomainKeys
    const Dataset *parent;   // of supplemental qualifiers: AE for SUPPAE
};

// The dataset's variable for that very item, or NULL.
const ItemRef *dataset_variable_for(const Dataset *dataset, const Item *item);

// The variable of that name, which is given in capitals, in any letter case; or NULL.
const ItemRef *dataset_variable_named(const Dataset *dataset, const char *name);

// Whether it is certain that there is none.
bool dataset_lacks(const Dataset *dataset, const char *name);

// The variable itself, or the one whose value this is. NULL if no dataset reaches it.
const ItemRef *ref_variable(const ItemRef *ref);

// The use that stands for the item in messages: its first as a variable, else its first.
const ItemRef *item_main_use(const Item *item);

// "SUPPAE" gives "AE", as does "SQAE". NULL for other names.
const char *supplemental_parent_name(const char *dataset_name);

#endif
