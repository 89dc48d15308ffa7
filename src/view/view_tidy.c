// Taking out of a view what has stayed empty, so that its writers need not ask beforehand.
#include <string.h>

#include "view/pen.h"

// A list must go on ending in NULL.
#define LIST_CUT(list, kept) \
    ((list).items ? (void)((list).items[(list).count = (kept)] = NULL) : (void)0)

static bool has_text(ViewRowList rows, size_t column)
{
    FOR_EACH (const ViewRow, row, rows) {
        if (row->cells[column].paragraphs.count || has_text(row->rows, column)) {
            return true;
        }
    }
    return false;
}

static void drop_cells(ViewRowList rows, size_t column, size_t count)
{
    FOR_EACH (const ViewRow, row, rows) {
        ViewCell *cell = &row->cells[column];
        memmove(cell, cell + 1, (count - column - 1) * sizeof *cell);
        drop_cells(row->rows, column, count);
    }
}

// The first stays, so that rows without any text keep their anchors.
static void drop_empty_columns(ViewTable *table)
{
    size_t kept = 0;
    for (size_t i = 0; i < table->columns.count; i++) {
        if (i == 0 || has_text(table->rows, kept)) {
            table->columns.items[kept++] = table->columns.items[i];
        } else {
            drop_cells(table->rows, kept, table->columns.count);
        }
    }
    LIST_CUT(table->columns, kept);
}

static void drop_empty_facts(ViewTable *facts)
{
    size_t kept = 0;
    FOR_EACH (ViewRow, row, facts->rows) {
        if (row->cells[1].paragraphs.count) {
            facts->rows.items[kept++] = row;
        }
    }
    LIST_CUT(facts->rows, kept);
}

static void tidy_section(ViewSection *section)
{
    size_t kept = 0;
    FOR_EACH (ViewTable, table, section->tables) {
        if (table->is_facts) {
            drop_empty_facts(table);
        } else {
            drop_empty_columns(table);
        }
        if (table->rows.count) {
            section->tables.items[kept++] = table;
        }
    }
    LIST_CUT(section->tables, kept);
    FOR_EACH (ViewSection, part, section->sections) {
        tidy_section(part);
    }
}

void sections_tidy(ViewSectionList *sections)
{
    size_t kept = 0;
    FOR_EACH (ViewSection, section, *sections) {
        tidy_section(section);
        if (section->tables.count || section->sections.count) {
            sections->items[kept++] = section;
        }
    }
    LIST_CUT(*sections, kept);
}
