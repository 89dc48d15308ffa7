// Which records a value-level item describes, in one form for all versions, and in words.
#ifndef DL_MODEL_CONDITIONS_H
#define DL_MODEL_CONDITIONS_H

#include "model/model.h"

typedef struct {
    const char *variable;
    const char *comparator; // as Define-XML writes it: "EQ"
    StringList values;
} Condition;

typedef LIST(const Condition) Conjunction; // a record meets all of these
typedef LIST(const Conjunction) Criteria;  // or of any one of these

typedef enum {
    WORDING_TABLE,      // (VSTESTCD EQ "HEIGHT") AND (VSPOS IN ("SITTING","SUPINE"))
    WORDING_ANNOTATION, // VSTESTCD = HEIGHT and VSPOS in (SITTING, SUPINE)
    WORDING_PROSE,      // VSTESTCD is "HEIGHT" and VSPOS is one of ("SITTING", "SUPINE")
    WORDING_COUNT,
} Wording;

// From the element's def:WhereClauseRefs. Empty if any reference on the way is unresolved, because
// a part of the criteria would select other records.
Criteria criteria_of_element(const Define *define, const Element *element);

// The same for a value of `variable`, which may be NULL. 1.0 has no where clauses: there the
// criteria come from the value's name.
Criteria criteria_of_value(const Define *define, const ItemRef *value, const ItemRef *variable);

// NULL for empty criteria.
const char *criteria_text(Arena *arena, Criteria criteria, Wording wording);

// One that Define-XML does not have stays as it is.
const char *comparator_text(const char *comparator, Wording wording);

// "A", or ("A","B")
NEVER_NULL const char *condition_values_text(Arena *arena, const Condition *condition,
                                             Wording wording);

// The variable's name is NULL if its reference is unresolved.
NEVER_NULL const Condition *condition_of_check(Arena *arena, const RangeCheck *check);

// In 1.0: the variable of the dataset of `variable` that has the value's name among its values.
// NULL if the define does not tell. The value must have its item.
const char *selecting_variable(Arena *arena, const ItemRef *value, const ItemRef *variable);

// The variables that the list describes; ValueList.variable is the first.
ItemRefList value_list_variables(Arena *arena, const ValueList *list);

// The variable that holds the results of the tests that `name` tells apart: VSORRES for VSTESTCD.
// NULL if the dataset has none.
const char *result_variable(Arena *arena, const Dataset *dataset, const char *name);

#endif
