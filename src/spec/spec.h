// A specification workbook as the tree of a define, with cells for positions.
#ifndef DL_SPEC_SPEC_H
#define DL_SPEC_SPEC_H

#include "catalogue/rule.h"
#include "sheet/sheet.h"
#include "xml/document.h"

// What only a workbook can get wrong: a finding of a spec-* rule, or of the rule that would judge
// a value which the tree cannot hold.
typedef struct {
    RuleId rule;
    CellId cell;
    const char *message;
    const char *help;
    const char *dataset;  // NULL if it is about none
    const char *variable; // likewise
    const char *identity; // what it is about, by names and never by rows: for its fingerprint
    const char *cause;    // shared by the faults that one change mends; may be NULL
    CellId related_cell;
    const char *related_message; // NULL if there is no second place
} SpecFault;

typedef struct SpecReader SpecReader;

typedef struct {
    Document *document; // valid by the schema, whatever the cells hold
    DefineVersion version;
    LIST(const SpecFault) faults;
    SpecReader *reader; // for the questions below
} Spec;

// `version` is DEFINE_UNKNOWN to leave it to the workbook. Returns NULL on success, else why the
// sheets are no specification in a layout that we know.
//
// What stands in for a value that the tree cannot hold is marked as rejected. CreationDateTime has
// NO_CELL and a date after any other, for whoever writes the define to replace.
const char *spec_read(Arena *arena, SheetList sheets, DefineVersion version, Spec *spec);

// The cell of that cell's row under the column that the layout calls `heading`, empty or not. Its
// column is 0 if the workbook lacks it. NO_CELL if that sheet of the layout has no such column.
CellId spec_cell_beside(const Spec *spec, CellId cell, const char *heading);

// Whether that finding would only repeat one of the faults, by seeing what it did to the tree.
bool spec_has_reported(const Spec *spec, RuleId rule, const Element *element, CellId cell);

#endif
