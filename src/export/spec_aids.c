// What makes a specification pleasant to edit.
#include "base/text.h"
#include "export/spec_grid.h"
#include "spec/spec_forms.h"

static StringList classes_of(Arena *arena, Family family)
{
    StringList names = {0};
    FOR_EACH (const char, name, terms_classes.values) {
        if (!family ||
            text_equal(terms_note(&terms_classes, name), "analysis") == (family == FAMILY_ADAM)) {
            LIST_PUSH(arena, names, name);
        }
    }
    return names;
}

static const Terms *origins_of(const Define *define)
{
    if (define->version == DEFINE_2_0) {
        return define->family == FAMILY_SEND ? &terms_origins_2_0_send : &terms_origins_2_0;
    }
    return define->family == FAMILY_ADAM   ? &terms_origins_2_1_adam
           : define->family == FAMILY_SDTM ? &terms_origins_2_1_sdtm
                                           : &terms_spec_origins;
}

static StringList choices_for(const Export *export, Column column)
{
    const ColumnLayout *layout = spec_column(column);
    if (column == COLUMN_CLASS) {
        return classes_of(export->arena, export->define->family);
    }
    const Terms *terms = column == COLUMN_ORIGIN ? origins_of(export->define)
                         : layout->offered       ? layout->offered
                                                 : layout->choices;
    return terms ? terms->values : (StringList){0};
}

// The sheet whose first column has what the cell may name. A codelist has many rows, and two
// sheets.
static SheetKind home_of(SheetKind kind, Column column)
{
    static const SheetKind homes[ID_KIND_COUNT] = {[ID_OF_METHOD] = SHEET_METHODS,
                                                   [ID_OF_COMMENT] = SHEET_COMMENTS,
                                                   [ID_OF_DOCUMENT] = SHEET_DOCUMENTS,
                                                   [ID_OF_STANDARD] = SHEET_STANDARDS};
    return column == COLUMN_DATASET && kind != SHEET_DATASETS ? SHEET_DATASETS
           : column == COLUMN_DISPLAY                         ? SHEET_DISPLAYS
                                                              : homes[spec_column(column)->target];
}

void grid_add_aids(const Grid *grid, SheetKind kind, const Column *columns, Table *const *tables)
{
    Table *table = tables[kind];
    ColumnAid *aids = ARENA_ARRAY(table->arena, ColumnAid, table->columns.count);
    const Column *names = spec_sheet(kind)->names;
    for (size_t i = 0; i < table->columns.count; i++) {
        const SheetKind home = home_of(kind, columns[i]);
        aids[i] = (ColumnAid){
            .choices = choices_for(grid->export, columns[i]),
            .source = home != SHEET_STUDY && !table_is_needless(tables[home]) ? tables[home] : NULL,
            .is_number = form_is_whole_number(columns[i])};
        if (columns[i] && (columns[i] == names[0] || columns[i] == names[1])) {
            table->frozen_columns = i + 1;
        }
    }
    table->aids = aids;
}
