#include "spec/sheet_corner.h"

#include "spec/spec_reader.h"

CellId spec_sheet_corner(const Spec *spec, const char *name)
{
    for (SheetKind kind = 0; kind < SHEET_KIND_COUNT; kind++) {
        const SpecSheet *sheet = &spec->reader->sheets[kind];
        if (sheet->heading_row && text_equal(spec_sheet(kind)->name, name)) {
            return heading_cell(spec->reader, sheet, 1, NULL);
        }
    }
    return NO_CELL;
}
