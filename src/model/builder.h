// The steps of define_build(), in order.
#ifndef DL_MODEL_BUILDER_H
#define DL_MODEL_BUILDER_H

#include "model/model.h"

// Makes an object for each defining element, wherever it stands, and indexes it.
void model_collect(Define *define);

// Marks what is used, and lists the references that name nothing.
void model_resolve_references(Define *define);

void model_read_standards(Define *define);
void model_read_documents(Define *define);
void model_read_codelists(Define *define);
void model_read_items(Define *define);
void model_read_datasets(Define *define);
void model_read_keys(Define *define);
void model_read_analysis_results(Define *define);

// Without blanks around it, which would hide what the name means.
const char *model_name(const Define *define, const Element *element);

Number model_number(const Element *element, AttributeId id);
DataType model_data_type(const char *name);
bool model_says_yes(const Element *element, AttributeId id);

// As define_target(), for the builder to write to.
void *model_target(const Define *define, Kind kind, const Element *element, AttributeId id);

// The pages in a 1.0 Origin such as "CRF Pages 12, 14-16", or NULL.
DocumentRef *model_pages_in_origin(Define *define, const Element *item_element);

#endif
