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

void grid_add_aids(const Grid *grid, SheetKind kind, const Column *columns, Table *table)
{
    ColumnAid *aids = ARENA_ARRAY(table->arena, ColumnAid, table->columns.count);
    const Column *names = spec_sheet(kind)->names;
    for (size_t i = 0; i < table->columns.count; i++) {
        aids[i] =
            (ColumnAid){choices_for(grid->export, columns[i]), form_is_whole_number(columns[i])};
        if (columns[i] && (columns[i] == names[0] || columns[i] == names[1])) {
            table->frozen_columns = i + 1;
        }
    }
    table->aids = aids;
}
