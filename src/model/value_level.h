// Value lists, and the where clauses that say which rows a value describes.
#ifndef DL_MODEL_VALUE_LEVEL_H
#define DL_MODEL_VALUE_LEVEL_H

#include "model/definition.h"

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

#endif
