#include "export/spec_grid.h"

#include <string.h>

#include "base/text.h"
#include "base/unicode.h"
#include "spec/spec_forms.h"

enum {
    MOST_PIECE_UNITS = 32000, // of UTF-16; a cell holds a few more
    ESCAPE_UNITS = sizeof "_x005F_",
    LONGEST_NUMBER = 9,
};

GridRow grid_add_row(Grid *grid, SheetKind sheet)
{
    GridLine *line = ARENA_NEW(grid->export->arena, GridLine);
    LIST_PUSH(grid->export->arena, grid->lines[sheet], line);
    return (GridRow){grid, line, 1};
}

GridRow grid_repeat(GridRow row, size_t index)
{
    row.repeat = (unsigned)index + 1;
    return row;
}

static bool reads_as_it_is(const Export *export, Column column, const char *value, bool is_verbatim)
{
    const char *meaning = form_meaning(export->arena, column, value, is_verbatim);
    const char *formed =
        meaning ? form_value(export->arena, column, meaning, export->define->version, is_verbatim)
                : NULL;
    return text_equal(value, text_or(formed, meaning));
}

GridCell *grid_set(GridRow row, Column column, const char *value)
{
    const Export *export = row.grid->export;
    const Form form = spec_column(column)->form;
    // To the schema, blanks around a number mean nothing, and a blank one is none.
    if (value && form != FORM_WORD && form != FORM_TEXT && form != FORM_NAME && form != FORM_LINK &&
        form != FORM_LANGUAGE && !(spec_column(column)->open_in & export->define->version)) {
        value = text_is_blank(value) ? NULL : text_trim(export->arena, value);
    }
    if (value && !row.grid->is_verbatim && !reads_as_it_is(export, column, value, false)) {
        row.grid->is_verbatim =
            reads_as_it_is(export, column, value, true) ||
            (spec_column(column)->open_in & export->define->version && !text_is_blank(value));
    }
    GridCell *cell = ARENA_NEW(export->arena, GridCell);
    *cell =
        (GridCell){.column = column, .repeat = row.repeat, .value = value, .next = row.line->cells};
    return row.line->cells = cell;
}

void grid_set_unless(GridRow row, Column column, const char *value, const char *granted)
{
    if (!text_equal(value, granted) && (value || (granted && spec_column(column)->has_default))) {
        grid_set(row, column, value)->says_none = !value;
    }
}

void grid_mark(GridRow row, Column column, bool is_lacking)
{
    if (is_lacking) {
        grid_set(row, column, NULL)->is_to_fill_in = true;
    }
}

static const char *cell_text(const Grid *grid, const GridCell *cell)
{
    Arena *arena = grid->export->arena;
    if (!cell->value) {
        return cell->says_none ? SPEC_NONE : NULL;
    }
    const bool is_plain =
        text_equal(cell->value,
                   form_meaning(arena, cell->column, cell->value, grid->is_verbatim)) &&
        !terms_contain(&terms_spec_excel_errors, cell->value) && !text_equal(cell->value, "#N/A");
    return is_plain ? cell->value
                    : text_format(arena, SPEC_EXACT_START "%s" SPEC_EXACT_END, cell->value);
}

// As much as a cell holds, and moves past it.
static const char *take_piece(Arena *arena, const char **cursor)
{
    const char *start = *cursor;
    for (size_t units = 0; **cursor && units < MOST_PIECE_UNITS;) {
        const bool may_be_escaped = **cursor == '\r' || text_starts_with(*cursor, "_x");
        units += utf8_next(cursor) > 0xFFFF ? 2 : may_be_escaped ? ESCAPE_UNITS : 1;
    }
    return **cursor ? text_copy_bytes(arena, start, (size_t)(*cursor - start)) : start;
}

typedef struct {
    Column column;
    unsigned repeat;
    const char *variant;
    size_t part; // of a long text, from 0
    size_t rank; // in the layout
    bool is_usual;
    const char *heading;
    size_t index; // in the table
} Slot;

typedef struct {
    const Slot *slot;
    size_t line;
    TableCell cell;
} Placed;

