// Causes that several families of checks give. The test of a cause is that one change by the user
// mends all its findings: one cell, or one find-and-replace down a column.
#ifndef DL_CHECKS_CAUSES_H
#define DL_CHECKS_CAUSES_H

#include "checks/checker.h"

// What this attribute holds, on all elements of this name: DataType="Char" on ItemDef. Absent and
// blank are one value.
void finding_cause_value(Finding *finding, const Element *element, AttributeId id);

// Likewise, but only for a blank or a placeholder: a finding that merely follows from one.
void finding_cause_if_unfilled(Finding *finding, const Element *element, AttributeId id);

// One cell: this attribute of this definition.
void finding_cause_cell(Finding *finding, const Definition *definition, AttributeId id);

// Of ref-standard and standard-missing, in a define that lists no standard.
extern const Cause cause_no_standards;

// A lost Length or origin is a fault of its own, since someone must decide what it is. But where
// more are lost than given, the column was never filled. This runs after the checks.
void assign_empty_column_causes(Checker *checker);

#endif
