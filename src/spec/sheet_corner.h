// A place for what a whole sheet lacks.
#ifndef DL_SPEC_SHEET_CORNER_H
#define DL_SPEC_SHEET_CORNER_H

#include "spec/spec.h"

// The first heading of the layout's sheet of that name. NO_CELL if the workbook lacks the sheet.
CellId spec_sheet_corner(const Spec *spec, const char *name);

#endif