typedef struct {
    Grid *grid;
    SheetKind kind;
    LIST(Slot) slots;
    Map by_heading;
    Slot *plain[COLUMN_COUNT];
    LIST(const Placed) placed;
} Layout;

static const char *heading_of(Arena *arena, const Slot *slot)
{
    Buffer heading = {.arena = arena};
    buffer_add(&heading, spec_column(slot->column)->heading);
    if (slot->repeat > 1) {
        buffer_format(&heading, " [%u]", slot->repeat);
    }
    if (slot->variant) {
        buffer_format(&heading, " [%s]", slot->variant);
    }
    if (slot->part) {
        buffer_format(&heading, " [" SPEC_CONTINUED " %zu]", slot->part);
    }
    return buffer_text(&heading);
}

// NULL if the sheet has no room for it.
static Slot *slot_for(Layout *layout, Slot wanted)
{
    Arena *arena = layout->grid->export->arena;
    const bool is_plain = wanted.repeat == 1 && !wanted.variant && !wanted.part;
    if (is_plain && layout->plain[wanted.column]) {
        return layout->plain[wanted.column];
    }
    wanted.heading = heading_of(arena, &wanted);
    Slot *slot = map_get(&layout->by_heading, wanted.heading);
    if (slot || (!is_plain && layout->slots.count + COLUMN_COUNT >= SPEC_MOST_HEADINGS)) {
        return slot;
    }
    while (spec_sheet_column(layout->kind, wanted.rank) != wanted.column) {
        wanted.rank++;
    }
    slot = ARENA_NEW(arena, Slot);
    *slot = wanted;
    LIST_PUSH(arena, layout->slots, slot);
    map_add(arena, &layout->by_heading, slot->heading, slot);
    layout->plain[wanted.column] = is_plain ? slot : layout->plain[wanted.column];
    return slot;
}

static bool is_plain_number(Column column, const char *text)
{
    const size_t size = strspn(text, "0123456789");
    return form_is_whole_number(column) && !text[size] && size <= LONGEST_NUMBER &&
           (*text != '0' || size == 1);
}

static void place_cell(Layout *layout, size_t line, const GridCell *cell)
{
    Export *export = layout->grid->export;
    const char *rest = cell_text(layout->grid, cell);
    for (size_t part = 0; (rest && *rest) || (!part && cell->is_to_fill_in); part++) {
        const Slot *slot =
            slot_for(layout, (Slot){cell->column, cell->repeat, cell->variant, part});
        if (!slot) {
            export_warn(export, NULL,
                        "the sheet %s has no room for more columns of %s, whose cells are left out",
                        spec_sheet(layout->kind)->name, spec_column(cell->column)->heading);
            return;
        }
        const char *piece = rest ? take_piece(export->arena, &rest) : NULL;
        Placed *placed = ARENA_NEW(export->arena, Placed);
        *placed = (Placed){slot,
                           line,
                           {piece, piece && is_plain_number(cell->column, piece),
                            cell->is_to_fill_in ? CELL_WARNING : CELL_PLAIN}};
        LIST_PUSH(export->arena, layout->placed, placed);
    }
}

static int compare_slots(const void *left_slot, const void *right_slot)
{
    const Slot *left = *(const Slot *const *)left_slot;
    const Slot *right = *(const Slot *const *)right_slot;
    const size_t keys[][2] = {{right->is_usual, left->is_usual},
                              {left->repeat, right->repeat},
                              {left->rank, right->rank}};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        if (keys[i][0] != keys[i][1]) {
            return keys[i][0] < keys[i][1] ? -1 : 1;
        }
    }
    const int by_variant = strcmp(text_or(left->variant, ""), text_or(right->variant, ""));
    return by_variant ? by_variant : left->part < right->part ? -1 : 1;
}

