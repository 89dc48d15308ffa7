// What the value lists of Define-XML 1.0 mean. There a list hangs on the variable with the codes,
// a value's name is its code, and a value can have a list of its own.
#ifndef DL_MODEL_VALUE_PLAN_H
#define DL_MODEL_VALUE_PLAN_H

#include "model/model.h"

// A value without a list, or one on the way to it.
typedef struct ValuePath {
    const ItemRef *value;
    const ItemRef *selector;       // the variable whose content is the value's name; or NULL
    const struct ValuePath *outer; // the value whose list this one is in
} ValuePath;

typedef struct {
    const ValueList *list;    // as the variable refers to it
    const ItemRef *holder;    // that variable
    const ItemRef *described; // the one with the results, to which the list now belongs
    LIST(const ValuePath) paths;
} ListPlan;

typedef struct {
    LIST(const ListPlan) lists;
    ItemRefList groups;            // the values that have a list
    LIST(const ValueList) reached; // nested ones too; a list may be here several times
    bool is_too_large;             // then the rest is empty
} ValuePlan;

ValuePlan value_plan_make(const Define *define);

#endif
