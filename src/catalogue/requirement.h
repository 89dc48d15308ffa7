// What the regulators ask for, as rules/data/agencies.json has it.
#ifndef DL_CATALOGUE_REQUIREMENT_H
#define DL_CATALOGUE_REQUIREMENT_H

#include "generated/catalogue.h"

typedef struct {
    const char *agency; // as --agency names it
    RuleId rule;
    const char *name;      // which of the rule's checks
    const char *value;     // its limit or its words; "" if it needs none
    const char *criterion; // as a finding cites it: "FDA's rejection criterion 1734"
} Requirement;

// Ends with one that has no agency.
extern const Requirement requirements[];

#endif
