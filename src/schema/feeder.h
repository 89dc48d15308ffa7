// The state of feeding a tree to libxml2's validator: validate.c feeds, and complaints.c listens.
#ifndef DL_SCHEMA_FEEDER_H
#define DL_SCHEMA_FEEDER_H

#include "schema/validation.h"
#include "xml/libxml.h"

typedef enum {
    FEEDING_START_TAG,
    FEEDING_TEXT,
    FEEDING_END_TAG,
} Feeding;

typedef struct {
    Validation *validation;
    xmlSchemaValidCtxt *validator;
    xmlSchemaSAXPlugStruct *plug;
    xmlSAXHandler *events;
    void *events_context;
    const char *uris[SPACE_FOREIGN + 1];
    const xmlChar **fields;
    LIST(Element) set_aside;
    // What is being fed, and what the validator has said of it.
    Element *element;
    Feeding feeding;
    LibxmlError error;
    bool is_unexpected;
    bool is_undeclared;
    bool lacks_child;
    AttributeComplaints complaints;
    bool out_of_memory;
} Feeder;

// The validator's error callback; its context is the Feeder.
void feeder_on_error(void *context, LibxmlError error);

#endif
