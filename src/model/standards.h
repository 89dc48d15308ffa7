// The standards that a define follows.
#ifndef DL_MODEL_STANDARDS_H
#define DL_MODEL_STANDARDS_H

#include "model/definition.h"

// The family of standards that a dataset follows.
typedef enum {
    FAMILY_UNKNOWN,
    FAMILY_SDTM,
    FAMILY_SEND,
    FAMILY_ADAM,
} Family;

// A def:Standard. Before 2.1 there is one, made from MetaDataVersion, with no OID.
struct Standard {
    Definition base;
    const char *name;
    const char *version;
    bool is_guide;
    bool is_terminology;
    Family family;
};

#endif
