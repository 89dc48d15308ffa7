// One linked model for Define-XML 1.0, 2.0 and 2.1.
//
// Every object keeps its element, for positions and for the attributes that need no linking. A
// link is NULL if the reference is absent or names nothing; a string is NULL if it is absent or
// the schema rejected it, unless its comment says otherwise. Lists are in document order.
#ifndef DL_MODEL_MODEL_H
#define DL_MODEL_MODEL_H

#include "model/analysis_results.h"
#include "model/codelists.h"
#include "model/datasets.h"
#include "model/value_level.h"
#include "xml/document.h"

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
    const Reference *first_blank_reference[KIND_COUNT];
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

#endif
