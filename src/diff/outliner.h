// What the files that make an outline share.
#ifndef DL_DIFF_OUTLINER_H
#define DL_DIFF_OUTLINER_H

#include "base/buffer.h"
#include "diff/outline.h"
#include "model/conditions.h"

// A version of Define-XML is a dialect, and so is a workbook. They are bits.
typedef unsigned Dialects;

enum {
    DIALECT_WORKBOOK = DEFINE_ANY + 1,
};

enum {
    LONGEST_NAME = 200, // where it is repeated for each use
};

typedef struct {
    Arena *arena;
    const Define *define;
    Outline *outline;
    Dialects own;
    Dialects other;
    bool is_lenient;    // the two sides are of different dialects
    Pool pool;          // whose records are being made; POOL_UNUSED for the datasets too
    Record *only_guide; // NULL if there are none, or several
    Map plans;          // of 1.0 against another dialect: the ListPlans that describe each variable
    Map items_with_lists; // those that outline_lists_of() has seen
    Map records;          // by definition
} Outliner;

// outline.c

// The record that has been made of it, or NULL.
Record *outliner_recall(const Outliner *outliner, const Definition *definition);
void outliner_remember(Outliner *outliner, const Definition *definition, Record *record);

// outline_fields.c

// NULL, and nothing is added, if the value is blank.
Field *outline_text(Outliner *outliner, Record *record, const char *name, const char *value);

// Likewise, for words whose spacing and line breaks are layout.
Field *outline_prose(Outliner *outliner, Record *record, const char *name, const char *value);

// Marks the field, which may be NULL, as one that another dialect need not say.
void outline_usual(const Outliner *outliner, Field *field, bool is_usual);

// A reference by OID. One that names nothing is shown by its OID, which is no part of its meaning.
void outline_link(Outliner *outliner, Record *record, const char *name, Kind kind, const char *oid);

void outline_attributes(Outliner *outliner, Record *record, const Element *element);

// outline_children.c

// Its attributes, text and children, but for those children that are records of their own.
void outline_element(Outliner *outliner, Record *record, const Element *element);

// outline_extensions.c: what Define-XML gives no meaning.
void outline_other_attribute(Outliner *outliner, Record *record, const Attribute *attribute);
void outline_other_element(Outliner *outliner, Record *record, const Element *element);

// outline_sources.c

// The element's def:DocumentRefs.
void outline_documents(Outliner *outliner, Record *record, const Element *element);
void outline_origins(Outliner *outliner, Record *record, const Item *item);

// outline_definitions.c

// Fills every pool but POOL_UNUSED.
void outline_definitions(Outliner *outliner);

// Its name, else its ID in a workbook, else its OID.
NEVER_NULL const char *definition_title(const Definition *definition);

// A comment that is written in an attribute, as in 1.0.
NEVER_NULL Record *outline_inline_comment(Outliner *outliner, const char *text);

// Takes the field of that name, if there is one, for the record's identity.
void outline_identify(Outliner *outliner, Record *record, const char *field_name);

// outline_items.c

NEVER_NULL Record *outline_item(Outliner *outliner, const Item *item);
NEVER_NULL Record *outline_dataset(Outliner *outliner, const Dataset *dataset);

// What a variable and a value have in common. The record is left to be finished.
void outline_item_ref(Outliner *outliner, Record *record, const ItemRef *ref);

// The elements by the number in that attribute; one without it stays behind the one before it.
ElementList outline_in_order(Arena *arena, ElementList elements, AttributeId id);

// All ItemRef children by their OrderNumber, or those that have a KeySequence by that.
ElementList outline_item_refs(Arena *arena, const Element *parent, AttributeId id);

// For keys that the model does not count among a dataset's.
void outline_key_sequence(Outliner *outliner, Record *record, const char *name,
                          const Element *parent);

// "IT.X (not defined)"
NEVER_NULL const char *outline_undefined(Arena *arena, const char *oid);

// outline_values.c

typedef LIST(const ValueList) ValueLists;

// An item should have at most one. Any further ones go only with its first use.
ValueLists outline_lists_of(Outliner *outliner, const Item *item);

// The values that the list gives the variable, which may be NULL.
NEVER_NULL Record *outline_value_list(Outliner *outliner, const ValueList *list,
                                      const ItemRef *variable);

// For 1.0 against another dialect: makes the plans, by which value lists are flat and belong to the
// variable with the results.
void outline_plan_values(Outliner *outliner, Record *study);

// The values that the plans give the variable, or NULL.
Record *outline_planned_values(Outliner *outliner, const ItemRef *variable);

// outline_conditions.c

NEVER_NULL Record *outline_clause(Outliner *outliner, const WhereClause *clause);

// For conditions that are not written as a where clause. The comment may be NULL.
NEVER_NULL Record *outline_implied_clause(Outliner *outliner, const Conjunction *conditions,
                                          const char *comment);

// Sorted by their text, and each only once.
RecordList distinct_clauses(Arena *arena, RecordList clauses);

// The clauses of the element's def:WhereClauseRefs, in an order that depends only on their text.
RecordList outline_alternatives(Outliner *outliner, const Element *element);

// Joined by "or". NULL if there are none.
const char *alternatives_text(Arena *arena, RecordList clauses);

// outline_results.c

NEVER_NULL Record *outline_display(Outliner *outliner, const ResultDisplay *display);

#endif