static void lay_out(Layout *layout)
{
    const Grid *grid = layout->grid;
    for (const Column *column = spec_sheet(layout->kind)->usual; *column; column++) {
        const bool is_absent =
            (spec_column(*column)->is_new && grid->export->define->version == DEFINE_2_0) ||
            *column == COLUMN_STANDARD_NAME || *column == COLUMN_STANDARD_VERSION;
        if (!is_absent) {
            slot_for(layout, (Slot){.column = *column, .repeat = 1, .is_usual = true});
        }
    }
    for (size_t i = 0; i < grid->lines[layout->kind].count; i++) {
        for (const GridCell *cell = grid->lines[layout->kind].items[i]->cells; cell;
             cell = cell->next) {
            place_cell(layout, i, cell);
        }
    }
    // The study's rows are in the layout's order, whichever are there.
    FOR_EACH (Slot, slot, layout->slots) {
        slot->is_usual = slot->is_usual && layout->kind != SHEET_STUDY;
    }
    LIST_SORT(layout->slots, compare_slots);
    for (size_t i = 0; i < layout->slots.count; i++) {
        layout->slots.items[i]->index = i;
    }
}

// A mark and a value may come for one cell, in either order.
static void merge(TableCell *cell, TableCell added)
{
    added.style = added.style == CELL_PLAIN ? cell->style : added.style;
    *cell = added.text ? added : (TableCell){cell->text, cell->is_number, added.style};
}

static Table *fill_table(const Layout *layout, Column **columns)
{
    Arena *arena = layout->grid->export->arena;
    const bool is_turned = layout->kind == SHEET_STUDY;
    StringList headings = {0};
    *columns = ARENA_ARRAY(arena, Column, layout->slots.count + 1);
    FOR_EACH (const Slot, slot, layout->slots) {
        LIST_PUSH(arena, headings, slot->heading);
        (*columns)[slot->index] =
            is_turned || slot->variant || slot->part ? NO_COLUMN : slot->column;
    }
    Table *table = table_new(arena, spec_sheet(layout->kind)->name,
                             is_turned ? "Attribute,Value" : text_join(arena, headings, ","));
    for (size_t i = 0; i < (is_turned ? headings.count : layout->grid->lines[layout->kind].count);
         i++) {
        row_add_text(table_add_row(table), is_turned ? headings.items[i] : NULL);
    }
    FOR_EACH (const Placed, placed, layout->placed) {
        const size_t index = placed->slot->index;
        merge(is_turned ? &table->rows.items[index]->cells[1]
                        : &table->rows.items[placed->line]->cells[index],
              placed->cell);
    }
    return table;
}

TableList grid_tables(Grid *grid)
{
    Arena *arena = grid->export->arena;
    Table *tables[SHEET_KIND_COUNT] = {0};
    Column *columns[SHEET_KIND_COUNT] = {0};
    bool has_marks = false;
    grid_set((GridRow){grid, grid->lines[SHEET_STUDY].items[0], 1}, COLUMN_VERBATIM,
             grid->is_verbatim ? "Yes" : NULL);
    for (SheetKind kind = 0; kind < SHEET_KIND_COUNT; kind++) {
        Layout layout = {.grid = grid, .kind = kind};
        lay_out(&layout);
        FOR_EACH (const Placed, placed, layout.placed) {
            has_marks = has_marks || placed->cell.style != CELL_PLAIN;
        }
        tables[kind] = fill_table(&layout, &columns[kind]);
        const bool is_for_results = (kind == SHEET_DISPLAYS || kind == SHEET_RESULTS) &&
                                    grid->export->define->family == FAMILY_ADAM;
        tables[kind]->is_optional = !spec_sheet(kind)->is_usual && !is_for_results;
    }
    if (has_marks) {
        table_add_row(tables[SHEET_STUDY]);
        Row *legend = table_add_row(tables[SHEET_STUDY]);
        row_add_text(legend, SPEC_LEGEND);
        row_add_text(legend, "Cells of this colour must still be filled in")->style = CELL_WARNING;
    }
    TableList list = {0};
    for (SheetKind kind = 0; kind < SHEET_KIND_COUNT; kind++) {
        grid_add_aids(grid, kind, columns[kind], tables[kind]);
        LIST_PUSH(arena, list, tables[kind]);
    }
    return list;
}
