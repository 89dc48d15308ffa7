// The cell of a workbook that a finding belongs to.
#ifndef DL_CHECKS_CELL_PLACES_H
#define DL_CHECKS_CELL_PLACES_H

#include "checks/checker.h"

// The place's own cell. For what we made ourselves, that of the nearest thing that was typed.
CellId cell_at(const Checker *checker, Place place);

// The cell to change: where a rule points at an element for what it lacks, the empty one.
CellId cell_for_rule(const Checker *checker, const Rule *rule, Place place);

// The heading, if the sheet has no such column; else NULL.
const char *cell_lacking_column(const Checker *checker, CellId cell);

// Whether the rule has said that of the cell already. One cell can become several attributes.
bool cell_is_reported(Checker *checker, const Rule *rule, CellId cell, const char *message);

#endif
