// Which items of the checklist a fault bears on, besides that of its rule. A value that the schema
// rejects is not judged again, so the item that would have judged it must not pass.
// rules/data/checklist.json has the facts.
#ifndef DL_CHECKS_BEARINGS_H
#define DL_CHECKS_BEARINGS_H

#include "checks/checker.h"

// A place cannot name an attribute that its element lacks, so call this before those are reported.
void bearings_note_absences(Checker *checker, SchemaFaultList faults);

// Adds to `bearing`.
void bearings_add(Checker *checker, RuleId rule, Place place, Bearing *bearing);

#endif
